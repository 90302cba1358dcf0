package org.sunvane.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.Severity;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.StudyResult;

/** Gives each notice one place in a report, and counts the warnings. */
final class PageNotices {
    private static final int MAX_COUNTS = 8;
    private static final int MAX_LISTED = 200;

    private final StudyResult result;
    private final List<AnalysisResult> analyses;
    private final int sections;

    /** Each notice under the first analysis that has it, by its name. */
    private final Map<String, List<Problem>> notices = new HashMap<>();

    private final List<Problem> studyNotices;

    /** @param analyses in the page's order, of which the first {@code sections} have a section */
    PageNotices(StudyResult result, List<AnalysisResult> analyses, int sections) {
        this.result = result;
        this.analyses = analyses;
        this.sections = sections;
        Set<Problem> seen = new HashSet<>();
        analyses.forEach(analysis -> notices.put(
                analysis.name(), analysis.notices().stream().filter(seen::add).toList()));
        this.studyNotices = result.notices().stream().filter(seen::add).toList();
    }

    List<Problem> of(AnalysisResult analysis) {
        return notices.get(analysis.name());
    }

    /** How many warnings an analysis has, in words; empty if none. */
    String warningsOf(AnalysisResult analysis) {
        return inWords(warnings(of(analysis)));
    }

    /** How many warnings there are in all, in words; empty if none. */
    String total() {
        return inWords(warnings(studyNotices)
                + notices.values().stream().mapToLong(PageNotices::warnings).sum());
    }

    /** The notices about the study and its data, and the warnings of the analyses that have no section. */
    List<Page.Notice> general() {
        Stream<Problem> unplaced = analyses.stream()
                .skip(sections)
                .flatMap(analysis -> of(analysis).stream()
                        .filter(PageNotices::isWarning)
                        .map(notice -> notice.within(analysis.name())));
        return list(Stream.concat(studyNotices.stream(), unplaced).toList());
    }

    /** Why analyses failed. */
    List<Page.Notice> errors() {
        return list(result.failures().stream()
                .flatMap(failure -> failure.problems().stream()
                        .filter(Problem::isError)
                        .map(error -> error.within(failure.kind() + " " + failure.name())))
                .toList());
    }

    /** Where the warnings are, so that the parts add up to the whole. */
    List<Page.Count> counts() {
        List<Page.Count> counts = new ArrayList<>();
        long others = 0;
        for (int i = 0; i < analyses.size(); i++) {
            AnalysisResult analysis = analyses.get(i);
            long own = warnings(of(analysis));
            if (own > 0 && i < sections && counts.size() < MAX_COUNTS) {
                counts.add(new Page.Count(
                        SectionBuilder.id(analysis) + "-notices", Numbers.grouped(own) + " on " + analysis.name()));
            } else {
                others += own;
            }
        }
        if (others > 0) {
            counts.add(new Page.Count("contents", Numbers.grouped(others) + " on other analyses"));
        }
        long general = warnings(studyNotices);
        if (general > 0) {
            counts.add(new Page.Count("inputs", Numbers.grouped(general) + " on the study and its data"));
        }
        return counts;
    }

    List<Page.Notice> list(List<Problem> problems) {
        Stream<Page.Notice> listed = problems.stream()
                .sorted(Comparator.comparing(Problem::severity))
                .limit(MAX_LISTED)
                .map(problem -> new Page.Notice(
                        problem.severity().label(),
                        problem.message(),
                        problem.place().describe(result.study().getParent()),
                        problem.code()));
        Stream<Page.Notice> rest = Stream.of(problems.size() - MAX_LISTED)
                .filter(count -> count > 0)
                .map(count -> new Page.Notice(
                        "", "And " + Numbers.grouped(count) + " more, which results.json lists.", "", ""));
        return Stream.concat(listed, rest).toList();
    }

    private static String inWords(long warnings) {
        return warnings == 0 ? "" : Numbers.count(warnings, "warning");
    }

    private static long warnings(List<Problem> problems) {
        return problems.stream().filter(PageNotices::isWarning).count();
    }

    private static boolean isWarning(Problem problem) {
        return problem.severity() != Severity.INFO;
    }
}
