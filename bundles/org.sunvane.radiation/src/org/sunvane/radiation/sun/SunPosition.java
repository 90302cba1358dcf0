package org.sunvane.radiation.sun;

/**
 * Where the sun stands, seen from a place on the ground. Angles are in degrees.
 *
 * @param zenith from the vertical, without refraction
 * @param apparentZenith the same, as the air's refraction makes it appear
 * @param azimuth clockwise from north
 * @param extraterrestrial irradiance above the atmosphere, on a plane that faces the sun [W/m²]
 */
public record SunPosition(double zenith, double apparentZenith, double azimuth, double extraterrestrial) {
    /** Whether the sun's centre appears above the horizon. */
    public boolean isUp() {
        return apparentZenith <= 90;
    }

    /** The cosine of the true zenith angle; negative at night. */
    public double cosZenith() {
        return Math.cos(Math.toRadians(zenith));
    }

    /** Irradiance on a horizontal plane above the atmosphere [W/m²]. */
    public double extraterrestrialHorizontal() {
        return extraterrestrial * Math.max(0, cosZenith());
    }

    /** Relative optical air mass after Kasten and Young (1989); NaN unless the sun {@link #isUp}. */
    public double airMass() {
        return isUp() ? 1 / (cosApparentZenith() + 0.50572 * Math.pow(96.07995 - apparentZenith, -1.6364)) : Double.NaN;
    }

    double cosApparentZenith() {
        return Math.cos(Math.toRadians(apparentZenith));
    }
}
