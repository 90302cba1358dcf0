package org.sunvane.radiation.sun;

import java.util.function.ToDoubleFunction;
import org.sunvane.core.settings.Described;

/** The incidence angle modifier (IAM): how much more a module's glass reflects as light arrives at a slant. */
public enum Reflection implements Described {
    NONE("Light counts in full at every angle."),
    PHYSICAL("Fresnel reflection and absorption in 2 mm of uncoated glass (De Soto et al., 2006)."),
    MARTIN_RUIZ("The curve of Martin and Ruiz (2001) for clean glass, with an angular loss factor of 0.16."),
    ASHRAE("The ASHRAE curve with b0 = 0.05. It is poor beyond 80 degrees.");

    private static final double REFRACTIVE_INDEX = 1.526;
    /** Extinction of 4 per metre, over 2 mm. */
    private static final double OPTICAL_DEPTH = 4 * 0.002;

    private static final double ANGULAR_LOSS = 0.16;
    private static final double B0 = 0.05;
    private static final double NORMAL_TRANSMITTANCE = transmittance(1);

    private final String help;

    Reflection(String help) {
        this.help = help;
    }

    @Override
    public String help() {
        return help;
    }

    /**
     * The incidence angle modifier: light that reaches the cells, as a share of what would at normal incidence.
     *
     * @param incidence from the plane's normal [deg]
     */
    public double modifier(double incidence) {
        double cosine = incidence < 90 ? Math.cos(Math.toRadians(incidence)) : 0;
        return switch (this) {
            case NONE -> 1;
            case PHYSICAL -> transmittance(cosine) / NORMAL_TRANSMITTANCE;
            case MARTIN_RUIZ -> Math.expm1(-cosine / ANGULAR_LOSS) / Math.expm1(-1 / ANGULAR_LOSS);
            case ASHRAE -> Math.max(0, 1 - B0 * (1 / cosine - 1));
        };
    }

    /**
     * The irradiance that the cells can use [W/m²]. Light from the sky and from the ground each arrive at the equivalent
     * angle of Brandemuehl and Beckman (1980).
     */
    public double effective(PlaneIrradiance light, Plane plane) {
        return on(plane).applyAsDouble(light);
    }

    /** {@link #effective} for one plane and many moments. */
    public ToDoubleFunction<PlaneIrradiance> on(Plane plane) {
        double tilt = plane.tilt();
        double sky = modifier(59.7 - 0.1388 * tilt + 0.001497 * tilt * tilt);
        double ground = modifier(90 - 0.5788 * tilt + 0.002693 * tilt * tilt);
        return light -> light.beam() * modifier(light.incidence()) + light.sky() * sky + light.ground() * ground;
    }

    private static double transmittance(double cosOutside) {
        double n = REFRACTIVE_INDEX;
        double cosInside = Math.sqrt(1 - (1 - cosOutside * cosOutside) / (n * n));
        double perpendicular = (cosOutside - n * cosInside) / (cosOutside + n * cosInside);
        double parallel = (cosInside - n * cosOutside) / (cosInside + n * cosOutside);
        return (1 - (perpendicular * perpendicular + parallel * parallel) / 2) * Math.exp(-OPTICAL_DEPTH / cosInside);
    }
}
