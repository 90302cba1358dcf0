package org.sunvane.atmosphere;

import static org.sunvane.core.unit.Constants.ZERO_CELSIUS;

/** The CIPM-2007 equation (Picard et al., Metrologia 45, 2008). Temperatures t are in degC and pressures p in Pa. */
final class Cipm2007 {
    private static final double GAS_CONSTANT = 8.314472;
    private static final double DRY_MOLAR_MASS = 28.96546e-3;
    private static final double WATER_MOLAR_MASS = 18.01528e-3;

    private Cipm2007() {}

    /** The saturation pressure of pure vapour, times the enhancement factor for vapour in air [Pa]. */
    static double saturation(double t, double p) {
        double kelvin = t + ZERO_CELSIUS;
        double pure = Math.exp((1.2378847e-5 * kelvin - 1.9121316e-2) * kelvin + 33.93711047 - 6.3431645e3 / kelvin);
        return pure * (1.00062 + 3.14e-8 * p + 5.6e-7 * t * t);
    }

    /** @param x the mole fraction of vapour */
    static double density(double t, double p, double x) {
        double ratio = p / (t + ZERO_CELSIUS);
        double second = 1.58123e-6
                - 2.9331e-8 * t
                + 1.1043e-10 * t * t
                + (5.707e-6 - 2.051e-8 * t) * x
                + (1.9898e-4 - 2.376e-6 * t) * x * x;
        double compressibility = 1 - ratio * second + ratio * ratio * (1.83e-11 - 0.765e-8 * x * x);
        return ratio * (DRY_MOLAR_MASS - x * (DRY_MOLAR_MASS - WATER_MOLAR_MASS)) / (compressibility * GAS_CONSTANT);
    }
}
