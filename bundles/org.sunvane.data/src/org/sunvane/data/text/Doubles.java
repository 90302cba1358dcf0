package org.sunvane.data.text;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A growing list of numbers. */
public final class Doubles {
    private static final double[] NONE = {};

    private double[] values = NONE;
    private int size;

    public void add(double value) {
        if (size == values.length) {
            // A short list grows at once to the length of a usual I-V curve.
            values = Arrays.copyOf(values, Math.max(64, size + size / 2));
        }
        values[size++] = value;
    }

    public double get(int index) {
        return values[index];
    }

    public int size() {
        return size;
    }

    /** Hands the numbers over, and leaves the list empty so that they are not held twice. */
    public double[] take() {
        double[] all = Arrays.copyOf(values, size);
        values = NONE;
        size = 0;
        return all;
    }

    /** The value below which a share of the numbers lies, from an even sample of them; NaN if all are NaN. */
    public static double quantile(double[] values, double share) {
        // A prime stride never keeps in step with the hours of a day.
        int stride = values.length > 2_000_000 ? 101 : values.length > 100_000 ? 7 : 1;
        double[] sample = IntStream.range(0, (values.length + stride - 1) / stride)
                .mapToDouble(i -> values[i * stride])
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
        return sample.length == 0 ? Double.NaN : sample[(int) Math.round(share * (sample.length - 1))];
    }
}
