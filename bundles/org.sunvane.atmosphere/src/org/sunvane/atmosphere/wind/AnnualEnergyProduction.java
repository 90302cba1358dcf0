package org.sunvane.atmosphere.wind;

import static org.sunvane.core.unit.Constants.HOURS_PER_YEAR;

import org.sunvane.atmosphere.Air;
import org.sunvane.atmosphere.Turbine;
import org.sunvane.core.run.Progress;

/**
 * One turbine's gross annual energy production (AEP), for a year of 365 days.
 *
 * @param power its mean output in the site's air [kW]
 * @param standardPower the same at 1.225 kg/m³ [kW]
 */
public record AnnualEnergyProduction(Turbine turbine, MonthlyMean power, MonthlyMean standardPower) {
    /** @param factor the speed at the hub over that of the climate */
    public static AnnualEnergyProduction of(
            Turbine turbine, WindClimate climate, double factor, WindClimate.Densities air, Progress progress) {
        return new AnnualEnergyProduction(
                turbine,
                climate.power(turbine, factor, air, progress),
                climate.power(turbine, factor, month -> Air.STANDARD_DENSITY, progress));
    }

    /** [kWh] */
    public double energy() {
        return power.year() * HOURS_PER_YEAR;
    }

    /** [kWh] */
    public double standardEnergy() {
        return standardPower.year() * HOURS_PER_YEAR;
    }

    public double capacityFactor() {
        return power.year() / turbine.ratedPower();
    }
}
