package org.sunvane.analysis.sweep;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sunvane.core.problem.Problem;

/**
 * All that a sweep keeps of a case.
 *
 * @param kind the sort of alternative that won, or empty
 * @param remarks why it failed; or else its warnings, but for those that the base case has too
 */
record CaseResult(Status status, Figures figures, String kind, List<Remark> remarks) {
    /** How a case ended. */
    enum Status {
        OK,
        WARNING,
        FAILED
    }

    /** A problem of one case. */
    record Remark(String code, String message) {
        private static final int MAX_LENGTH = 1000;

        /** Digits within a name, as in n1, are not a number. */
        private static final Pattern NUMBER = Pattern.compile("(?<![\\p{L}\\d_])[-+−]?\\d+([.,]\\d+)*(e[-+]?\\d+)?");

        static Remark of(Problem problem) {
            String message = problem.message();
            return new Remark(
                    problem.code(), message.length() > MAX_LENGTH ? message.substring(0, MAX_LENGTH) + "…" : message);
        }

        /** Equal for remarks that differ only in their numbers. A code alone may stand for several subjects. */
        Remark wording() {
            return new Remark(code, NUMBER.matcher(message).replaceAll("#"));
        }
    }

    /**
     * The chosen figures, by their index.
     *
     * @param values NaN where the case has none
     * @param shown those that the case's own report would show
     * @param otherNotes those whose note is not that of the base case
     */
    record Figures(double[] values, BitSet shown, BitSet otherNotes) {}

    static CaseResult finished(Figures figures, String kind, List<Remark> warnings) {
        return new CaseResult(warnings.isEmpty() ? Status.OK : Status.WARNING, figures, kind, warnings);
    }

    static CaseResult failed(int figures, List<Remark> errors) {
        double[] none = new double[figures];
        Arrays.fill(none, Double.NaN);
        return new CaseResult(Status.FAILED, new Figures(none, new BitSet(), new BitSet()), "", errors);
    }

    boolean failed() {
        return status == Status.FAILED;
    }

    /** All its remarks, or empty. */
    String reason() {
        return remarks.stream().map(Remark::message).collect(Collectors.joining(" "));
    }
}
