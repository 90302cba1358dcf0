package org.sunvane.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.Figure;
import org.sunvane.core.result.StudyResult;

/** A result in a few lines of plain text: each analysis's main finding and headline figures, then the notices. */
public final class Summary {
    private static final int WIDTH = 100;
    private static final String INDENT = "  ";

    private Summary() {}

    /** @param folder the one from which files are named */
    public static List<String> lines(StudyResult result, Path folder) {
        List<String> lines = new ArrayList<>(List.of(result.title()));
        for (AnalysisResult analysis : result.inReadingOrder()) {
            lines.add("");
            lines.add(analysis.kind() + " " + analysis.name());
            analysis.findings().stream().limit(1).forEach(finding -> wrap(finding, lines));
            int widest = analysis.figures().stream()
                    .mapToInt(figure -> figure.label().length())
                    .max()
                    .orElse(0);
            for (Figure figure : analysis.figures()) {
                String note = figure.note().isEmpty() ? "" : " (" + figure.note() + ")";
                lines.add(INDENT
                        + INDENT
                        + figure.label()
                        + " ".repeat(widest - figure.label().length() + 2)
                        + figure.text()
                        + note);
            }
        }
        if (!result.allNotices().isEmpty()) {
            lines.add("");
        }
        result.allNotices().stream()
                .distinct()
                .sorted(Comparator.comparing(Problem::severity))
                .forEach(notice -> lines.add(ProblemText.line(notice, folder)));
        return lines.stream().map(ProblemText::printable).toList();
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
