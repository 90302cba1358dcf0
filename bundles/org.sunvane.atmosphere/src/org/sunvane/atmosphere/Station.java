package org.sunvane.atmosphere;

import java.util.List;
import org.sunvane.core.geo.GreatCircle;

/**
 * A climate station's long-term means.
 *
 * @param id its five-digit WMO number
 * @param latitude north positive [deg]
 * @param longitude east positive [deg]
 * @param elevation [m]
 * @param pressureSuspect whether its pressure is more than 35 hPa from the standard atmosphere's at its elevation
 * @param months January first
 */
public record Station(
        String id,
        String name,
        String country,
        double latitude,
        double longitude,
        double elevation,
        boolean pressureSuspect,
        Means year,
        List<Means> months) {

    /**
     * Means over a month or the year. The pressures are NaN where the station lacks them; the year has a value only if
     * every month has.
     *
     * @param temperature [degC]
     * @param pressure at the station [hPa]
     * @param vapourPressure [hPa]
     */
    public record Means(double temperature, double pressure, double vapourPressure) {}

    public Station {
        months = List.copyOf(months);
    }

    public boolean hasSoundPressure() {
        return !pressureSuspect && !Double.isNaN(year.pressure());
    }

    /** Along a great circle [km]. */
    public double distanceTo(double otherLatitude, double otherLongitude) {
        return GreatCircle.kilometres(latitude, otherLatitude, otherLongitude - longitude);
    }
}
