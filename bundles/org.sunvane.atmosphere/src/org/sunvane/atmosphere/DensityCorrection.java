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

    private final String help;

    DensityCorrection(String help) {
        this.help = help;
    }

    @Override
    public String help() {
        return help;
    }

    /** @param thinness ln(ρ0/ρ) */
    double shift(double speed, double thinness) {
        return switch (this) {
            case SVENNINGSEN -> speed * Math.exp(thinness * Math.max(1.0 / 3, Math.min(2.0 / 3, speed / 15 - 1.0 / 6)));
            case CUBE_ROOT -> speed * Math.exp(thinness / 3);
            case NONE -> speed;
        };
    }
}
