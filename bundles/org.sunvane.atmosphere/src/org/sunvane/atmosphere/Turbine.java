package org.sunvane.atmosphere;

/** A wind turbine's electrical output. */
public sealed interface Turbine permits CurveTurbine, CatalogueTurbine, RotorTurbine {
    /**
     * The output [kW], which is negative where a curve shows standby consumption.
     *
     * @param wind at the hub, as a mean over an hour or less [m/s]
     * @param density of the air at the hub [kg/m³]
     */
    double power(double wind, double density);

    /** What its size and its capacity factor refer to [kW]. */
    double ratedPower();

    /**
     * The rising speeds [m/s] at which the output has a kink or a jump. It is smooth between them, and zero below the
     * first and above the last.
     */
    double[] knots(double density);
}
