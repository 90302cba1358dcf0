package org.sunvane.radiation;

import static java.lang.Math.PI;
import static org.sunvane.core.unit.Constants.MEGASECONDS_PER_DAY;

import java.time.LocalDate;
import org.sunvane.core.problem.Require;

/**
 * The sun's course over one day, after Cooper (1969) and Klein (1977), as Katiyar et al. give it in eqs. 2 to 5. It holds at every latitude: polar night gives
 * no day and no radiation, polar day 24 hours. Refraction is ignored, and a leap year is divided by 365 like any other.
 *
 * @param declination north positive [rad]
 * @param sunsetAngle the hour angle of sunset, 0 to pi [rad]
 * @param extraterrestrial G0, the day's irradiation on a horizontal plane above the atmosphere [MJ/m²]
 */
public record SolarDay(double declination, double sunsetAngle, double extraterrestrial) {
    /** [W/m²] */
    public static final double SOLAR_CONSTANT = 1367;

    private static final double OBLIQUITY = Math.toRadians(23.45);
    private static final double ECCENTRICITY_TERM = 0.033;

    /**
     * @param latitude north positive, -90 to 90 [deg]
     * @param day of the year, 1 to 366
     */
    public static SolarDay of(double latitude, int day) {
        double phi = Math.toRadians(Require.between("latitude", latitude, -90, 90, "deg"));
        Require.between("day", day, 1, 366, "");
        double declination = OBLIQUITY * Math.sin(2 * PI * (284 + day) / 365); // eq. 4
        double sunset = Math.acos(Math.max(-1, Math.min(1, -Math.tan(phi) * Math.tan(declination)))); // eq. 3
        double distanceFactor = 1 + ECCENTRICITY_TERM * Math.cos(2 * PI * day / 365); // eq. 2, which prints 0.33
        double exposure = Math.cos(phi) * Math.cos(declination) * Math.sin(sunset)
                + sunset * Math.sin(phi) * Math.sin(declination);
        return new SolarDay(
                declination,
                sunset,
                MEGASECONDS_PER_DAY / PI * SOLAR_CONSTANT * distanceFactor * Math.max(0, exposure));
    }

    public static SolarDay of(double latitude, LocalDate date) {
        return of(latitude, date.getDayOfYear());
    }

    /** N0, from sunrise to sunset: eq. 5 [h]. */
    public double dayLength() {
        return 24 * sunsetAngle / PI;
    }
}
