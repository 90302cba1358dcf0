package org.sunvane.plant.sizing;

import static org.sunvane.core.unit.Constants.HOURS_PER_YEAR;

import org.sunvane.plant.dispatch.Flows;

/** Something that a design may be required to keep within a bound. */
public enum Limit {
    /** The share of the load's energy that goes unmet: the LPSP. */
    UNMET,
    /** The hours of a year in which some load goes unmet. */
    UNMET_HOURS,
    /** The renewable fraction, whose bound is a minimum. */
    RENEWABLE_FRACTION,
    /** The unmet share of the worst year. */
    WORST_YEAR,
    /** The initial cost less subsidies. */
    INVESTMENT,
    /** The rated power of PV, for which there is only so much roof [kW]. */
    PV_SIZE;

    /** A share no further than this beyond its bound is rounding. */
    private static final double ROUNDING = 1e-12;

    /** Whether each year has its own value, so that it may be kept in some years only. */
    public boolean isYearly() {
        return this == UNMET || this == UNMET_HOURS || this == RENEWABLE_FRACTION;
    }

    /** The value of one that {@link #isYearly}. */
    public double in(Flows year) {
        return switch (this) {
            case UNMET -> year.unmetShare();
            case UNMET_HOURS -> year.unmetHours();
            case RENEWABLE_FRACTION -> year.renewableFraction();
            default -> throw new IllegalStateException(this + " has no value for one year");
        };
    }

    /** The value for a design; of a mean year, for one that {@link #isYearly}. */
    public double of(Performance performance, double investment) {
        return switch (this) {
            case WORST_YEAR ->
                performance.years().stream()
                        .mapToDouble(Flows::unmetShare)
                        .max()
                        .orElse(performance.mean().unmetShare());
            case INVESTMENT -> investment;
            case PV_SIZE -> performance.design().pv();
            default -> in(performance.mean());
        };
    }

    /** How far a value lies beyond a bound, as a share, so that different limits add up; 0 within it. */
    public double excess(double value, double bound) {
        double beyond = switch (this) {
            case UNMET, WORST_YEAR -> value - bound;
            case UNMET_HOURS -> (value - bound) / HOURS_PER_YEAR;
            case RENEWABLE_FRACTION -> bound - value;
            case INVESTMENT, PV_SIZE -> value > bound ? 1 - bound / value : 0;
        };
        return beyond > ROUNDING ? beyond : 0;
    }
}
