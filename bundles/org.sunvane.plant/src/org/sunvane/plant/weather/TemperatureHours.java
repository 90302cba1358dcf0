package org.sunvane.plant.weather;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;

/** Hourly air temperature from means: warm and cold spells, and a daily wave that is higher on clear days. */
final class TemperatureHours {
    /** Of one day's departure from the season with the next day's; from De Bilt, Hoorn and Valentia. */
    private static final double PERSISTENCE = 0.78;
    /** The spread of those departures at the poles [K]. It falls with the sine of the latitude, to a quarter. */
    private static final double POLAR_SPREAD = 3.3;
    /** For means that come without the days' extremes [K]. */
    private static final double DEFAULT_RANGE = 8;

    private static final double COLDEST_HOUR = 5;
    private static final double WARMEST_HOUR = 14.5;

    private TemperatureHours() {}

    static double[] make(Climate climate, Means means, Daylight daylight, Optional<double[]> radiation, Random random) {
        Years years = climate.years();
        double[] pattern = means.days().orElseGet(() -> spells(climate, random));
        double[] days = years.daysByMonth().shifted(pattern, means.months());
        double[] hours = years.hoursByDay().interpolated(ranges(climate, radiation));
        Arrays.setAll(hours, hour -> hours[hour] / 2 * wave(daylight.solarTime()[hour]));
        return years.hoursByDay().shifted(hours, days);
    }

    private static double[] spells(Climate climate, Random random) {
        double spread = POLAR_SPREAD
                * Math.max(0.25, Math.abs(Math.sin(Math.toRadians(climate.site().latitude()))));
        return Arrays.stream(Draws.autoregressive(climate.years().days(), PERSISTENCE, random))
                .map(z -> spread * z)
                .toArray();
    }

    private static double[] ranges(Climate climate, Optional<double[]> radiation) {
        Stretches months = climate.years().daysByMonth();
        double[] usual = new double[months.count()];
        Arrays.fill(usual, DEFAULT_RANGE);
        Means range = climate.temperatureRange().orElse(Means.monthly(usual));
        double[] pattern = range.days().orElseGet(() -> {
            double[] light = radiation.orElseGet(() -> months.steps(usual));
            double[] mean = months.steps(months.means(light));
            Arrays.setAll(mean, day -> mean[day] + light[day]);
            return mean;
        });
        return months.scaled(pattern, range.months());
    }

    /** From -1 before sunrise to 1 in the afternoon, along two half cosines. */
    private static double wave(double solarTime) {
        double since = (solarTime - COLDEST_HOUR + 24) % 24;
        double warming = WARMEST_HOUR - COLDEST_HOUR;
        return since < warming
                ? -Math.cos(Math.PI * since / warming)
                : Math.cos(Math.PI * (since - warming) / (24 - warming));
    }
}
