package org.sunvane.radiation;

import java.time.LocalDate;
import java.time.Month;
import java.util.List;

/**
 * The best value of global radiation for one day or month. All radiation is a mean per day [MJ/m²/d].
 *
 * @param start the first day; for a long-term mean, only its month counts
 * @param radiation from zero to the extraterrestrial value; NaN if it is {@link Origin#MISSING}
 * @param lower the lower end of an estimate's prediction interval; NaN if there is none
 * @param upper the upper end; NaN if there is none
 * @param model the model that gave an estimate; empty for other values
 * @param extrapolated whether the model was used outside the range that it was fitted on
 * @param limited whether the model's own value lay below zero or above the extraterrestrial value
 */
public record Estimate(
        LocalDate start,
        double radiation,
        double lower,
        double upper,
        double extraterrestrial,
        Origin origin,
        String model,
        boolean extrapolated,
        boolean limited) {
    /** Where a value comes from. */
    public enum Origin {
        MEASURED,
        ESTIMATED,
        /** Not measured, and the record lacks what the models need. */
        MISSING
    }

    /** The mean over a year, from those of the twelve calendar months, so that gaps in one season do not tilt it; NaN if a month has none. */
    public static double yearlyMean(List<Estimate> values) {
        double sum = 0;
        for (Month month : Month.values()) {
            double days = month == Month.FEBRUARY ? 28.25 : month.maxLength();
            sum += days
                    * values.stream()
                            .filter(value -> value.start.getMonth() == month && value.origin != Origin.MISSING)
                            .mapToDouble(Estimate::radiation)
                            .average()
                            .orElse(Double.NaN);
        }
        return sum / 365.25;
    }
}
