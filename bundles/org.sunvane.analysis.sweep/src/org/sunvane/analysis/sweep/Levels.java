package org.sunvane.analysis.sweep;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Codes;
import org.sunvane.core.settings.Value;

/** Reads the list or the ranges after {@code vary} as the values that a setting takes in turn. */
final class Levels {
    private Levels() {}

    /** @throws ProblemException if a range is faulty, or the setting's key refuses a value */
    static List<Value> of(VariedSetting setting, Value written) {
        List<Value> items = written instanceof Value.Several several ? several.values() : List.of(written);
        Optional<Value.Amount> last = upperEnd(items.get(items.size() - 1));
        List<Value> levels = new ArrayList<>();
        for (Value item : items) {
            if (item instanceof Value.Span span) {
                levels.addAll(steps(setting, span));
            } else {
                Value level = single(setting, item, last);
                setting.check(level);
                levels.add(level);
            }
            Design.checkSize(levels.size(), written.place());
        }
        return levels;
    }

    /** A text in quotes stands for the value inside, so that one case can have a list or a range of its own. */
    private static Value single(VariedSetting setting, Value item, Optional<Value.Amount> last) {
        if (item instanceof Value.Text text && !setting.suits(text)) {
            return setting.interpret(text.content(), text.place());
        }
        return item instanceof Value.Amount amount && last.isPresent() ? amount.orInUnitOf(last.get()) : item;
    }

    private static Optional<Value.Amount> upperEnd(Value item) {
        Value end = item instanceof Value.Span span ? span.to() : item;
        return end instanceof Value.Amount amount ? Optional.of(amount) : Optional.empty();
    }

    /** Counts in decimals, so that each value is the one that would be typed. */
    private static List<Value> steps(VariedSetting setting, Value.Span span) {
        Value.Amount to = span.to();
        Value.Amount from = span.from().orInUnitOf(to);
        setting.check(from);
        setting.check(to);
        double first = Amounts.in(to, from);
        if (first > to.number()) {
            String message = "This range is reversed: " + from.text() + " is above " + to.text()
                    + ". Write the lower end first.";
            throw Problem.error(Codes.REVERSED_RANGE, span.place(), message).stop();
        }
        BigDecimal start = BigDecimal.valueOf(first);
        BigDecimal step = BigDecimal.valueOf(step(span, first));
        BigDecimal[] count = BigDecimal.valueOf(to.number()).subtract(start).divideAndRemainder(step);
        Design.checkSize(count[0].doubleValue() + 1, span.place());
        if (count[1].signum() != 0) {
            String reached = Amounts.like(to, start.add(step.multiply(count[0])).doubleValue())
                    .text();
            String message = "These steps end at " + reached + ", and miss " + to.text()
                    + ". End the range there, or change its step.";
            throw Problem.error(Codes.WRONG_STEP, to.place(), message)
                    .with(Fix.replaceWith(reached))
                    .stop();
        }
        return IntStream.rangeClosed(0, count[0].intValue())
                .<Value>mapToObj(i -> Amounts.like(
                        to, start.add(step.multiply(BigDecimal.valueOf(i))).doubleValue()))
                .toList();
    }

    /** Whole numbers with no unit, such as seeds, count in ones. */
    private static double step(Value.Span span, double first) {
        Value.Amount to = span.to();
        if (span.step().isEmpty()
                && to.unit().isEmpty()
                && first == Math.rint(first)
                && to.number() == Math.rint(to.number())
                && to.number() - first > 1) {
            return 1;
        }
        double step = span.step()
                .map(written -> Amounts.differenceIn(to, written.orInUnitOf(to)))
                .orElse(0.0);
        if (!(step > 0) || Double.isInfinite(step)) {
            String stepped = span.from().text() + " .. " + to.text() + " step "
                    + Amounts.like(
                                    to,
                                    BigDecimal.valueOf(to.number())
                                                    .subtract(BigDecimal.valueOf(first))
                                                    .doubleValue()
                                            / 4)
                            .text();
            String message = "A range to vary over needs a step above zero, as in " + stepped + ".";
            throw Problem.error(Codes.WRONG_STEP, span.place(), message)
                    .with(Fix.replaceWith(stepped))
                    .stop();
        }
        return step;
    }
}
