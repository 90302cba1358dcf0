package org.sunvane.analysis.report;

import java.util.stream.IntStream;

/** Chooses the points that a chart draws. */
public final class ChartPoints {
    private ChartPoints() {}

    /** The ends of so many equal steps from one value to another, with none beyond the second. */
    public static double[] grid(double low, double high, int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> Math.min(high, low + (high - low) * i / steps))
                .toArray();
    }

    /** Evenly spread indices into so many points: all of them, or as many as the limit allows. */
    public static IntStream evenSample(int points, int limit) {
        int count = Math.min(limit, points);
        return IntStream.range(0, count).map(k -> (int) ((long) k * points / count));
    }

    /** NaN, which breaks a line and leaves a cell empty, for a value that is infinite. */
    public static double finite(double value) {
        return Double.isFinite(value) ? value : Double.NaN;
    }
}
