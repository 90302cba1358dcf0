package org.sunvane.atmosphere;

import org.sunvane.core.settings.Described;

/**
 * Adapts a power curve to other air by moving each of its speeds v to v (ρ0/ρ)^q. Its powers stay as they are, so the
 * rated power is never scaled.
 */
public enum DensityCorrection implements Described {
    SVENNINGSEN(
            "q is 1/3 up to 7.5 m/s, 2/3 from 12.5 m/s and linear between (Svenningsen, 2010; WindPRO and windpowerlib)."),
    CUBE_ROOT("q is 1/3 at every speed, which keeps the power in the wind (IEC 61400-12-1, for pitch control)."),
    NONE("The curve is used as it is, whatever the density.");

    /** The speeds between which Svenningsen's exponent rises [m/s]. */
    static final double RAMP_START = 7.5;

    static final double RAMP_END = 12.5;

    /** A pass multiplies the error by ln(ρ0/ρ) v/15, which is about 0.1 at a site 1 km up. */
    private static final int MAX_PASSES = 100;

    private final String help;

    DensityCorrection(String help) {
        this.help = help;
    }

    @Override
    public String help() {
        return help;
    }

    /** @param logDensityRatio ln(ρ0/ρ) */
    double shift(double speed, double logDensityRatio) {
        return speed * Math.exp(logDensityRatio * exponent(speed));
    }

    /** The speed that {@link #shift} moves to the given one. */
    double unshift(double shifted, double logDensityRatio) {
        double speed = shifted;
        for (int pass = 0; pass < MAX_PASSES; pass++) {
            double next = shifted * Math.exp(-logDensityRatio * exponent(speed));
            if (Math.abs(next - speed) <= 1e-14 * speed) {
                break;
            }
            speed = next;
        }
        return speed;
    }

    private double exponent(double speed) {
        return switch (this) {
            case SVENNINGSEN -> (1 + Math.max(0, Math.min(1, (speed - RAMP_START) / (RAMP_END - RAMP_START)))) / 3;
            case CUBE_ROOT -> 1.0 / 3;
            case NONE -> 0;
        };
    }
}
