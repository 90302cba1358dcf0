package org.sunvane.core.settings;

import java.util.List;
import java.util.Optional;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;

/** A value as a study writes it, before a {@link ValueType} gives it meaning. */
public sealed interface Value {
    Place place();

    /** As written, on one line. */
    String text();

    /** {@code 25 degC}. The unit is empty if there is none, and its place is then the number's. */
    record Amount(double number, String unit, Place unitPlace, Place place, String text) implements Value {
        public Amount {
            number += 0.0; // A written -0 is 0; dividing by it would give the wrong infinity.
        }

        /** This amount, in the unit of a later one if it has none of its own, as in {@code 0 .. 6 kW}. */
        public Amount orInUnitOf(Amount later) {
            return unit.isEmpty() && !later.unit.isEmpty()
                    ? new Amount(number, later.unit, later.unitPlace, place, Numbers.withUnit(text, later.unit))
                    : this;
        }
    }

    /** {@code 0 .. 6 kW step 2 kW}. */
    record Span(Amount from, Amount to, Optional<Amount> step, Place place, String text) implements Value {}

    /** {@code "curve.csv"}. */
    record Text(String content, Place place, String text) implements Value {
        /** A text as a study writes it. There are no escapes, but either kind of quote may enclose it. */
        public static String quote(String content) {
            return content.contains("\"") ? "'" + content + "'" : '"' + content + '"';
        }
    }

    /**
     * {@code perez}, {@code polynomial(6)} or a block's name.
     *
     * @param target the block that it names, if the key takes such a block
     */
    record Word(String name, List<Amount> arguments, Optional<Block> target, Place place, String text)
            implements Value {}

    /** {@code 10 degC at 20 m}. */
    record Qualified(Value value, List<Clause> clauses, Place place, String text) implements Value {}

    /** Two or more values with commas between them. */
    record Several(List<Value> values, Place place, String text) implements Value {}

    record Formula(Expression expression, Place place, String text) implements Value {}

    /** One of {@code at}, {@code from}, {@code to}, {@code as}, {@code in} and {@code on}, with its value. */
    record Clause(String keyword, Value value, Place place) {}
}
