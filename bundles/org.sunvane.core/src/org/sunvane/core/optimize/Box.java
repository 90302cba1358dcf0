package org.sunvane.core.optimize;

import org.sunvane.core.problem.Require;

/** Finite bounds on each coordinate. Equal ends hold a coordinate fixed. The arrays must not change. */
public record Box(double[] lower, double[] upper) {
    public Box {
        Require.that(lower.length == upper.length && lower.length > 0, "A box needs both ends of each coordinate");
        for (int i = 0; i < lower.length; i++) {
            Require.finite("upper bound", upper[i], "");
            Require.between("lower bound", lower[i], -Double.MAX_VALUE, upper[i], "");
        }
    }

    public int size() {
        return lower.length;
    }

    /** The nearest value inside the box. */
    public double clip(int coordinate, double value) {
        return value < lower[coordinate] ? lower[coordinate] : value > upper[coordinate] ? upper[coordinate] : value;
    }
}
