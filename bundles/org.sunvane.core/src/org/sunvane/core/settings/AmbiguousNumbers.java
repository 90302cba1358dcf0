package org.sunvane.core.settings;

import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.unit.Unit;

/** Warns of numbers that are valid as written, but that are commonly written to mean another. */
final class AmbiguousNumbers {
    /** Three decimals need a reason to be doubted: a last zero, which a decimal would go without. */
    private static final Pattern THOUSANDS = Pattern.compile("([-+]?[1-9]\\d{0,2})\\.(\\d\\d0)(?![\\deE])(.*)");

    /** No plant costs a few units of money per kW, so here any three decimals are doubtful. */
    private static final Pattern THOUSANDS_PER_KILOWATT = Pattern.compile("([1-9])\\.(\\d{3})( ?(?:per |/)kWp?)");

    /** Minutes of a clock, but for .00, .25 and .50, which are usual as decimals. */
    private static final Pattern CLOCK = Pattern.compile("([-+]?)([01]?\\d|2[0-3])\\.(?!00|25|50)([0-5][05])( ?h)");

    private static final int MINUTES_PER_HOUR = 60;

    /** How many times its default a share without a per cent sign may be before it is doubted. */
    private static final int MAX_TIMES_DEFAULT = 5;

    private AmbiguousNumbers() {}

    /**
     * {@code 1.200 per kW}, where much of the world would read 1200.
     *
     * @param admitted whether the key would take a number in the amount's unit
     */
    static Optional<Problem> thousands(Value.Amount amount, Unit unit, DoublePredicate admitted) {
        // Datasheets give currents, voltages and resistances to three decimals.
        if (unit.dimension().current() != 0 || !admitted.test(1000 * amount.number())) {
            return Optional.empty();
        }
        return Stream.of(THOUSANDS, THOUSANDS_PER_KILOWATT)
                .map(pattern -> pattern.matcher(amount.text()))
                .filter(Matcher::matches)
                .findFirst()
                .map(number -> {
                    String whole = number.group(1) + number.group(2) + number.group(3);
                    String plain = Numbers.show(amount.number());
                    String decimal = (number.group(2).endsWith("0") ? plain : plain + "0") + number.group(3);
                    return doubt(amount, "the point marks decimals. If it separates thousands", whole, decimal);
                });
    }

    /** {@code 18.30 h}, which on a timetable is half past six. */
    static Optional<Problem> clock(Value.Amount amount) {
        Matcher time = CLOCK.matcher(amount.text());
        if (!time.matches()) {
            return Optional.empty();
        }
        double hours = Integer.parseInt(time.group(2)) + Double.parseDouble(time.group(3)) / MINUTES_PER_HOUR;
        String clock = time.group(1) + Numbers.show(hours) + time.group(4);
        String decimal = Numbers.show(amount.number()) + (time.group(3).endsWith("0") ? "" : "00") + time.group(4);
        String reading = "the decimals are a share of an hour. If they are " + time.group(3) + " minutes";
        return Optional.of(doubt(amount, reading, clock, decimal));
    }

    /** {@code discount = 0.5}, which is 50 % where the default is 5 %. */
    static Optional<Problem> share(Key<?> key, Value value) {
        if (!(value instanceof Value.Amount amount
                && amount.unit().isEmpty()
                && key.use() == Key.Use.DEFAULTED
                && ValueParser.parse(key.fallback(), value.place()) instanceof Value.Amount usual
                && "%".equals(usual.unit()))) {
            return Optional.empty();
        }
        double percent = Unit.ONE.convert(amount.number(), Unit.of("%"));
        if (usual.number() == 0 || percent / usual.number() < MAX_TIMES_DEFAULT) {
            return Optional.empty();
        }
        String read = Numbers.show(percent, "%");
        String meant = amount.text() + " %";
        String message = key.name() + " = " + amount.text() + " is read as " + read + ", far from the default of "
                + usual.text() + ". Write " + meant + " or " + read + ", whichever you mean.";
        return Optional.of(warning(amount, message, meant, read));
    }

    private static Problem doubt(Value.Amount amount, String reading, String other, String taken) {
        String message = "In " + amount.text() + " " + reading + ", write " + other + "; if not, write " + taken + ".";
        return warning(amount, message, other, taken);
    }

    private static Problem warning(Value.Amount amount, String message, String other, String taken) {
        return Problem.warning(Codes.AMBIGUOUS_NUMBER, amount.place(), message)
                .with(Fix.replaceWith(other))
                .with(Fix.replaceWith(taken));
    }
}
