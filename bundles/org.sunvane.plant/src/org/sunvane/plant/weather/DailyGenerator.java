package org.sunvane.plant.weather;

import java.time.Month;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;

/**
 * Draws days within given months. Each variable is a normal series with memory, mapped to the long-term distribution of
 * its calendar month's days, and shifted within each month until that has its mean. So a poor month gets more poor days
 * and longer spells of them, and no month is forced to hold the whole range of days.
 *
 * <p>The constants are from the normal scores of the days at De Bilt (1980-1999) and Hoorn (1996-2025), of the KNMI.
 */
final class DailyGenerator {
    /** The spread of a calendar month's days, over that of a single month's hours; both as a share of the mean wind. */
    private static final double DAILY_WIND_SPREAD = 0.84;

    /** Daily means remember for longer than hours do: 28 h give the stations' correlation of 0.51 from day to day. */
    private static final double DAILY_MEMORY = 1.27;

    /** The share of the clearness's variance that has a memory, and that part's correlation from day to day. */
    private static final double SUN_SLOW_SHARE = 0.53;

    private static final double SUN_PERSISTENCE = 0.57;

    /** Of a day's clearness with its wind. */
    private static final double WITH_WIND = -0.17;

    /** Distributions are tabulated at normal scores from minus this to this. */
    private static final double MAX_SCORE = 4;

    private static final int STEPS = 160;
    private static final int BISECTIONS = 20;

    private final Years years;
    private final double[] windScores;
    private final double[] sunScores;
    private final double windSpread;

    DailyGenerator(Years years, WindCharacter character, Random random) {
        this.years = years;
        windSpread = DAILY_WIND_SPREAD * character.variation();
        windScores =
                Draws.autoregressive(years.days(), Math.exp(-24 / (DAILY_MEMORY * character.persistence())), random);
        double[] slow = Draws.autoregressive(years.days(), SUN_PERSISTENCE, random);
        double own = Math.sqrt(SUN_SLOW_SHARE - WITH_WIND * WITH_WIND);
        sunScores = Draws.autoregressive(years.days(), 0, random);
        Arrays.setAll(
                sunScores,
                day -> WITH_WIND * windScores[day] + own * slow[day] + Math.sqrt(1 - SUN_SLOW_SHARE) * sunScores[day]);
    }

    /** Days whose square root is normal, which has the stations' skewness of 0.63 [m/s]. */
    double[] wind(History record, double[] means) {
        // (a + b z)² has the mean a² + b² = 1, and the variance 4 b² − 2 b⁴.
        double a = Math.pow(1 - windSpread * windSpread / 2, 0.25);
        double b = Math.sqrt(1 - a * a);
        double[] level = new double[years.days()];
        Arrays.fill(level, 1);
        return days(windScores, level, means, month -> {
            double usual = record.longTermMean(month);
            return score -> usual * Math.pow(Math.max(0, a + b * score), 2);
        });
    }

    /**
     * Days whose clearness has Bendt's distribution [W/m²].
     *
     * @param extraterrestrial each day's mean [W/m²]
     */
    double[] radiation(History record, double[] means, double[] extraterrestrial) {
        double[] above = years.daysByMonth().means(extraterrestrial);
        NormalDistribution normal = new NormalDistribution();
        return days(sunScores, extraterrestrial, means, month -> {
            DoubleUnaryOperator quantile = SunDays.clearness(record.longTermMean(month) / above[month.ordinal()]);
            return score -> quantile.applyAsDouble(normal.cumulativeProbability(score));
        });
    }

    /** @param distribution a calendar month's value at a normal score, in units of each day's {@code scale} */
    private double[] days(
            double[] scores, double[] scale, double[] means, Function<Month, DoubleUnaryOperator> distribution) {
        double[][] tables = Arrays.stream(Month.values())
                .map(distribution)
                .map(value -> IntStream.rangeClosed(0, STEPS)
                        .mapToDouble(step -> value.applyAsDouble(MAX_SCORE * (2.0 * step / STEPS - 1)))
                        .toArray())
                .toArray(double[][]::new);
        Stretches months = years.daysByMonth();
        double[] days = new double[scores.length];
        for (int month = 0; month < months.count(); month++) {
            months.put(
                    days,
                    month,
                    shiftedTo(
                            means[month], tables[month % 12], months.slice(scores, month), months.slice(scale, month)));
        }
        return months.scaled(days, means);
    }

    /** Bisection needs no bracket: a mean beyond the distribution's reach ends at its limit, and is scaled from there. */
    private static double[] shiftedTo(double mean, double[] table, double[] scores, double[] scale) {
        double[] days = new double[scores.length];
        double shift = 0;
        double step = MAX_SCORE / 2;
        for (int pass = 0; pass < BISECTIONS; pass++, step /= 2) {
            for (int day = 0; day < days.length; day++) {
                double position = STEPS * Math.max(0, Math.min(1, (1 + (scores[day] + shift) / MAX_SCORE) / 2));
                int below = Math.min(STEPS - 1, (int) position);
                days[day] = scale[day] * (table[below] + (position - below) * (table[below + 1] - table[below]));
            }
            shift += Stretches.mean(days) < mean ? step : -step;
        }
        return days;
    }
}
