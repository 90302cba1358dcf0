package org.sunvane.plant.weather;

import java.util.Arrays;
import java.util.Random;
import org.hipparchus.special.Gamma;
import org.sunvane.core.run.Progress;

/**
 * Hourly wind from means. A normal series with two memories, a weather system's and a few hours', is given a daily wave
 * and then a Weibull distribution. With one memory alone, either the hours would be too smooth or the lulls too short.
 */
final class WindHours {
    private static final double SLOW_SHARE = 0.85;
    private static final double FAST_HOURS = 3;

    /** A Weibull distribution of this shape is all but normal (Dubey, 1967), with the mean and spread below. */
    private static final double NORMAL_SHAPE = 3.6;

    private static final double NORMAL_MEAN = 0.9011;
    private static final double NORMAL_SPREAD = 0.2780;
    private static final int PASSES = 12;

    private final Years years;
    private final WindCharacter character;
    /** The mean of the Weibull distribution of scale 1. */
    private final double unitMean;

    WindHours(Years years, WindCharacter character) {
        this.years = years;
        this.character = character;
        unitMean = Gamma.gamma(1 + 1 / character.shape());
    }

    double[] make(Means means, Daylight daylight, Random random, Progress progress) {
        double[] normal = normal(daylight, random);
        return means.days()
                .map(days -> throughDays(normal, years.daysByMonth().scaled(days, means.months()), progress))
                .orElseGet(() -> throughMonths(normal, means.months()));
    }

    private double[] normal(Daylight daylight, Random random) {
        double[] slow = Draws.autoregressive(years.hours(), Math.exp(-1 / character.persistence()), random);
        double[] fast = Draws.autoregressive(years.hours(), Math.exp(-1 / FAST_HOURS), random);

        // The wave takes its part of the unit variance; it may not take more than half.
        double wave = Math.min(1, character.dailySwing() / character.variation());
        double noise = Math.sqrt(1 - wave * wave / 2);
        double[] normal = new double[years.hours()];
        Arrays.setAll(
                normal,
                hour -> noise * (Math.sqrt(SLOW_SHARE) * slow[hour] + Math.sqrt(1 - SLOW_SHARE) * fast[hour])
                        + wave * Math.cos(Math.PI / 12 * (daylight.solarTime()[hour] - character.peak())));
        return normal;
    }

    private double[] throughMonths(double[] normal, double[] wanted) {
        Stretches months = years.hoursByMonth();
        double[] speeds = new double[normal.length];
        for (int month = 0; month < months.count(); month++) {
            months.put(
                    speeds,
                    month,
                    Draws.inOrderOf(
                            months.slice(normal, month), p -> Math.pow(-Math.log1p(-p), 1 / character.shape())));
        }
        return months.scaled(speeds, wanted);
    }

    /** Bends the normal series until its days have the wanted means, so that no midnight shows a jump. */
    private double[] throughDays(double[] normal, double[] wanted, Progress progress) {
        Stretches days = years.hoursByDay();
        double scale = Stretches.mean(wanted) / unitMean;
        double power = NORMAL_SHAPE / character.shape();
        double[] speeds = new double[normal.length];
        double[] shifts = new double[wanted.length];
        for (int pass = 0; pass < PASSES && scale > 0; pass++) {
            progress.checkCancelled();
            double[] shift = days.interpolated(shifts);
            Arrays.setAll(
                    speeds,
                    hour -> Math.pow(Math.max(0, NORMAL_MEAN + NORMAL_SPREAD * normal[hour] + shift[hour]), power));
            double[] has = days.means(speeds);
            Arrays.setAll(
                    shifts,
                    day -> shifts[day] + Math.pow(wanted[day] / scale, 1 / power) - Math.pow(has[day], 1 / power));
        }
        return days.scaled(speeds, wanted);
    }
}
