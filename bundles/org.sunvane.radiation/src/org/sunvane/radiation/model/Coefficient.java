package org.sunvane.radiation.model;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.sunvane.core.problem.Require;

/**
 * A number that a fit finds. Bounds may be infinite; equal ones hold it fixed.
 *
 * @param start a typical value; if a nonlinear formula lacks one, the fit looks for a start itself
 * @param statistic takes the coefficient from the observed values of the target, in place of least squares
 */
public record Coefficient(
        String name, double lower, double upper, OptionalDouble start, Optional<ToDoubleFunction<double[]>> statistic)
        implements Term {
    public Coefficient {
        Require.that(lower <= upper, "The bounds of " + name + " are reversed");
    }

    public static Coefficient named(String name) {
        return new Coefficient(
                name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, OptionalDouble.empty(), Optional.empty());
    }

    public Coefficient within(double low, double high) {
        return new Coefficient(name, low, high, start, statistic);
    }

    public Coefficient near(double typical) {
        return new Coefficient(name, lower, upper, OptionalDouble.of(typical), statistic);
    }

    public Coefficient takenAs(ToDoubleFunction<double[]> rule) {
        return new Coefficient(name, lower, upper, start, Optional.of(rule));
    }

    public boolean isFixed() {
        return lower == upper;
    }

    /** Whether least squares decides it. */
    public boolean isFree() {
        return !isFixed() && statistic.isEmpty();
    }

    /** The nearest value within the bounds. */
    public double clip(double value) {
        return Math.max(lower, Math.min(upper, value));
    }
}
