package org.sunvane.core.settings;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.service.Catalog;
import org.sunvane.core.unit.Unit;
import org.sunvane.core.unit.Units;

/** A number, written in any unit that fits and read in the key's own. Limits are in the key's unit. */
public final class NumberType implements ValueType<Double> {
    /** What sort of number it is. */
    enum Sort {
        QUANTITY,
        /** A degree Celsius counts as a kelvin. */
        DIFFERENCE,
        /** Written as 0.2 or 20 %, and shown in per cent. */
        FRACTION,
        WHOLE
    }

    private record Limits(double low, boolean lowIncluded, double high) {}

    private static final int LIMIT_DIGITS = 6;

    private final Unit unit;
    private final Sort sort;
    private final Limits limits;
    private final String advice;

    NumberType(Unit unit, Sort sort) {
        this(unit, sort, new Limits(Double.NEGATIVE_INFINITY, true, Double.POSITIVE_INFINITY), "");
    }

    private NumberType(Unit unit, Sort sort, Limits limits, String advice) {
        this.unit = unit;
        this.sort = sort;
        this.limits = limits;
        this.advice = advice;
    }

    public NumberType atLeast(double low) {
        return new NumberType(unit, sort, new Limits(low, true, limits.high), advice);
    }

    public NumberType above(double low) {
        return new NumberType(unit, sort, new Limits(low, false, limits.high), advice);
    }

    public NumberType atMost(double high) {
        return new NumberType(unit, sort, new Limits(limits.low, limits.lowIncluded, high), advice);
    }

    public NumberType between(double low, double high) {
        return atLeast(low).atMost(high);
    }

    /** A sentence that ends the message about a value out of range, such as its likely cause. */
    public NumberType advising(String sentence) {
        return new NumberType(unit, sort, limits, sentence);
    }

    /** {@code a .. b}, or one value for both ends. */
    public ValueType<Range> range() {
        return new RangeType(this, false, false);
    }

    /** Like {@link #range}, and its upper end may be {@code infinite}. */
    public ValueType<Range> openRange() {
        return new RangeType(this, false, true);
    }

    /** Like {@link #range}, and it may have a {@code step}. */
    public ValueType<Range> grid() {
        return new RangeType(this, true, false);
    }

    /**
     * An angle whose sign may be written as a letter after it, as in {@code 34.9° S}.
     *
     * @param positive N or E
     * @param negative S or W
     */
    public ValueType<Double> signedBy(char positive, char negative) {
        return new CoordinateType(this, positive, negative);
    }

    /** The type of a step between two such numbers. */
    NumberType step() {
        return new NumberType(unit, sort == Sort.QUANTITY ? Sort.DIFFERENCE : sort).above(0);
    }

    @Override
    public Form form(Catalog catalog) {
        String kind = switch (sort) {
            case WHOLE -> "a whole number";
            case FRACTION -> "a share";
            default -> Units.kindOf(unit);
        };
        String allowed = allowed();
        return Form.of(allowed.isEmpty() ? kind : kind + " (" + allowed + ")")
                .withUnits(sort == Sort.FRACTION ? List.of("%") : isPlain() ? List.of() : Units.usual(unit));
    }

    @Override
    public boolean suits(Value value, Reading reading) {
        return value instanceof Value.Amount amount
                && written(amount).isPresent()
                && (sort != Sort.WHOLE || amount.unit().isEmpty());
    }

    @Override
    public Double read(Value value, Reading reading) {
        if (!suits(value, reading)) {
            throw Mismatch.of(this, value, reading);
        }
        Value.Amount amount = (Value.Amount) value;
        Unit from = written(amount).orElseThrow();
        double number = converted(amount.number(), from);
        if (!admits(number)) {
            throw outOfRange(amount, number, reading).stop();
        }
        if (sort == Sort.WHOLE && number != Math.rint(number)) {
            String message = reading.key() + " must be a whole number, but is " + amount.text() + ".";
            throw Problem.error(Codes.NOT_WHOLE, amount.place(), message).stop();
        }
        AmbiguousNumbers.thousands(amount, from, other -> admits(converted(other, from)))
                .or(() -> AmbiguousNumbers.clock(amount))
                .ifPresent(reading.warnings());
        return number;
    }

    private double converted(double number, Unit from) {
        return sort == Sort.DIFFERENCE
                ? withoutOffset(from).convert(number, withoutOffset(unit))
                : from.convert(number, unit);
    }

    private Problem outOfRange(Value.Amount amount, double number, Reading reading) {
        String wanted = Double.isFinite(number) ? allowed() : "finite";
        String message = reading.key() + " must be " + wanted + ", but is " + amount.text() + ".";
        if (sort == Sort.FRACTION && amount.unit().isEmpty() && admits(number / 100)) {
            return Problem.error(Codes.OUT_OF_RANGE, amount.place(), message + " For per cent, add %.")
                    .with(Fix.replaceWith(amount.text() + " %"));
        }
        String remedy = advice.isEmpty() ? isPlain() ? "Check the value." : "Check the value and its unit." : advice;
        return Problem.error(Codes.OUT_OF_RANGE, amount.place(), message + " " + remedy);
    }

    private boolean admits(double number) {
        return Double.isFinite(number)
                && (number > limits.low || limits.lowIncluded && number == limits.low)
                && number <= limits.high;
    }

    private String allowed() {
        boolean capped = Double.isFinite(limits.high);
        if (!Double.isFinite(limits.low)) {
            return capped ? "at most " + show(limits.high, RoundingMode.FLOOR) : "";
        }
        if (limits.lowIncluded) {
            return capped
                    ? "from " + show(limits.low, RoundingMode.CEILING) + " to " + show(limits.high, RoundingMode.FLOOR)
                    : "at least " + show(limits.low, RoundingMode.CEILING);
        }
        return "above " + show(limits.low, RoundingMode.CEILING)
                + (capped ? " and at most " + show(limits.high, RoundingMode.FLOOR) : "");
    }

    /** A limit in a form that a study may write: in a usual unit in which it is round, or else rounded inwards. */
    private String show(double limit, RoundingMode inwards) {
        double number = sort == Sort.FRACTION ? 100 * limit : limit;
        String symbol = sort == Sort.FRACTION ? "%" : unit.symbol();
        if (isRound(number)) {
            return Numbers.show(number, symbol);
        }
        return Units.usual(unit).stream()
                .map(Unit::of)
                .filter(other -> sort == Sort.QUANTITY && !isPlain() && isRound(unit.convert(limit, other)))
                .findFirst()
                .map(other -> Numbers.show(unit.convert(limit, other), other.symbol()))
                .orElseGet(() -> Numbers.show(
                        BigDecimal.valueOf(number)
                                .round(new MathContext(LIMIT_DIGITS, inwards))
                                .doubleValue(),
                        symbol));
    }

    private static boolean isRound(double number) {
        return Math.abs(Double.parseDouble(Numbers.show(number)) - number) <= 4 * Math.ulp(number);
    }

    private boolean isPlain() {
        return unit.symbol().isEmpty();
    }

    private Optional<Unit> written(Value.Amount amount) {
        return amount.unit().isEmpty() && !isPlain()
                ? Optional.empty()
                : Unit.parse(amount.unit()).filter(unit::convertsTo);
    }

    private static Unit withoutOffset(Unit unit) {
        return new Unit(unit.symbol(), unit.dimension(), unit.factor(), 0);
    }
}
