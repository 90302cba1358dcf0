package org.sunvane.core.settings;

import java.util.OptionalDouble;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.service.Catalog;

/** A range of numbers, or one number. A unit after the upper end serves the lower end too. */
record RangeType(NumberType ends, boolean stepped, boolean open) implements ValueType<Range> {
    @Override
    public Form form(Catalog catalog) {
        Form form = ends.form(catalog);
        return form.described(form.description() + (stepped ? " or a range a .. b step c" : " or a range a .. b"));
    }

    @Override
    public boolean suits(Value value, Reading reading) {
        if (value instanceof Value.Span span) {
            return isEndless(span) || ends.suits(span.to(), reading);
        }
        return ends.suits(value, reading);
    }

    @Override
    public Range read(Value value, Reading reading) {
        if (value instanceof Value.Amount) {
            double only = ends.read(value, reading);
            return Range.of(only, only);
        }
        if (!(value instanceof Value.Span span)) {
            throw Mismatch.of(this, value, reading);
        }
        if (isEndless(span) && !open) {
            String message = "The range of " + reading.key() + " must be finite. Write a number for its upper end.";
            throw Problem.error(Codes.OUT_OF_RANGE, span.to().place(), message).stop();
        }
        double high = isEndless(span) ? Double.POSITIVE_INFINITY : ends.read(span.to(), reading);
        double low = ends.read(span.from().orInUnitOf(span.to()), reading);
        if (low > high) {
            throw reversed(span, reading).stop();
        }
        if (span.step().isEmpty()) {
            return Range.of(low, high);
        }
        Value.Amount step = span.step().get();
        if (!stepped) {
            String message = reading.key() + " takes a range with no step. Remove 'step " + step.text() + "'.";
            throw Problem.error(Codes.WRONG_STEP, step.place(), message).stop();
        }
        Reading ofStep = reading.about("The step of " + reading.key());
        return new Range(low, high, OptionalDouble.of(ends.step().read(step, ofStep)));
    }

    private static boolean isEndless(Value.Span span) {
        return span.to().number() == Double.POSITIVE_INFINITY;
    }

    private static Problem reversed(Value.Span span, Reading reading) {
        Value.Amount from = span.from().orInUnitOf(span.to());
        String swapped = span.to().text() + " .. " + from.text()
                + span.step().map(step -> " step " + step.text()).orElse("");
        String message = "The range of " + reading.key() + " is reversed: " + from.text() + " is above "
                + span.to().text() + ". Write the lower end first.";
        return Problem.error(Codes.REVERSED_RANGE, span.place(), message).with(new Fix("Swap the ends", swapped));
    }
}
