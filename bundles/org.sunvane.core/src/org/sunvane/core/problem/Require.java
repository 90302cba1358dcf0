package org.sunvane.core.problem;

/**
 * Checks the arguments of library calls. Each returns its value, and rejects NaN and infinity with an
 * {@link IllegalArgumentException} that names the quantity, the value and the unit. What a user writes is checked
 * earlier, and reported as a {@link Problem}.
 */
public final class Require {
    private Require() {}

    public static double finite(String name, double value, String unit) {
        return check(true, name, value, unit, "finite");
    }

    public static double positive(String name, double value, String unit) {
        return check(value > 0, name, value, unit, "above 0");
    }

    public static double notNegative(String name, double value, String unit) {
        return check(value >= 0, name, value, unit, "0 or more");
    }

    public static double between(String name, double value, double low, double high, String unit) {
        boolean holds = value >= low && value <= high;
        return check(holds, name, value, unit, holds ? "" : "from " + Numbers.show(low) + " to " + Numbers.show(high));
    }

    public static void that(boolean holds, String message) {
        if (!holds) {
            throw new IllegalArgumentException(message);
        }
    }

    private static double check(boolean holds, String name, double value, String unit, String wanted) {
        if (!holds || !Double.isFinite(value)) {
            throw new IllegalArgumentException(name + " must be " + wanted + ", but is " + Numbers.show(value, unit));
        }
        return value;
    }
}
