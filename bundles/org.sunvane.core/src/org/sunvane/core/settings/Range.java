package org.sunvane.core.settings;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** {@code low .. high step s}, in its key's unit. A single value is a range with equal ends. */
public record Range(double low, double high, OptionalDouble step) {
    /** A grid keeps its last point although rounding leaves it this share of a step past the end. */
    private static final double SLACK = 1e-9;

    public static Range of(double low, double high) {
        return new Range(low, high, OptionalDouble.empty());
    }

    public boolean isSingle() {
        return low == high;
    }

    /** This range, with the given step if it states none. */
    public Range orStep(double fallback) {
        return new Range(low, high, OptionalDouble.of(step.orElse(fallback)));
    }

    /** How many values the grid has. It may be huge, so check it before asking for them. Needs a step or equal ends. */
    public double count() {
        return isSingle() ? 1 : Math.floor((high - low) / step.orElseThrow() + SLACK) + 1;
    }

    /** The grid, in decimal steps: the fourth value of {@code 0 .. 1 step 0.1} is exactly the number typed as 0.3. */
    public double[] values() {
        BigDecimal start = BigDecimal.valueOf(low);
        BigDecimal stride = BigDecimal.valueOf(step.orElse(0));
        return IntStream.range(0, Math.toIntExact((long) count()))
                .mapToDouble(i -> Math.min(
                        high, stride.multiply(BigDecimal.valueOf(i)).add(start).doubleValue()))
                .toArray();
    }
}
