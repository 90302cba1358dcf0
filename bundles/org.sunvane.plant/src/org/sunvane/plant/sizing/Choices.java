package org.sunvane.plant.sizing;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import org.sunvane.core.problem.Require;
import org.sunvane.core.settings.Range;

/** The sizes that one part may take. */
public sealed interface Choices {
    /** How many there are, which may be far too many to list. Not for continuous choices. */
    double count();

    /** In rising order. Not for continuous choices. */
    double[] values();

    /** The size at a position from 0 to 1. Each of a number of sizes gets an equal share of the positions. */
    double at(double position);

    /** Whether any size between two ends will do. */
    boolean isContinuous();

    /** Multiplied in decimals, so that three turbines of 2.1 kW are 6.3 kW. */
    Choices times(double factor);

    /** These choices, with a step if they are continuous. */
    Choices orStep(double step);

    default double smallest() {
        return at(0);
    }

    default double largest() {
        return at(1);
    }

    default boolean isSingle() {
        return smallest() == largest();
    }

    static Choices of(Range range) {
        return new Between(range);
    }

    static Choices of(List<Double> sizes) {
        return new Listed(sizes);
    }

    private static double product(double a, double b) {
        return BigDecimal.valueOf(a).multiply(BigDecimal.valueOf(b)).doubleValue();
    }

    private static double index(double position, double count) {
        return Math.min(count - 1, Math.floor(position * count));
    }

    /** The steps of a range, or all of it if it has none. */
    record Between(Range range) implements Choices {
        @Override
        public double count() {
            return range.count();
        }

        @Override
        public double[] values() {
            return range.values();
        }

        @Override
        public double at(double position) {
            if (range.isSingle() || isContinuous()) {
                return position == 1 ? range.high() : range.low() + position * (range.high() - range.low());
            }
            BigDecimal above = BigDecimal.valueOf(range.step().getAsDouble())
                    .multiply(BigDecimal.valueOf(index(position, count())));
            return Math.min(
                    range.high(), above.add(BigDecimal.valueOf(range.low())).doubleValue());
        }

        @Override
        public boolean isContinuous() {
            return !range.isSingle() && range.step().isEmpty();
        }

        @Override
        public Choices times(double factor) {
            OptionalDouble step =
                    range.step().stream().map(size -> product(size, factor)).findFirst();
            return of(new Range(product(range.low(), factor), product(range.high(), factor), step));
        }

        @Override
        public Choices orStep(double step) {
            return of(range.orStep(step));
        }
    }

    /** Sizes as a catalogue offers them, given in any order. */
    record Listed(List<Double> sizes) implements Choices {
        public Listed {
            Require.that(!sizes.isEmpty(), "A list needs a size");
            sizes = sizes.stream().distinct().sorted().toList();
        }

        @Override
        public double count() {
            return sizes.size();
        }

        @Override
        public double[] values() {
            return sizes.stream().mapToDouble(size -> size).toArray();
        }

        @Override
        public double at(double position) {
            return sizes.get((int) index(position, count()));
        }

        @Override
        public boolean isContinuous() {
            return false;
        }

        @Override
        public Choices times(double factor) {
            return of(sizes.stream().map(size -> product(size, factor)).toList());
        }

        @Override
        public Choices orStep(double step) {
            return this;
        }
    }
}
