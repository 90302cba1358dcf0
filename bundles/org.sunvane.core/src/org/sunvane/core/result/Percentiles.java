package org.sunvane.core.result;

import java.util.Arrays;
import org.sunvane.core.problem.Require;

/** The percentiles of a sample, interpolated linearly between its order statistics (Hyndman and Fan, 1996, type 7). */
public final class Percentiles {
    private final double[] sorted;

    private Percentiles(double[] sorted) {
        this.sorted = sorted;
    }

    /** Values that are NaN are left out. The array is not changed. */
    public static Percentiles of(double... values) {
        double[] known =
                Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
        Arrays.sort(known);
        return new Percentiles(known);
    }

    public int count() {
        return sorted.length;
    }

    /**
     * The value below which a share of the sample lies; NaN for an empty sample.
     *
     * @param share from 0, the least value, to 1, the greatest
     */
    public double at(double share) {
        Require.between("share", share, 0, 1, "");
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double position = share * (sorted.length - 1);
        int below = (int) position;
        double part = position - below;
        return part == 0 || sorted[below] == sorted[below + 1]
                ? sorted[below]
                : (1 - part) * sorted[below] + part * sorted[below + 1];
    }

    /** Like {@link #at}, but the nearest of the sample's own values, in which an outlier beside it has no part. */
    public double nearest(double share) {
        Require.between("share", share, 0, 1, "");
        return sorted.length == 0 ? Double.NaN : sorted[(int) Math.round(share * (sorted.length - 1))];
    }

    public double median() {
        return at(0.5);
    }
}
