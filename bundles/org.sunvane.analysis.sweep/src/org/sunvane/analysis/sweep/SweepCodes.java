package org.sunvane.analysis.sweep;

/** The codes of problems with a sweep. */
final class SweepCodes {
    /** A sweep varies no setting, or varies one twice. */
    static final String FACTORS = "sweep-factors";

    /** A distribution is unknown or has wrong parameters, or the sweep does not say how many values to draw. */
    static final String DISTRIBUTION = "sweep-distribution";

    /** A sweep has more cases than the limit. */
    static final String TOO_LARGE = "sweep-too-large";

    /** A sweep asks for a figure that its analysis does not give. */
    static final String UNKNOWN_FIGURE = "sweep-unknown-figure";

    /** Cases of a sweep failed, and are left out of its charts and percentiles. */
    static final String FAILED_CASES = "sweep-failed-cases";

    /** Cases of a sweep ran, but gave a warning that the analysis as written does not give. */
    static final String CASE_WARNINGS = "sweep-case-warnings";

    /** No figure differs between the cases of a sweep, so the varied settings may have no effect. */
    static final String NO_EFFECT = "sweep-no-effect";

    /** The finished cases of a sweep could not be saved or read back, so a stopped run computes them again. A cluster task that cannot save them fails. */
    static final String CHECKPOINT = "sweep-checkpoint";

    private SweepCodes() {}
}
