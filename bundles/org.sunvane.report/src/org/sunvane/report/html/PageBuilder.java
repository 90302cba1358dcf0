package org.sunvane.report.html;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Cover;
import org.sunvane.core.result.Status;
import org.sunvane.core.result.StudyResult;

/** Decides which analyses a report shows, and how much of each. Its size is bounded whatever the study. */
final class PageBuilder {
    /** Analyses get their charts and tables until there are so many of the two; the first always does. */
    static final int MAX_EXHIBITS = 200;

    /** Further analyses get only a line of the contents, and beyond that are only counted. */
    static final int MAX_SECTIONS = 60;

    static final int MAX_ENTRIES = 1000;

    private static final int KEY_FIGURES = 3;

    private final StudyResult result;
    private final Path folder;
    private final List<AnalysisResult> analyses;
    private final int inFull;
    private final int sections;
    private final PageNotices notices;

    PageBuilder(StudyResult result) {
        this.result = result;
        this.folder = result.study().getParent();
        this.analyses = result.inReadingOrder();
        this.sections = Math.min(analyses.size(), MAX_SECTIONS);
        int count = 0;
        for (int exhibits = 0; count < sections; count++) {
            exhibits += analyses.get(count).charts().size()
                    + analyses.get(count).shownTables().size();
            if (count > 0 && exhibits > MAX_EXHIBITS) {
                break;
            }
        }
        this.inFull = count;
        this.notices = new PageNotices(result, analyses, sections);
    }

    /** The charts that the page shows, in order. */
    List<Chart> charts() {
        return analyses.stream()
                .limit(inFull)
                .flatMap(analysis -> analysis.charts().stream())
                .toList();
    }

    /** @param pictures one for each of the {@link #charts} */
    Page build(List<Picture> pictures, LocalDate today) {
        SectionBuilder builder = new SectionBuilder(notices, pictures);
        List<Page.Section> shown = new ArrayList<>();
        List<Page.Entry> contents = new ArrayList<>();
        for (int i = 0; i < Math.min(analyses.size(), MAX_ENTRIES); i++) {
            if (i < sections) {
                shown.add(builder.next(analyses.get(i), i < inFull));
            }
            contents.add(entry(analyses.get(i), i < sections));
        }
        return new Page(
                result.title(),
                cover(today),
                notices.total(),
                notices.counts(),
                marks(),
                notices.errors(),
                analyses.size() > 1 ? contents : List.of(),
                shortened(),
                shown,
                notices.general(),
                result.inputs().stream()
                        .map(input -> new Page.File(
                                Place.name(input.file(), folder), Numbers.grouped(input.bytes()), input.sha256()))
                        .toList());
    }

    private List<Page.Fact> cover(LocalDate today) {
        Cover cover = result.cover();
        String month = today.getMonth().name();
        String day = today.getDayOfMonth() + " " + month.charAt(0)
                + month.substring(1).toLowerCase(Locale.ROOT) + " " + today.getYear();
        return Stream.of(
                        new Page.Fact("Client", cover.client()),
                        new Page.Fact("Author", cover.author()),
                        new Page.Fact("Date", cover.date().isEmpty() ? day : cover.date()),
                        new Page.Fact("Study", Place.name(result.study(), folder)))
                .filter(fact -> !fact.value().isEmpty())
                .toList();
    }

    private List<Page.Count> marks() {
        List<AnalysisResult> stale = analyses.stream()
                .filter(analysis -> analysis.status().state() == Status.State.STALE)
                .toList();
        List<Page.Count> marks = new ArrayList<>();
        if (!result.failures().isEmpty()) {
            marks.add(new Page.Count("errors", ofAnalyses(result.failures().size()) + " failed"));
        }
        if (!stale.isEmpty()) {
            String target = analyses.indexOf(stale.get(0)) < sections ? SectionBuilder.id(stale.get(0)) : "contents";
            marks.add(new Page.Count(target, ofAnalyses(stale.size()) + " stale"));
        }
        return marks;
    }

    private String shortened() {
        if (inFull == analyses.size()) {
            return "";
        }
        return "This study has " + ofAnalyses(analyses.size())
                + ". To keep this file small, charts and tables are shown for the first "
                + inFull + (sections < analyses.size() ? ", and findings for the first " + sections : "")
                + ". The result files hold everything, and 'sunvane export RESULTS NAME --format html' gives any analysis in full.";
    }

    private Page.Entry entry(AnalysisResult analysis, boolean hasSection) {
        return new Page.Entry(
                hasSection ? SectionBuilder.id(analysis) : "",
                analysis.heading(),
                analysis.name(),
                result.isSupporting(analysis),
                SectionBuilder.mark(analysis),
                notices.warningsOf(analysis),
                analysis.shownFigures().stream()
                        .limit(KEY_FIGURES)
                        .map(SectionBuilder::headline)
                        .toList());
    }

    private static String ofAnalyses(int count) {
        return Numbers.grouped(count) + (count == 1 ? " analysis" : " analyses");
    }
}
