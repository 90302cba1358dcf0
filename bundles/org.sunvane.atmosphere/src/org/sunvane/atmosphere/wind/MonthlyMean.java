package org.sunvane.atmosphere.wind;

import static org.sunvane.core.unit.Constants.SECONDS_PER_DAY;

import java.time.Month;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The mean of each calendar month, counted from 0, and from those the mean of a 365-day year. Weighing months by their
 * length keeps a record of 18 months, or one with gaps, from favouring a season.
 */
public final class MonthlyMean {
    public static final int MONTHS = 12;

    /** A month with fewer records than this counts for the year only in proportion [s]. */
    private static final double WEEK = 7 * SECONDS_PER_DAY;

    // Means are updated by differences, so rounding never takes one outside the values that went into it.
    private final double[] means = new double[MONTHS];
    private final double[] seconds = new double[MONTHS];

    public static MonthlyMean of(IntToDoubleFunction byMonth) {
        MonthlyMean mean = new MonthlyMean();
        IntStream.range(0, MONTHS).forEach(month -> mean.add(month, byMonth.applyAsDouble(month), WEEK));
        return mean;
    }

    public static double hours(int month) {
        return 24.0 * Month.of(month + 1).length(false);
    }

    /** NaN adds nothing. */
    public void add(int month, double value, double duration) {
        if (!Double.isNaN(value)) {
            seconds[month] += duration;
            means[month] += (value - means[month]) * (duration / seconds[month]);
        }
    }

    /** Another quantity for the months that this one has, with the same weights. */
    public MonthlyMean map(IntToDoubleFunction byMonth) {
        MonthlyMean mapped = new MonthlyMean();
        IntStream.range(0, MONTHS)
                .filter(month -> seconds[month] > 0)
                .forEach(month -> mapped.add(month, byMonth.applyAsDouble(month), seconds[month]));
        return mapped;
    }

    /** NaN for a month with no records. */
    public double month(int month) {
        return seconds[month] > 0 ? means[month] : Double.NaN;
    }

    public double monthOrYear(int month) {
        return seconds[month] > 0 ? month(month) : year();
    }

    public double[] months() {
        return IntStream.range(0, MONTHS).mapToDouble(this::month).toArray();
    }

    /** NaN with no records at all. */
    public double year() {
        double mean = 0;
        double weights = 0;
        for (int month = 0; month < MONTHS; month++) {
            if (seconds[month] > 0) {
                double weight = hours(month) * Math.min(1, seconds[month] / WEEK);
                weights += weight;
                mean += (means[month] - mean) * (weight / weights);
            }
        }
        return weights > 0 ? mean : Double.NaN;
    }

    /** The months with less than a week of records. */
    public List<Month> thinMonths() {
        return Stream.of(Month.values())
                .filter(month -> seconds[month.ordinal()] < WEEK)
                .toList();
    }
}
