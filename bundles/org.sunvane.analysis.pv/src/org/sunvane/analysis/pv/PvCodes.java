package org.sunvane.analysis.pv;

/** The codes of problems in {@code pvfit} and {@code module} blocks. */
public final class PvCodes {
    /** A bound is set for a diode that none of the models has. */
    public static final String UNUSED_BOUND = "unused-bound";

    /** A curve has more points than can be fitted; it may be many curves without names. */
    public static final String TOO_MANY_POINTS = "too-many-points";

    /** A curve that was taken for a light one generates no power. */
    public static final String NO_LIGHT = "no-light";

    /** The data are current densities with no area, so the results are those of 1 cm². */
    public static final String ASSUMED_AREA = "assumed-area";

    /** A curve has no photocurrent, and is fitted as a dark one. */
    public static final String ASSUMED_DARK = "assumed-dark";

    /** The cell temperature is missing or impossible, so 25 °C is assumed. */
    public static final String ASSUMED_TEMPERATURE = "assumed-temperature";

    /** The irradiance during the sweep is not known, so 1000 W/m² is assumed. */
    public static final String ASSUMED_IRRADIANCE = "assumed-irradiance";

    /** No temperature coefficient of Voc is given, so a typical or a derived one is used. */
    public static final String ASSUMED_COEFFICIENT = "assumed-coefficient";

    /** The study and the data file give different conditions, and the study's are used. */
    public static final String OVERRIDDEN_CONDITION = "overridden-condition";

    /** Points that no diode model describes, such as those at the current limit, are not fitted. */
    public static final String POINTS_LEFT_OUT = "points-left-out";

    /** A curve has a step, as from partial shade, which no diode model describes. */
    public static final String STEPPED_CURVE = "stepped-curve";

    /** A sweep ends before the knee, so it says little about the diode. */
    public static final String PARTIAL_CURVE = "partial-curve";

    /** A dark curve is fitted on a logarithmic scale, whatever objectives says. */
    public static final String DARK_OBJECTIVE = "dark-objective";

    /** The model misses the measurements by far more than a good fit does. */
    public static final String POOR_FIT = "poor-fit";

    /** A diode of the model adds nothing to the fit, so its parameters are arbitrary. */
    public static final String IDLE_DIODE = "idle-diode";

    /** The block has no light curve from which a module could be carried to other conditions. */
    public static final String NO_MODULE = "no-module";

    /** Says which curve of a batch describes the module under other conditions. */
    public static final String REFERENCE_CURVE = "reference-curve";

    /** A temperature coefficient has a sign or a size that no module has. */
    public static final String IMPOSSIBLE_COEFFICIENT = "impossible-coefficient";

    /** The lower bound did not come within the wanted gap of the fit, so a slightly better fit may exist. */
    public static final String GAP_OPEN = "gap-open";

    /** The search for a proof knows a better fit than the listed optimizers found, and that is the result. */
    public static final String BETTER_FIT = "better-fit";

    /** A published RMSE lies below the lower bound, so it cannot be a result on this problem. */
    public static final String IMPOSSIBLE_VALUE = "impossible-value";

    /** No lower bound can be given for a dark curve. */
    public static final String NO_PROOF = "no-proof";

    /** The boxes of a proof would need too much memory for a curve with so many points. */
    public static final String PROOF_TOO_LARGE = "proof-too-large";

    /** Published values and certificates belong to a single curve, and the data hold several. */
    public static final String NEEDS_ONE_CURVE = "needs-one-curve";

    /** A published value names a model or an objective that is not fitted, or the lists differ in length. */
    public static final String UNMATCHED_VALUE = "unmatched-value";

    /** A setting has no effect, given the others. */
    public static final String NO_EFFECT = "no-effect";

    /** A module's model does not meet its datasheet or its listed rating. */
    public static final String DATASHEET_MISFIT = "datasheet-misfit";

    /** pvlib's single-diode model cannot give this module's power to within 0.5 %. */
    public static final String PVLIB_MISFIT = "pvlib-misfit";

    /** A row of a matrix has a missing value, or values that no module has. */
    public static final String IMPOSSIBLE_ROW = "impossible-row";

    /** A joint fit needs three or more valid light curves of one device, each with its irradiance, or three rows of a matrix. */
    public static final String TOO_FEW_MEASUREMENTS = "too-few-measurements";

    /** Dark and flawed curves, and those with no irradiance, have no part in a joint fit. */
    public static final String CURVES_LEFT_OUT = "curves-left-out";

    /** An ideality factor lies outside the range that a junction has; often the number of cells is wrong. */
    public static final String UNPHYSICAL_IDEALITY = "unphysical-ideality";

    /** A range of conditions has no step. */
    public static final String MISSING_STEP = "missing-step";

    /** A key under conditions gives more values than the limit allows. */
    public static final String TOO_MANY_CONDITIONS = "too-many-conditions";

    /** De Soto's law cannot meet the datasheet's coefficient of Voc, so the rise of I0 with heat is rescaled. */
    public static final String COEFFICIENT_MISFIT = "coefficient-misfit";

    /** The model's temperature coefficient of power differs from the datasheet's. */
    public static final String POWER_COEFFICIENT_MISFIT = "power-coefficient-misfit";

    /** The current at maximum power is not below the short-circuit current. */
    public static final String IMP_NOT_BELOW_ISC = "imp-not-below-isc";

    /** The voltage at maximum power is not below the open-circuit voltage. */
    public static final String VMP_NOT_BELOW_VOC = "vmp-not-below-voc";

    /** The maximum power point lies far below what any solar cell has; a unit is probably wrong. */
    public static final String IMPOSSIBLE_DATASHEET = "impossible-datasheet";

    /** Two numbered curves run in opposite directions, and are taken for the forward and reverse scans of one device. */
    public static final String ASSUMED_PAIR = "assumed-pair";

    private PvCodes() {}
}
