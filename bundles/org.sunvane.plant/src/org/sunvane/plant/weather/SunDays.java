package org.sunvane.plant.weather;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * Daily radiation from monthly means. A month's clearness has the distribution of Bendt, Collares-Pereira and Rabl
 * (1981), with the upper end of Hollands and Huget (1983).
 */
final class SunDays {
    /** Of one day's clearness with the next, and with its own wind; both from De Bilt, Hoorn and Valentia. */
    private static final double PERSISTENCE = 0.25;

    private static final double WITH_WIND = -0.2;
    private static final double MAX_CLEARNESS = 0.85;
    /** Bounds the distribution's exponent, which the bounds on its ends keep well inside this. */
    private static final double MAX_EXPONENT = 200;

    private SunDays() {}

    /** Each day's mean [W/m²]. */
    static double[] make(Years years, Means means, Daylight daylight, Optional<double[]> wind, Random random) {
        Stretches months = years.daysByMonth();
        double[] above = years.hoursByDay().means(daylight.extraterrestrial());
        double[] order = order(years, wind, random);
        double[] days = new double[years.days()];
        for (int month = 0; month < months.count(); month++) {
            double[] top = months.slice(above, month);
            double mean = means.months()[month];
            double[] pattern = means.days().isPresent()
                    ? months.slice(means.days().get(), month)
                    : draw(mean, top, months.slice(order, month));
            months.put(days, month, level(pattern, mean, top, means.days().isPresent()));
        }
        return days;
    }

    /** A normal series whose ranks order the days, from dull to clear. */
    private static double[] order(Years years, Optional<double[]> wind, Random random) {
        double[] order = Draws.autoregressive(years.days(), PERSISTENCE, random);
        wind.map(years.hoursByDay()::means).ifPresent(speeds -> {
            Stretches months = years.daysByMonth();
            double[] usual = months.steps(months.means(speeds));
            double[] excess = new double[speeds.length];
            Arrays.setAll(excess, day -> usual[day] > 0 ? speeds[day] / usual[day] - 1 : 0);
            double spread = Math.sqrt(
                    Stretches.mean(Arrays.stream(excess).map(x -> x * x).toArray()));
            double weight = spread > 1e-9 ? WITH_WIND / spread : 0;
            Arrays.setAll(order, day -> Math.sqrt(1 - WITH_WIND * WITH_WIND) * order[day] + weight * excess[day]);
        });
        return order;
    }

    private static double[] draw(double mean, double[] top, double[] order) {
        double[] days = Draws.inOrderOf(order, clearness(mean / Stretches.mean(top)));
        Arrays.setAll(days, day -> days[day] * top[day]);
        return days;
    }

    /** The quantiles of the days' clearness; level for a mean outside the distribution's range, as in the polar night. */
    static DoubleUnaryOperator clearness(double mean) {
        return mean > 0.001 && mean < MAX_CLEARNESS ? bendt(mean) : p -> 1;
    }

    /** Brings a month to its mean, without making any day clearer than a sky can be or than it was given. */
    private static double[] level(double[] pattern, double mean, double[] top, boolean given) {
        double[] caps = new double[top.length];
        Arrays.setAll(caps, day -> Math.max(MAX_CLEARNESS * top[day], given ? pattern[day] : 0));
        double room = Stretches.mean(caps);
        // Around the polar night, twilight brings more than the geometry allows.
        Arrays.setAll(
                caps,
                day -> room >= mean ? caps[day] : room > mean / 2 ? caps[day] * mean / room : caps[day] + mean - room);
        return Draws.share(mean * top.length, pattern, caps);
    }

    /** The quantiles of a density in proportion to exp(γK) that has the given mean. */
    static DoubleUnaryOperator bendt(double mean) {
        double low = Math.min(0.05, mean / 2);
        // The published upper end falls below the mean outside about 0.07 to 0.84.
        double high =
                Math.max(0.6313 + 0.267 * mean - 11.9 * Math.pow(mean - 0.75, 8), Math.min(2 * mean, mean + 0.05));
        double position = (mean - low) / (high - low);
        double exponent =
                new BrentSolver(1e-10).solve(200, x -> meanPosition(x) - position, -MAX_EXPONENT, MAX_EXPONENT);
        return p ->
                low + (high - low) * (Math.abs(exponent) < 1e-6 ? p : Math.log1p(p * Math.expm1(exponent)) / exponent);
    }

    /** The mean of a density on 0 to 1 in proportion to exp(exponent x). */
    private static double meanPosition(double exponent) {
        return Math.abs(exponent) < 1e-4 ? 0.5 + exponent / 12 : -1 / Math.expm1(-exponent) - 1 / exponent;
    }
}
