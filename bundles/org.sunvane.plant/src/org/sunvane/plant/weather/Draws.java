package org.sunvane.plant.weather;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/** Autocorrelated random series, and ways to give them a wanted distribution or total. */
final class Draws {
    private Draws() {}

    /** An AR(1) series: standard normal values, each with the given correlation to the one before. */
    static double[] autoregressive(int count, double correlation, Random random) {
        double[] values = new double[count];
        double fresh = Math.sqrt(1 - correlation * correlation);
        double value = random.nextGaussian();
        for (int i = 0; i < count; i++) {
            value = correlation * value + fresh * random.nextGaussian();
            values[i] = value;
        }
        return values;
    }

    /**
     * Evenly spaced quantiles of a distribution, in the order of a pattern's ranks. Unlike free draws they have the
     * distribution whatever the seed, which only decides when each comes.
     */
    static double[] inOrderOf(double[] pattern, DoubleUnaryOperator quantile) {
        double[] sorted = pattern.clone();
        Arrays.sort(sorted);
        return Arrays.stream(pattern)
                .map(value -> quantile.applyAsDouble((Arrays.binarySearch(sorted, value) + 0.5) / sorted.length))
                .toArray();
    }

    /**
     * Shares a total out by weight, with none above its cap. What the weighted ones cannot hold goes to the others, by
     * their room. The caps must together hold the total.
     */
    static double[] share(double total, double[] weights, double[] caps) {
        double[] shares = new double[weights.length];
        double[] open = weights.clone();
        double left = total;
        boolean filledOne = true;
        while (filledOne && left > 0) {
            if (Arrays.stream(open).sum() == 0) {
                Arrays.setAll(open, i -> caps[i] - shares[i]);
            }
            double sum = Arrays.stream(open).sum();
            double rate = sum > 0 ? left / sum : 0;
            filledOne = false;
            for (int i = 0; i < open.length; i++) {
                double room = caps[i] - shares[i];
                if (open[i] > 0 && rate * open[i] >= room) {
                    shares[i] = caps[i];
                    left -= room;
                    open[i] = 0;
                    filledOne = true;
                } else if (open[i] > 0) {
                    shares[i] += rate * open[i];
                    left -= rate * open[i];
                }
            }
        }
        return shares;
    }
}
