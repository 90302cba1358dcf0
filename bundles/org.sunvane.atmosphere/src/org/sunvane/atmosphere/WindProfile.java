package org.sunvane.atmosphere;

import org.sunvane.core.problem.Require;

/** How wind speed grows with height over level ground. */
public sealed interface WindProfile {
    /** The speed at one height over that at another; both are above the ground [m]. */
    double factor(double from, double to);

    /**
     * The log law of neutral air, v ~ ln(z/z0). It holds well above z0, and up to about 100 m.
     *
     * @param roughness z0 [m]
     */
    record Logarithmic(double roughness) implements WindProfile {
        public Logarithmic {
            Require.positive("roughness", roughness, "m");
        }

        @Override
        public double factor(double from, double to) {
            Require.that(from > roughness && to > roughness, "The log law needs heights above the roughness length");
            return Math.log(to / roughness) / Math.log(from / roughness);
        }
    }

    /** Hellmann's power law, v ~ z^exponent; 1/7 suits open land. */
    record PowerLaw(double exponent) implements WindProfile {
        public PowerLaw {
            Require.finite("shear exponent", exponent, "");
        }

        @Override
        public double factor(double from, double to) {
            return Math.pow(Require.positive("height", to, "m") / Require.positive("height", from, "m"), exponent);
        }
    }
}
