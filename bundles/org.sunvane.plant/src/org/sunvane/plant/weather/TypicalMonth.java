package org.sunvane.plant.weather;

import java.time.Month;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Picks the real month whose days are spread most like those of all years, as typical meteorological years do. */
public final class TypicalMonth {
    private TypicalMonth() {}

    /**
     * The month, among those that all the daily records hold, with the least sum of their Finkelstein-Schafer
     * statistics; the earliest of equals. Empty if they share none.
     */
    public static Optional<YearMonth> of(Month month, List<History> records) {
        List<double[]> pooled = records.stream()
                .map(history -> history.months(month).stream()
                        .flatMapToDouble(one -> Arrays.stream(days(history, one)))
                        .sorted()
                        .toArray())
                .toList();
        return records.stream()
                .limit(1)
                .flatMap(first -> first.months(month).stream())
                .filter(one -> records.stream()
                        .allMatch(history -> history.months(month).contains(one)))
                .min(Comparator.comparingDouble(one -> IntStream.range(0, records.size())
                        .mapToDouble(i -> distance(days(records.get(i), one), pooled.get(i)))
                        .sum()));
    }

    private static double[] days(History history, YearMonth month) {
        return history.days(month, month.lengthOfMonth());
    }

    /** The mean distance between two cumulative distributions, taken at the sample's values. */
    private static double distance(double[] sample, double[] all) {
        return Arrays.stream(sample)
                .map(value -> Math.abs(shareUpTo(sample, value) - shareUpTo(all, value)))
                .average()
                .orElseThrow();
    }

    private static double shareUpTo(double[] values, double limit) {
        int count = 0;
        for (double value : values) {
            count += value <= limit ? 1 : 0;
        }
        return (double) count / values.length;
    }
}
