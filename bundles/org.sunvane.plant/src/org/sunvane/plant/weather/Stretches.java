package org.sunvane.plant.weather;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A series cut into stretches, such as hours into days. It moves values between the two scales. */
public final class Stretches {
    private static final int SMOOTHING_PASSES = 12;

    private final int[] bounds;

    /** @param bounds where each stretch starts, and lastly the series' length */
    Stretches(int[] bounds) {
        this.bounds = bounds;
    }

    /** The mean of each stretch. */
    public double[] means(double[] series) {
        return IntStream.range(0, count())
                .mapToDouble(i -> mean(slice(series, i)))
                .toArray();
    }

    /** A series that holds each stretch's value throughout it. */
    public double[] steps(double[] values) {
        double[] series = new double[bounds[count()]];
        for (int i = 0; i < count(); i++) {
            Arrays.fill(series, bounds[i], bounds[i + 1], values[i]);
        }
        return series;
    }

    int count() {
        return bounds.length - 1;
    }

    double[] slice(double[] series, int stretch) {
        return Arrays.copyOfRange(series, bounds[stretch], bounds[stretch + 1]);
    }

    void put(double[] series, int stretch, double[] values) {
        System.arraycopy(values, 0, series, bounds[stretch], values.length);
    }

    /** Straight lines between the stretches' middles; level before the first and after the last. */
    double[] interpolated(double[] values) {
        double[] series = steps(values);
        for (int i = 0; i + 1 < count(); i++) {
            double from = (bounds[i] + bounds[i + 1] - 1) / 2.0;
            double to = (bounds[i + 1] + bounds[i + 2] - 1) / 2.0;
            for (int at = (int) Math.ceil(from); at <= to; at++) {
                series[at] = values[i] + (values[i + 1] - values[i]) * (at - from) / (to - from);
            }
        }
        return series;
    }

    /**
     * Adds a line without jumps to a series, so that its stretches get the given means. Each pass takes away at least
     * half of what they lack, and the last adds the rest as steps.
     */
    double[] shifted(double[] series, double[] wanted) {
        double[] result = series.clone();
        for (int pass = 0; pass <= SMOOTHING_PASSES; pass++) {
            double[] lack = means(result);
            Arrays.setAll(lack, i -> wanted[i] - lack[i]);
            double[] shift = pass < SMOOTHING_PASSES ? interpolated(lack) : steps(lack);
            Arrays.setAll(result, i -> result[i] + shift[i]);
        }
        return result;
    }

    /** Scales each stretch of a series that is nowhere negative to the given mean. One of only zeros becomes level. */
    double[] scaled(double[] series, double[] wanted) {
        double[] has = steps(means(series));
        double[] result = steps(wanted);
        Arrays.setAll(result, i -> has[i] > 0 ? result[i] * series[i] / has[i] : result[i]);
        return result;
    }

    static double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum / values.length;
    }
}
