package org.sunvane.pv.fit;

import java.util.Arrays;

/**
 * A set of parameters with what the model does there, kept so that the next step needs no new exponentials.
 *
 * <p>The equation is linear in Iph, 1/Rsh and each I0, which stand in that order in {@link #linear}. Rs and each
 * q/(n k T) decide the shape of the exponentials, and stand in {@link #shape}.
 */
final class Trial {
    static final int PHOTOCURRENT = 0;
    static final int SHUNT = 1;
    static final int SATURATION = 2;
    static final int SERIES = 0;
    static final int STEEPNESS = 1;

    final double[] linear;
    final double[] shape;
    /** At each point, the current that stands inside the equation: the measured one, or the solved one. */
    final double[] current;
    /** The objective's error if that current were the model's. */
    final double[] offset;
    /** The change of the objective's error with the misfit of the equation. */
    final double[] weight;

    final double[] error;
    /** Each diode's exp(x) - 1. */
    final double[][] growth;
    /** The sum of the squared errors. */
    double cost = Double.POSITIVE_INFINITY;

    Trial(int points, int diodes) {
        linear = new double[SATURATION + diodes];
        shape = new double[STEEPNESS + diodes];
        current = new double[points];
        offset = new double[points];
        weight = new double[points];
        error = new double[points];
        growth = new double[diodes][points];
    }

    /** Takes over another trial, which may have fewer diodes; the further ones then carry nothing. */
    void copy(Trial other) {
        Arrays.fill(linear, 0);
        copy(other.linear, linear);
        copy(other.shape, shape);
        copy(other.error, error);
        for (int j = 0; j < other.growth.length; j++) {
            copy(other.growth[j], growth[j]);
        }
        copyLinearisation(other);
        cost = other.cost;
    }

    void copyLinearisation(Trial other) {
        copy(other.current, current);
        copy(other.offset, offset);
        copy(other.weight, weight);
    }

    private static void copy(double[] from, double[] to) {
        System.arraycopy(from, 0, to, 0, from.length);
    }
}
