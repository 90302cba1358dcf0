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

    /** The yearly mean, reduced to sea level at the standard lapse rate [degC]. */
    public double seaLevelTemperature() {
        return year.temperature() + AirColumn.STANDARD_LAPSE_RATE * elevation / 1000;
    }

    /** The yearly mean, reduced to sea level through dry air at the standard lapse rate [hPa]. Needs a plausible pressure. */
    public double seaLevelPressure() {
        return AirColumn.of(year.temperature(), elevation)
                .withPressure(year.pressure(), elevation)
                .at(0)
                .pressure();
    }

    /** The direction in which it lies from a place, along a great circle and clockwise from north [rad]. */
    public double bearingFrom(double otherLatitude, double otherLongitude) {
        double from = Math.toRadians(otherLatitude);
        double to = Math.toRadians(latitude);
        double east = Math.toRadians(longitude - otherLongitude);
        return Math.atan2(
                Math.sin(east) * Math.cos(to),
                Math.cos(from) * Math.sin(to) - Math.sin(from) * Math.cos(to) * Math.cos(east));
    }

    /** Along a great circle [km]. */
    public double distanceTo(double otherLatitude, double otherLongitude) {
        return GreatCircle.kilometres(latitude, otherLatitude, otherLongitude - longitude);
    }
}
