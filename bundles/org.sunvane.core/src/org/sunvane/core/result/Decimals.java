package org.sunvane.core.result;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Optional;
import org.sunvane.core.problem.Numbers;

/** One count of decimals for a column, so that the points line up. Whole four-digit numbers may be years: no commas. */
record Decimals(int count, boolean grouped) {
    private static final int MIN_DIGITS = 3;
    private static final int MAX_EXTRA = 2;
    private static final int MAX_COUNT = 8;

    /** Empty if the values differ so much in size that one count would hide the small ones or bloat the large ones. */
    static Optional<Decimals> sharedBy(double[] values, int digits) {
        double[] sizes = Arrays.stream(values)
                .map(Math::abs)
                .filter(size -> size > 0 && Double.isFinite(size))
                .toArray();
        DoubleSummaryStatistics span = Arrays.stream(sizes).summaryStatistics();
        if (sizes.length == 0 || span.getMin() < 1e-4 || span.getMax() >= 1e12) {
            return Optional.empty();
        }
        int forLargest = needed(span.getMax(), digits);
        int count = Math.max(forLargest, needed(span.getMin(), Math.min(digits, MIN_DIGITS)));
        while (count > 0 && areWhole(sizes, count - 1)) {
            count--;
        }
        return count > forLargest + MAX_EXTRA || count > MAX_COUNT
                ? Optional.empty()
                : Optional.of(new Decimals(count, span.getMax() >= (count > 0 ? 1e3 : 1e4)));
    }

    String show(double value) {
        return grouped ? String.format(Locale.ROOT, "%,." + count + "f", value + 0.0) : Numbers.fixed(value, count);
    }

    private static int needed(double size, int digits) {
        return Math.max(0, digits - 1 - (int) Math.floor(Math.log10(size)));
    }

    /** Whether every value ends within so many decimals, but for rounding errors. */
    private static boolean areWhole(double[] sizes, int decimals) {
        double scale = Math.pow(10, decimals);
        return Arrays.stream(sizes)
                .allMatch(size -> Math.abs(size * scale - Math.rint(size * scale)) < 1e-9 * size * scale);
    }
}
