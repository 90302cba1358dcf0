package org.sunvane.pv;

import static org.sunvane.core.unit.Constants.ZERO_CELSIUS;

import org.sunvane.core.problem.Require;

/**
 * The irradiance and temperature that a device sees.
 *
 * @param irradiance [W/m²]
 * @param temperature of the cells [°C]
 */
public record Conditions(double irradiance, double temperature) {
    /** Standard test conditions, which datasheets refer to. */
    public static final Conditions STANDARD = new Conditions(1000, 25);

    /** k/q, exact in the SI since 2019 [V/K]. */
    private static final double VOLTS_PER_KELVIN = 1.380649e-23 / 1.602176634e-19;

    public Conditions {
        Require.notNegative("irradiance", irradiance, "W/m2");
        irradiance = Math.abs(irradiance); // Loggers write -0.0 at night.
        Require.positive("temperature", temperature + ZERO_CELSIUS, "K");
    }

    /** kT/q [V] at a temperature [°C]. */
    public static double thermalVoltage(double temperature) {
        return VOLTS_PER_KELVIN * (temperature + ZERO_CELSIUS);
    }
}
