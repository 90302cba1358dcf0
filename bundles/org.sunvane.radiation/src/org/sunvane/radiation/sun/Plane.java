package org.sunvane.radiation.sun;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;

import org.sunvane.core.problem.Require;

/**
 * A fixed, unshaded plane over level ground.
 *
 * @param tilt from the horizontal, 0 to 90 [deg]
 * @param azimuth the way it faces, clockwise from north [deg]
 */
public record Plane(double tilt, double azimuth) {
    public Plane {
        Require.between("tilt", tilt, 0, 90, "deg");
        Require.between("azimuth", azimuth, 0, 360, "deg");
    }

    /**
     * Transposes light to this plane. The beam is kept even if the sun is just below the horizon, since the light of a
     * sunrise hour may all come after its middle.
     *
     * @param albedo the share of light that the ground reflects
     */
    public PlaneIrradiance receive(Irradiance light, SunPosition sun, SkyModel sky, double albedo) {
        double zenith = toRadians(sun.apparentZenith());
        double cosIncidence = cos(zenith) * cos(toRadians(tilt))
                + sin(zenith) * sin(toRadians(tilt)) * cos(toRadians(sun.azimuth() - azimuth));
        double facing = Math.max(0, cosIncidence);
        return new PlaneIrradiance(
                light.dni() * facing,
                sky.diffuse(this, light, sun, facing),
                light.ghi() * albedo * (1 - skyView()),
                Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, cosIncidence)))));
    }

    /** The share of the plane's view that is sky. */
    double skyView() {
        return (1 + cos(toRadians(tilt))) / 2;
    }
}
