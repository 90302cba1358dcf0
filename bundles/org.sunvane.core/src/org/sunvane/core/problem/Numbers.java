package org.sunvane.core.problem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Set;

/** Writes numbers for people, the same way in every locale. */
public final class Numbers {
    private static final int DEFAULT_DIGITS = 6;
    private static final double WHOLE_DIGITS_KEPT_BELOW = 1e12;
    private static final Set<String> PLURAL_UNITS =
            Set.of("minutes", "hours", "days", "weeks", "months", "years", "knots", "degrees");

    private Numbers() {}

    /** Up to six significant digits, with no trailing zeros. */
    public static String show(double value) {
        return significant(value, DEFAULT_DIGITS);
    }

    public static String show(double value, String unit) {
        return withUnit(show(value), unit);
    }

    /** A unit that is a word takes the singular after 1. */
    public static String withUnit(String number, String unit) {
        if ("1".equals(number) && PLURAL_UNITS.contains(unit)) {
            return "1 " + unit.substring(0, unit.length() - 1);
        }
        return unit.isEmpty() ? number : number + " " + unit;
    }

    /** Rounds to significant digits, but never within the whole part; very small and large values get an exponent. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NaN" : value > 0 ? "infinity" : "-infinity";
        }
        double size = Math.abs(value);
        if (size >= Math.pow(10, digits) && size < WHOLE_DIGITS_KEPT_BELOW) {
            return fixed(value, 0);
        }
        return size >= 1e-3 && size < WHOLE_DIGITS_KEPT_BELOW ? plain(value, digits) : scientific(value, digits);
    }

    /** A finite value to significant digits, with no exponent: 0.0005. */
    public static String plain(double value, int digits) {
        return rounded(value, digits).toPlainString();
    }

    /** A finite value to significant digits, with an exponent unless that is zero: 5e-4. */
    public static String scientific(double value, int digits) {
        BigDecimal rounded = rounded(value, digits);
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString()
                + (exponent == 0 ? "" : "e" + exponent);
    }

    private static BigDecimal rounded(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    }

    /** A set number of decimals; never "-0.0". */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                : show(value);
    }

    /** A whole number with thousands marked: 151,249. */
    public static String grouped(double value) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%,d", Math.round(value)) : show(value);
    }

    /** A fraction as "12.3 %". */
    public static String percent(double fraction) {
        return significant(100 * fraction, 3) + " %";
    }

    /** "1 row", "1,200 rows". */
    public static String count(long count, String noun) {
        return grouped(count) + " " + noun + (count == 1 ? "" : "s");
    }
}
