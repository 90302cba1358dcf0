package org.sunvane.data.text;

import java.util.Arrays;
import org.sunvane.core.result.Percentiles;

/** Quantiles for guesses about a column, which must be quick for any length and must not be drawn towards an outlier. */
public final class Quantiles {
    private Quantiles() {}

    /** {@link Percentiles#nearest}, of an even sample if the values are many; NaN if all are NaN. */
    public static double of(double[] values, double share) {
        // A prime stride never keeps in step with the hours of a day.
        int stride = values.length > 2_000_000 ? 101 : values.length > 100_000 ? 7 : 1;
        double[] sample = new double[(values.length + stride - 1) / stride];
        Arrays.setAll(sample, i -> values[i * stride]);
        return Percentiles.of(sample).nearest(share);
    }
}
