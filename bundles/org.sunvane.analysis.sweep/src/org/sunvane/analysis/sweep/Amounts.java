package org.sunvane.analysis.sweep;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Codes;
import org.sunvane.core.settings.Value;
import org.sunvane.core.unit.Unit;

/** Arithmetic on numbers as a study writes them. */
final class Amounts {
    private Amounts() {}

    /** An amount in the unit, and at the place, of another. Its text reads back as the same number. */
    static Value.Amount like(Value.Amount model, double number) {
        String digits = BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        return new Value.Amount(
                number, model.unit(), model.unitPlace(), model.place(), Numbers.withUnit(digits, model.unit()));
    }

    /** The amount as a number of another's unit, if they measure the same thing. */
    static OptionalDouble find(Value.Amount amount, Value.Amount model) {
        Optional<Unit> to = Unit.parse(model.unit());
        return Unit.parse(amount.unit())
                .filter(from -> to.filter(from::convertsTo).isPresent())
                .map(from -> OptionalDouble.of(from.convert(amount.number(), to.orElseThrow())))
                .orElse(OptionalDouble.empty());
    }

    /** @throws ProblemException if they do not measure the same thing */
    static double in(Value.Amount model, Value.Amount amount) {
        return find(amount, model).orElseThrow(() -> {
            String message = amount.text() + " does not go with " + model.text() + ". Write both "
                    + (model.unit().isEmpty() ? "without a unit." : "in " + model.unit() + ".");
            return Problem.error(Codes.WRONG_UNIT, amount.place(), message).stop();
        });
    }

    /** The same for a step or a standard deviation, in which a degree Celsius is a kelvin. */
    static double differenceIn(Value.Amount model, Value.Amount difference) {
        BigDecimal origin = BigDecimal.valueOf(in(model, like(difference, 0)));
        return BigDecimal.valueOf(in(model, difference)).subtract(origin).doubleValue();
    }
}
