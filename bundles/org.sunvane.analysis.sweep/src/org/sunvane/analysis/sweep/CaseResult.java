package org.sunvane.analysis.sweep;

import java.util.Arrays;
import java.util.List;

/**
 * All that a sweep keeps of a case.
 *
 * @param figures the chosen figures, NaN where the case has none
 * @param kind the sort of alternative that won, or empty
 * @param remarks why it failed; or else its warnings, but for those that the base case has too
 */
record CaseResult(Status status, double[] figures, String kind, List<Remark> remarks) {
    /** How a case ended. */
    enum Status {
        OK,
        WARNING,
        FAILED
    }

    /** A problem of one case. */
    record Remark(String code, String message) {}

    static CaseResult finished(double[] figures, String kind, List<Remark> warnings) {
        return new CaseResult(warnings.isEmpty() ? Status.OK : Status.WARNING, figures, kind, warnings);
    }

    static CaseResult failed(int figures, List<Remark> errors) {
        double[] none = new double[figures];
        Arrays.fill(none, Double.NaN);
        return new CaseResult(Status.FAILED, none, "", errors);
    }

    boolean failed() {
        return status == Status.FAILED;
    }

    /** The first remark, or empty. */
    String reason() {
        return remarks.isEmpty() ? "" : remarks.get(0).message();
    }
}
