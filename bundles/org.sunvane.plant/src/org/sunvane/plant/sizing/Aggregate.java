package org.sunvane.plant.sizing;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sunvane.core.settings.Described;

/** How the qualities of several scenarios become one. */
public enum Aggregate implements Described {
    MEAN("The weighted mean."),
    MEDIAN("The weighted median, which rare scenarios do not sway.");

    private static final double ROUNDING = 1e-12;

    private final String help;

    Aggregate(String help) {
        this.help = help;
    }

    @Override
    public String help() {
        return help;
    }

    /** @param weights positive, of any sum */
    public double of(double[] values, double[] weights) {
        if (values.length == 1) {
            return values[0];
        }
        double total = 0;
        double weighted = 0;
        for (int i = 0; i < values.length; i++) {
            total += weights[i];
            weighted += weights[i] * values[i];
        }
        return this == MEAN ? weighted / total : median(values, weights, total);
    }

    /** Where the weight below a gap is exactly half, the median is the middle of that gap. */
    private static double median(double[] values, double[] weights, double total) {
        List<Integer> order = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .toList();
        int rank = 0;
        double below = weights[order.get(0)] / total;
        while (below < 0.5 - ROUNDING) {
            below += weights[order.get(++rank)] / total;
        }
        double value = values[order.get(rank)];
        return below > 0.5 + ROUNDING ? value : (value + values[order.get(rank + 1)]) / 2;
    }
}
