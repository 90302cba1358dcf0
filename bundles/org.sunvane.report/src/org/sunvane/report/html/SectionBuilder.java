package org.sunvane.report.html;

import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.Figure;
import org.sunvane.core.result.UsedSetting;
import org.sunvane.core.unit.Unit;
import org.sunvane.report.table.ResultPaths;

/** Makes the analyses' sections of a report, in order. A note that an earlier section has is not repeated. */
final class SectionBuilder {
    private static final Pattern SPACE_AFTER_NUMBER =
            Pattern.compile("(?<=\\d) (?=[%°]|[kMGmµnh]?(W|Wh|J|A|V|Pa|g|m|h|K|Ω)\\b)");

    private final PageNotices notices;
    private final Iterator<Picture> pictures;
    private final Set<String> shownTexts = new HashSet<>();

    SectionBuilder(PageNotices notices, List<Picture> pictures) {
        this.notices = notices;
        this.pictures = pictures.iterator();
    }

    /** @param full whether it has its charts and tables, and so takes the next pictures */
    Page.Section next(AnalysisResult analysis, boolean full) {
        List<Problem> own = notices.of(analysis);
        String lead = analysis.findings().stream().findFirst().orElse("");
        // Two analyses may well find the same, so findings are compared only within one.
        List<String> findings = analysis.findings().stream()
                .distinct()
                .skip(1)
                .filter(finding ->
                        own.stream().noneMatch(notice -> notice.message().equals(finding)))
                .toList();
        shownTexts.addAll(analysis.findings());
        return new Page.Section(
                id(analysis),
                analysis.heading(),
                analysis.name(),
                mark(analysis),
                analysis.status().reason(),
                typeset(lead),
                findings.stream().map(SectionBuilder::typeset).toList(),
                analysis.shownFigures().stream().map(SectionBuilder::headline).toList(),
                analysis.charts().stream()
                        .filter(chart -> full)
                        .map(chart -> new Page.Illustration(chart.title(), once(chart.note()), pictures.next()))
                        .toList(),
                listings(analysis, full),
                notices.list(own),
                analysis.settings().stream()
                        .collect(Collectors.groupingBy(UsedSetting::block, LinkedHashMap::new, Collectors.toList()))
                        .entrySet()
                        .stream()
                        .map(block -> new Page.Settings(block.getKey(), block.getValue()))
                        .toList());
    }

    private List<Page.Listing> listings(AnalysisResult analysis, boolean full) {
        Stream<Page.Listing> tables = analysis.shownTables().stream()
                .map(table -> new Page.Listing(
                        table.title(),
                        full ? once(table.note()) : "",
                        ResultPaths.of(analysis, table),
                        full ? List.of(PageTable.of(table)) : List.of()));
        Stream<Page.Listing> files = analysis.attachments().stream()
                .map(file -> new Page.Listing(file.title(), "", ResultPaths.of(analysis, file), List.of()));
        return Stream.concat(tables, files).toList();
    }

    /** A note on how to read a chart or table, unless the reader has had it. */
    private String once(String note) {
        return shownTexts.add(note) ? note : "";
    }

    static Page.Headline headline(Figure figure) {
        return new Page.Headline(figure.label(), figure.number(), Unit.typeset(figure.unit()), figure.note());
    }

    static String id(AnalysisResult analysis) {
        return "analysis-" + analysis.name();
    }

    static String mark(AnalysisResult analysis) {
        return analysis.status().isCurrent() ? "" : analysis.status().state().label();
    }

    /** Keeps each number on one line with its unit. */
    private static String typeset(String sentence) {
        return SPACE_AFTER_NUMBER.matcher(sentence).replaceAll("\u00a0");
    }
}
