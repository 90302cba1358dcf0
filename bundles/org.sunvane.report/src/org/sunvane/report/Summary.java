package org.sunvane.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.Figure;
import org.sunvane.core.result.Status;
import org.sunvane.core.result.StudyResult;

/** A result in a few lines of plain text: each analysis's main finding and headline figures, then the notices. */
public final class Summary {
    private static final int WIDTH = 100;
    private static final String INDENT = "  ";

    private Summary() {}

    /** @param folder the one from which files are named */
    public static List<String> lines(StudyResult result, Path folder) {
        List<String> all = result.analyses().stream().map(AnalysisResult::name).toList();
        Stream<Problem> errors = result.failures().stream().flatMap(failure -> failure.problems().stream());
        return lines(result, all, errors, folder);
    }

    /**
     * The lines for a run that computed only some of the results. The others get a line each, and the run's errors are
     * left to the caller.
     *
     * @param fresh the names of the analyses to give in full
     */
    public static List<String> lines(StudyResult result, List<String> fresh, Path folder) {
        return lines(result, fresh, Stream.empty(), folder);
    }

    private static List<String> lines(StudyResult result, List<String> inFull, Stream<Problem> errors, Path folder) {
        List<String> lines = new ArrayList<>(List.of(result.title()));
        List<String> kept = new ArrayList<>();
        for (AnalysisResult analysis : result.inReadingOrder()) {
            if (inFull.contains(analysis.name())) {
                describe(analysis, lines);
            } else {
                wrap(
                        heading(analysis)
                                + (analysis.status().isCurrent()
                                        ? ""
                                        : " " + analysis.status().reason()),
                        kept);
            }
        }
        if (!kept.isEmpty()) {
            lines.addAll(List.of("", "Kept from an earlier run:"));
            lines.addAll(kept);
        }
        List<String> notices = Stream.of(
                        errors,
                        result.notices().stream(),
                        result.analyses().stream()
                                .filter(analysis -> inFull.contains(analysis.name()))
                                .flatMap(analysis -> analysis.notices().stream()))
                .flatMap(problems -> problems)
                .distinct()
                .sorted(Comparator.comparing(Problem::severity))
                .map(notice -> ProblemText.line(notice, folder))
                .toList();
        if (!notices.isEmpty()) {
            lines.add("");
            lines.addAll(notices);
        }
        return lines.stream().map(ProblemText::printable).toList();
    }

    private static String heading(AnalysisResult analysis) {
        Status status = analysis.status();
        return analysis.kind() + " " + analysis.name()
                + (status.isCurrent() ? "" : " [" + status.state().label() + "]");
    }

    private static void describe(AnalysisResult analysis, List<String> lines) {
        lines.add("");
        lines.add(heading(analysis));
        if (!analysis.status().isCurrent()) {
            wrap(analysis.status().reason(), lines);
        }
        analysis.findings().stream().limit(1).forEach(finding -> wrap(finding, lines));
        List<Figure> figures = analysis.shownFigures();
        int widest = figures.stream()
                .mapToInt(figure -> figure.label().length())
                .max()
                .orElse(0);
        for (Figure figure : figures) {
            String note = figure.note().isEmpty() ? "" : " (" + figure.note() + ")";
            lines.add(INDENT
                    + INDENT
                    + figure.label()
                    + " ".repeat(widest - figure.label().length() + 2)
                    + figure.text()
                    + note);
        }
    }

    private static void wrap(String text, List<String> lines) {
        String rest = text;
        while (rest.length() > WIDTH && rest.lastIndexOf(' ', WIDTH) > 0) {
            int space = rest.lastIndexOf(' ', WIDTH);
            lines.add(INDENT + rest.substring(0, space));
            rest = rest.substring(space + 1);
        }
        lines.add(INDENT + rest);
    }
}
