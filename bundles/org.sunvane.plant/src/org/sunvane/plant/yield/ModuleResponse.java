package org.sunvane.plant.yield;

import org.sunvane.core.problem.Require;
import org.sunvane.pv.DeSoto;

/** How a module's maximum power follows irradiance and temperature. */
@FunctionalInterface
public interface ModuleResponse {
    /**
     * Power as a share of that at 1000 W/m² and 25 °C.
     *
     * @param irradiance that reaches the cells; above 0 [W/m²]
     * @param cellTemperature [°C]
     */
    double relativePower(double irradiance, double cellTemperature);

    /**
     * A maximum power point.
     *
     * @param relative the power, as a share of that at 1000 W/m² and 25 °C
     * @param voltage of one module; NaN if the model has none [V]
     */
    record MaximumPower(double relative, double voltage) {
        static final MaximumPower DARK = new MaximumPower(0, 0);
    }

    /** {@link #relativePower} with its voltage. */
    default MaximumPower maximumPower(double irradiance, double cellTemperature) {
        return new MaximumPower(relativePower(irradiance, cellTemperature), Double.NaN);
    }

    /** The maximum power of a diode model, such as a fit's or the CEC model of a listed module. */
    static ModuleResponse of(DeSoto model) {
        return new DiodeResponse(model);
    }

    /**
     * Power in proportion to the light, as in PVWatts (Dobos, 2014).
     *
     * @param coefficient the change of power with temperature, such as -0.004 [1/K]
     */
    static ModuleResponse rated(double coefficient) {
        Require.finite("temperature coefficient", coefficient, "1/K");
        return (irradiance, cell) -> irradiance / 1000 * Math.max(0, 1 + coefficient * (cell - 25));
    }
}
