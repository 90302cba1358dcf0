package org.sunvane.engine.data;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sunvane.core.geo.Site;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.Severity;
import org.sunvane.core.settings.Value;
import org.sunvane.data.TimeSeries;
import org.sunvane.data.Variable;

/** The parts that every starter study opens with: its title, its data and its site. */
final class StarterText {
    static final String REPLACE = "  // replace: ";
    static final String PLACEHOLDER_SITE = """
        site place {
          latitude = 52.1 deg  // replace: the file gives no coordinates
          longitude = 5.18 deg  // replace
          elevation = 2 m  // replace
          placeholder = yes  // remove once they are yours
        }

        """;

    private static final int WIDTH = 110;
    private static final Pattern LINE = Pattern.compile("\\S.{0," + WIDTH + "}(?=\\s|$)");

    private final String path;
    private final List<Problem> warnings;

    StarterText(String path, List<Problem> notices) {
        this.path = path;
        this.warnings = notices.stream()
                .filter(notice -> notice.severity() == Severity.WARNING)
                .toList();
    }

    /** The reader's warnings stand above the data block, where their keys belong. */
    String opening(String title, String data) {
        String comments = warnings.stream()
                .flatMap(warning -> LINE.matcher("Check: " + warning.message().replaceAll("\\p{Cntrl}", " "))
                        .results())
                .map(line -> "// " + line.group() + "\n")
                .collect(Collectors.joining());
        return "title " + quoted(title) + "\n\n" + comments + "data " + data + " = " + quoted(path) + "\n\n";
    }

    /** Whether a column that is not read may hold a variable. */
    boolean mayHold(Variable variable) {
        return warnings.stream()
                .flatMap(warning -> warning.fixes().stream())
                .flatMap(fix -> fix.settings().stream())
                .anyMatch(setting -> setting.key().equals(variable.key()));
    }

    static String site(TimeSeries series) {
        if (series.site().isEmpty()) {
            return PLACEHOLDER_SITE;
        }
        Site site = series.site().get();
        return "site place {\n  latitude = " + degrees(site.latitude()) + "\n"
                + (site.longitude().isPresent()
                        ? "  longitude = " + degrees(site.longitude().getAsDouble()) + "\n"
                        : "")
                + (site.elevation().isPresent()
                        ? "  elevation = " + Numbers.show(site.elevation().getAsDouble(), "m") + "\n"
                        : "")
                + (site.longitude().isPresent()
                        ? ""
                        : "  longitude = 0 deg" + REPLACE
                                + "the file gives none\n  placeholder = yes  // remove once it is yours\n")
                + "}\n\n";
    }

    /** Degrees and minutes would give endless digits. */
    private static String degrees(double angle) {
        return Numbers.show(Math.rint(angle * 1e6) / 1e6, "deg");
    }

    /** A text cannot hold a control character, nor both kinds of quote. */
    private static String quoted(String text) {
        return Value.Text.quote(text.replaceAll(text.contains("\"") ? "[\\p{Cntrl}']" : "\\p{Cntrl}", "?"));
    }
}
