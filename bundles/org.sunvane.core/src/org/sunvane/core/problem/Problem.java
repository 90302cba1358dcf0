package org.sunvane.core.problem;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A user's mistake, or a notice about a result. A bug is an exception and never one of these.
 *
 * @param code stable, in lower case with hyphens, such as {@code wrong-unit}
 * @param message whole sentences that give the value, the limit and the remedy
 */
public record Problem(Severity severity, String code, String message, Place place, List<Fix> fixes) {
    public Problem {
        Objects.requireNonNull(severity);
        Objects.requireNonNull(code);
        Objects.requireNonNull(message);
        Objects.requireNonNull(place);
        fixes = List.copyOf(fixes);
    }

    public static Problem error(String code, Place place, String message) {
        return new Problem(Severity.ERROR, code, message, place, List.of());
    }

    public static Problem warning(String code, Place place, String message) {
        return new Problem(Severity.WARNING, code, message, place, List.of());
    }

    public static Problem info(String code, Place place, String message) {
        return new Problem(Severity.INFO, code, message, place, List.of());
    }

    public Problem with(Fix fix) {
        return withFixes(List.of(fix));
    }

    /** The same problem with these fixes after its own. */
    public Problem withFixes(List<Fix> more) {
        return new Problem(
                severity,
                code,
                message,
                place,
                Stream.concat(fixes.stream(), more.stream()).toList());
    }

    /** The same problem at another place. Fixes that replace the text at the old place are left behind. */
    public Problem at(Place other) {
        return new Problem(
                severity,
                code,
                message,
                other,
                fixes.stream().filter(Fix::setsKeys).toList());
    }

    /** This problem, put at a place if it has none yet. */
    public Problem orAt(Place fallback) {
        return place.isKnown() ? this : at(fallback);
    }

    /** The same problem, opened by what it arose in: "In scenario "dull": …". */
    public Problem within(String subject) {
        return new Problem(severity, code, "In " + subject + ": " + message, place, fixes);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** For {@code throw problem.stop()}. */
    public ProblemException stop() {
        return new ProblemException(List.of(this));
    }
}
