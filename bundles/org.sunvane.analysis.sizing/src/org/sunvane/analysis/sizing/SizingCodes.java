package org.sunvane.analysis.sizing;

/** The codes of a sizing's problems. */
final class SizingCodes {
    /** Two settings of a sizing contradict each other. */
    static final String CONFLICT = "sizing-conflict";

    /** A setting has no effect on this sizing. */
    static final String UNUSED = "sizing-unused";

    /** The search has more designs, scenarios or steps than the limit. */
    static final String TOO_LARGE = "search-too-large";

    /** A range of sizes was chosen or completed for you, or does not reach its upper end. */
    static final String RANGE = "range-assumed";

    /** A limit on unmet load has no % sign, and is read as a share of 1. */
    static final String BARE_SHARE = "share-without-percent";

    /** The winner lies on the edge of a range, so a size beyond it may do better. */
    static final String EDGE = "winner-on-edge";

    /** No design keeps the limits, so the nearest is shown. */
    static final String INFEASIBLE = "nothing-feasible";

    /** The winner leaves load unmet, and no limit forbids that. */
    static final String UNRELIABLE = "unmet-not-limited";

    /** A result rests on a default price, which is in euros. */
    static final String DEFAULT_PRICE = "default-price";

    /** The comparisons of the priorities contradict each other. */
    static final String INCONSISTENT = "inconsistent-priorities";

    /** The plant has no load to size for. */
    static final String NO_LOAD = "no-load";

    /** A measured load has an impossible value, or gaps too large to fill. */
    static final String BAD_LOAD = "bad-load";

    /** Gaps in a measured load were filled. */
    static final String LOAD_FILLED = "load-filled";

    /** The load is constant, so it has no peaks. */
    static final String FLAT_LOAD = "flat-load";

    /** A source gives no energy, so it cannot be sized from the load. */
    static final String NO_OUTPUT = "no-output";

    /** A scenario's days are not in the data. */
    static final String SCENARIO = "scenario-outside-data";

    /** The winner does better in the scenarios than on the whole record. */
    static final String OPTIMISTIC = "scenarios-optimistic";

    /** The plant has no site, so its seasons are taken as northern. */
    static final String HEMISPHERE = "hemisphere-assumed";

    /** The times of a load, a tariff or an outage are read on a clock that may not be the local one. */
    static final String FOREIGN_CLOCK = "clock-not-local";

    /** The step was shortened to resolve an appliance, a tariff period or an outage. */
    static final String STEP_REFINED = "step-refined";

    /** The step is too long to resolve an appliance, a tariff period or an outage. */
    static final String STEP_TOO_LONG = "step-too-long";

    /** A dispatch strategy lacks the component or the setting that it needs. */
    static final String STRATEGY = "strategy-incomplete";

    /** The plant is run in a way that is unlikely to be meant. */
    static final String DOUBTFUL_OPERATION = "doubtful-operation";

    /** The periods of a tariff leave some hours without a price. */
    static final String UNPRICED = "hours-without-price";

    /** A series of prices has gaps, or does not cover the load. */
    static final String PRICES = "prices-do-not-cover";

    /** An outage does not lie within the data. */
    static final String OUTAGE = "outage-outside-data";

    /** AC-coupled PV has no inverter block, so a usual inverter is assumed. */
    static final String INVERTER = "inverter-assumed";

    /** The record has too few years for the confidence that is asked for. */
    static final String FEW_YEARS = "too-few-years";

    private SizingCodes() {}
}
