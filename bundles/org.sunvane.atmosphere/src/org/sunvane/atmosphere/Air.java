package org.sunvane.atmosphere;

/**
 * The air at one place, or a mean of it.
 *
 * @param temperature [degC]
 * @param pressure of dry air and vapour together [hPa]
 * @param vapourPressure [hPa]
 * @param density [kg/m³]
 */
public record Air(double temperature, double pressure, double vapourPressure, double density) {
    /** At sea level in the standard atmosphere, which power curves usually assume [kg/m³]. */
    public static final double STANDARD_DENSITY = 1.225;

    /** The specific gas constant of dry air [J/(kg K)]. */
    static final double DRY_GAS_CONSTANT = 287.05;

    /** The specific gas constant of water vapour [J/(kg K)]. */
    static final double VAPOUR_GAS_CONSTANT = 461.495;
}
