package org.sunvane.plant.weather;

import java.util.Arrays;
import java.util.Random;

/**
 * Hourly radiation from daily means, by the time-dependent autoregressive Gaussian model of Aguiar and Collares-Pereira
 * (1992). Each day is then brought to its mean, under the radiation of a very clear sky.
 */
final class SunHours {
    /** How far below its noon height the sun still lights a day on which it does not rise, as a sine. */
    private static final double TWILIGHT = 0.04;

    private static final double MIN_CLEARNESS = 0.02;
    private static final double MIN_HEIGHT = 0.02;

    private SunHours() {}

    static double[] make(Years years, double[] means, Daylight daylight, Random random) {
        Stretches days = years.hoursByDay();
        double[] hours = new double[years.hours()];
        for (int day = 0; day < days.count(); day++) {
            double[] top = days.slice(daylight.extraterrestrial(), day);
            double[] height = days.slice(daylight.height(), day);
            double above = Stretches.mean(top);
            double clearness = above > 0 ? Math.min(1, means[day] / above) : 1;
            double[] noise = Draws.autoregressive(24, 0.38 + 0.06 * Math.cos(7.4 * clearness - 2.5), random);
            double[] weights = new double[24];
            Arrays.setAll(
                    weights, hour -> top[hour] * clearness(clearness, Math.max(MIN_HEIGHT, height[hour]), noise[hour]));
            days.put(
                    hours,
                    day,
                    means[day] < above
                            ? Draws.share(24 * means[day], weights, caps(means[day], top, height))
                            : twilight(means[day] - above, top, height));
        }
        return hours;
    }

    /** An hour's clearness from its day's. */
    private static double clearness(double day, double height, double noise) {
        double lambda = -0.19 + 1.12 * day + 0.24 * Math.exp(-8 * day);
        double epsilon = 0.32 - 1.6 * square(day - 0.5);
        double kappa = 0.19 + 2.27 * day * day - 2.51 * day * day * day;
        double a = 0.14 * Math.exp(-20 * square(day - 0.35));
        double b = 3 * square(day - 0.45) + 16 * Math.pow(day, 5);
        // Beyond the clearness of 0.8 that the model was fitted to, these two terms would grow without bound.
        double usual = lambda + epsilon * Math.exp(-Math.max(0, kappa) / height);
        double spread = Math.min(0.2, a * Math.exp(b * (1 - height)));
        return Math.max(MIN_CLEARNESS, Math.min(1, usual + spread * noise));
    }

    /** A tenth above Haurwitz's (1945) clear sky, raised towards the extraterrestrial value if the day needs more. */
    private static double[] caps(double mean, double[] top, double[] height) {
        double[] caps = new double[24];
        Arrays.setAll(caps, hour -> top[hour] * 0.88 * Math.exp(-0.057 / Math.max(MIN_HEIGHT, height[hour])));
        double clear = Stretches.mean(caps);
        double raise = Math.max(0, (mean - clear) / (Stretches.mean(top) - clear));
        Arrays.setAll(caps, hour -> caps[hour] + raise * (top[hour] - caps[hour]));
        return caps;
    }

    /** Light beyond what the geometry allows goes to the hours around noon. */
    private static double[] twilight(double excess, double[] top, double[] height) {
        double dark = Math.min(0, Arrays.stream(height).max().orElseThrow()) - TWILIGHT;
        double[] hours =
                Arrays.stream(height).map(sine -> Math.max(0, sine - dark)).toArray();
        double mean = Stretches.mean(hours);
        Arrays.setAll(hours, hour -> top[hour] + excess * hours[hour] / mean);
        return hours;
    }

    private static double square(double x) {
        return x * x;
    }
}
