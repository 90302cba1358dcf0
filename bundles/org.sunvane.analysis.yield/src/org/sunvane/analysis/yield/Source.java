package org.sunvane.analysis.yield;

import static org.sunvane.core.unit.Constants.HOURS_PER_YEAR;

import org.sunvane.analysis.supply.YieldProfile;
import org.sunvane.core.result.Figure;
import org.sunvane.core.settings.Settings;
import org.sunvane.plant.yield.EnergySeries;

/**
 * PV or wind, with its size.
 *
 * @param settings of its inner block
 * @param size rated [kW]
 * @param energy of the whole source [kW]
 */
record Source(SourceKeys keys, Settings settings, YieldProfile profile, double size, EnergySeries energy) {
    static Source of(SourceKeys keys, Settings settings, YieldProfile profile, double size) {
        EnergySeries perKw = new EnergySeries(YieldProfile.frame(profile.timeline()), profile.perKw());
        return new Source(keys, settings, profile, size, perKw.times(size));
    }

    /** [kWh/kW] */
    double specificYield() {
        return energy.yearly() / size;
    }

    double capacityFactor() {
        return specificYield() / HOURS_PER_YEAR;
    }

    /** A figure whose id and label open with the source's. */
    Figure figure(String id, String label, double value, String unit) {
        return Figure.of(keys.id() + "_" + id, keys.label() + " " + label, value, unit);
    }

    /** "12,345 kWh", to four significant digits where it is small. */
    static String kilowattHours(double energy) {
        return Figure.of("energy", "", energy, "kWh").text();
    }
}
