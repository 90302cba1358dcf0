package org.sunvane.radiation.sun;

import java.util.List;

/** The sky of Perez, Ineichen, Seals, Michalsky and Stewart (1990), with their coefficients for all sites. */
final class Perez {
    private static final double KAPPA = 1.041;
    private static final double COS_85 = Math.cos(Math.toRadians(85));

    /** The coefficients for skies whose clearness is below a limit. */
    private record Bin(double limit, double f11, double f12, double f13, double f21, double f22, double f23) {}

    private static final List<Bin> BINS = List.of(
            new Bin(1.065, -0.008, 0.588, -0.062, -0.060, 0.072, -0.022),
            new Bin(1.230, 0.130, 0.683, -0.151, -0.019, 0.066, -0.029),
            new Bin(1.500, 0.330, 0.487, -0.221, 0.055, -0.064, -0.026),
            new Bin(1.950, 0.568, 0.187, -0.295, 0.109, -0.152, -0.014),
            new Bin(2.800, 0.873, -0.392, -0.362, 0.226, -0.462, 0.001),
            new Bin(4.500, 1.132, -1.237, -0.412, 0.288, -0.823, 0.056),
            new Bin(6.200, 1.060, -1.600, -0.359, 0.264, -1.127, 0.131),
            new Bin(Double.POSITIVE_INFINITY, 0.678, -0.327, -0.250, 0.156, -1.377, 0.251));

    private Perez() {}

    /** Zero while the sun is down, where the model has no air mass. */
    static SkyLight.Diffuse diffuse(Irradiance light, SunPosition sun, double cosZenith) {
        if (light.dhi() == 0 || !sun.isUp()) {
            return SkyLight.Diffuse.NONE;
        }
        double zenith = Math.toRadians(sun.apparentZenith());
        double zenithTerm = KAPPA * zenith * zenith * zenith;
        double brightness = light.dhi() * sun.airMass() / sun.extraterrestrial();
        Bin bin = bin((1 + light.dni() / light.dhi() + zenithTerm) / (1 + zenithTerm));
        double circumsolar = Math.max(0, bin.f11 + bin.f12 * brightness + bin.f13 * zenith);
        double horizon = bin.f21 + bin.f22 * brightness + bin.f23 * zenith;
        return new SkyLight.Diffuse(
                light.dhi() * (1 - circumsolar),
                light.dhi() * circumsolar / Math.max(cosZenith, COS_85),
                light.dhi() * horizon);
    }

    private static Bin bin(double clearness) {
        int index = 0;
        while (index < BINS.size() - 1 && clearness >= BINS.get(index).limit) {
            index++;
        }
        return BINS.get(index);
    }
}
