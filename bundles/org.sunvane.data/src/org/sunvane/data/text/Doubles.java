package org.sunvane.data.text;

import java.util.Arrays;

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
}
