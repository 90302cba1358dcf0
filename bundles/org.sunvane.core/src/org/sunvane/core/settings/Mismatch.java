package org.sunvane.core.settings;

import java.util.ArrayList;
import java.util.List;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.unit.Unit;
import org.sunvane.core.unit.Units;

/** Explains why a value does not suit its key. */
final class Mismatch {
    private static final int MAX_FIXES = 3;

    private Mismatch() {}

    static ProblemException of(ValueType<?> type, Value value, Reading reading) {
        Form form = type.form(reading.catalog());
        String takes = reading.key() + " takes " + form.description();
        if (value instanceof Value.Amount amount && !form.units().isEmpty()) {
            return unit(amount, form, takes).stop();
        }
        if (value instanceof Value.Word word
                && !(form.words().isEmpty() && form.kinds().isEmpty())) {
            return name(word, form, reading).stop();
        }
        if (value instanceof Value.Qualified qualified && form.clauses().isEmpty()) {
            Value.Clause clause = qualified.clauses().get(0);
            return Problem.error(Codes.WRONG_CLAUSE, clause.place(), takes + ", with no '" + clause.keyword() + "'.")
                    .with(new Fix("Remove it", ""))
                    .stop();
        }
        Problem problem = Problem.error(Codes.WRONG_VALUE, value.place(), takes + ", not " + value.text() + ".");
        if (value instanceof Value.Text text && form.role() == Form.Role.PLAIN) {
            problem = advised(problem, "Leave out the quotes.", text.content());
        } else if (value instanceof Value.Word && type.suits(new Value.Text("", value.place(), ""), reading)) {
            problem = advised(problem, "Put it in quotes.", '"' + value.text() + '"');
        }
        return problem.stop();
    }

    private static Problem advised(Problem problem, String advice, String replacement) {
        return Problem.error(problem.code(), problem.place(), problem.message() + " " + advice)
                .with(Fix.replaceWith(replacement));
    }

    private static Problem unit(Value.Amount amount, Form form, String takes) {
        String use = " Use " + Names.or(form.units()) + ".";
        if (amount.unit().isEmpty()) {
            String message = takes + ", but " + amount.text() + " has no unit." + use;
            return offer(Codes.MISSING_UNIT, amount.place(), message, amount.text() + " ", form.units());
        }
        if (amount.unit().matches("(?i)[ap]m")
                && form.units().contains("h")
                && amount.number() >= 1
                && amount.number() < 13) {
            double hours = amount.number() % 12 + (amount.unit().matches("(?i)pm") ? 12 : 0);
            Problem problem = Problem.error(Codes.WRONG_UNIT, amount.place(), takes + ".");
            return advised(problem, "Write " + amount.text() + " in hours after midnight.", Numbers.show(hours, "h"));
        }
        if (Unit.parse(amount.unit()).isEmpty()) {
            String opening = "'" + amount.unit() + "' is not a known unit.";
            // One changed letter may be another size, as from kWh/w to kWh/d, so a compound unit is never guessed.
            boolean guessable = Names.nearest(amount.unit(), form.units())
                    .filter(near -> !near.contains("/") || near.equalsIgnoreCase(amount.unit()))
                    .isPresent();
            return guessable
                    ? Names.unknown(Codes.UNKNOWN_UNIT, amount.unitPlace(), opening, amount.unit(), form.units())
                    : offer(Codes.UNKNOWN_UNIT, amount.unitPlace(), opening + use, "", form.units());
        }
        Unit written = Unit.of(amount.unit());
        String message = takes + ", but " + amount.text() + " is " + Units.kindOf(written) + ".";
        if (written.convertsTo(Unit.of("Ah")) && form.units().contains("kWh")) {
            String remedy = " Multiply it by the battery's nominal voltage: 100 Ah at 48 V is 4.8 kWh.";
            return Problem.error(Codes.WRONG_UNIT, amount.unitPlace(), message + remedy);
        }
        return offer(Codes.WRONG_UNIT, amount.unitPlace(), message + use, "", form.units());
    }

    private static Problem offer(String code, Place place, String message, String prefix, List<String> units) {
        return Problem.error(code, place, message)
                .withFixes(units.stream()
                        .limit(MAX_FIXES)
                        .map(unit -> Fix.replaceWith(prefix + unit))
                        .toList());
    }

    private static Problem name(Value.Word word, Form form, Reading reading) {
        List<String> known = new ArrayList<>();
        reading.declared().stream()
                .filter(block -> form.kinds().contains(block.kind()))
                .forEach(block -> known.add(block.name()));
        form.words().forEach(choice -> known.add(choice.name()));
        if (known.contains(word.name())) {
            return Problem.error(Codes.WRONG_VALUE, word.place(), word.name() + " takes nothing in brackets.")
                    .with(Fix.replaceWith(word.name()));
        }
        for (Reading.Declared block : reading.declared()) {
            if (block.name().equals(word.name())) {
                String message = reading.key() + " takes " + form.description() + ", but '" + word.name() + "' is a "
                        + block.kind() + " block.";
                return Names.unknown(Codes.WRONG_KIND, word.place(), message, word.name(), known);
            }
        }
        String opening = reading.key() + " does not know '" + word.name() + "'."
                + (known.isEmpty() ? " Declare or import a " + Names.or(form.kinds()) + " block of that name." : "");
        Place at = word.place();
        Place name = new Place(
                at.file(), at.line(), at.column(), at.offset(), word.name().length());
        return Names.unknown(Codes.UNKNOWN_NAME, name, opening, word.name(), known);
    }
}
