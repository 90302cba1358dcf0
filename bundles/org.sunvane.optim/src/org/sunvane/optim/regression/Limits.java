package org.sunvane.optim.regression;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sunvane.core.problem.Require;

/** Bounds on each parameter, which may be infinite. Equal ends hold a parameter fixed. The arrays must not change. */
public record Limits(double[] lower, double[] upper) {
    public Limits {
        Require.that(lower.length == upper.length, "Each parameter needs both its bounds");
        for (int i = 0; i < lower.length; i++) {
            Require.that(lower[i] <= upper[i], "The bounds of a parameter are reversed");
        }
    }

    public int size() {
        return lower.length;
    }

    /** The indices of the parameters that are not fixed. */
    public int[] free() {
        return IntStream.range(0, size()).filter(i -> lower[i] < upper[i]).toArray();
    }

    /** The nearest value within a parameter's bounds. */
    public double clip(int parameter, double value) {
        return Math.max(lower[parameter], Math.min(upper[parameter], value));
    }

    public boolean isOnBound(int parameter, double value) {
        return value == lower[parameter] || value == upper[parameter];
    }

    /**
     * The free parameters, less those that the residuals press against a bound.
     *
     * @see LeastSquares#residuals
     */
    public int[] moving(double[] at, double[][] derivatives, double[] residuals) {
        return Arrays.stream(free())
                .filter(i -> !isActiveBound(i, at[i], derivatives[i], residuals))
                .toArray();
    }

    private boolean isActiveBound(int parameter, double value, double[] derivatives, double[] residuals) {
        if (value > lower[parameter] && value < upper[parameter]) {
            return false;
        }
        double upwards = 0;
        for (int i = 0; i < residuals.length; i++) {
            upwards += derivatives[i] * residuals[i];
        }
        return value == upper[parameter] ? upwards > 0 : upwards < 0;
    }
}
