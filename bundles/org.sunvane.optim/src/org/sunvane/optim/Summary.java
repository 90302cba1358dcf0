package org.sunvane.optim;

import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.sunvane.core.problem.Require;

/**
 * A sample in five numbers.
 *
 * @param sd the standard deviation with n - 1; NaN for a single value
 */
public record Summary(double min, double median, double mean, double max, double sd) {
    public static Summary of(double... sample) {
        Require.that(sample.length > 0, "A summary needs a value");
        DescriptiveStatistics statistics = new DescriptiveStatistics(sample);
        double[] sorted = statistics.getSortedValues();
        int count = sorted.length;
        double min = sorted[0];
        double max = sorted[count - 1];
        double median = Agent.between(sorted[(count - 1) / 2], sorted[count / 2], 0.5);
        double mean = Double.isInfinite(max) ? max : statistics.getMean();
        return new Summary(min, median, mean, max, count == 1 ? Double.NaN : statistics.getStandardDeviation());
    }
}
