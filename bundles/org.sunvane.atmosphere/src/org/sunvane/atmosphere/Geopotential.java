package org.sunvane.atmosphere;

import org.sunvane.core.problem.Require;

/** Geometric height Z, and geopotential height H, in which gravity counts as constant. Both are above sea level [m]. */
public final class Geopotential {
    /** The radius that the U.S. Standard Atmosphere 1976 uses [m]. */
    private static final double EARTH = 6_356_766;

    private Geopotential() {}

    /** H = EZ / (E + Z). */
    public static double fromGeometric(double z) {
        Require.between("geometric height", z, -EARTH / 2, EARTH, "m");
        return EARTH * z / (EARTH + z);
    }

    /** Z = EH / (E - H). Thøgersen (2005), ch. 2 eq. 5, prints a plus. */
    public static double toGeometric(double h) {
        Require.between("geopotential height", h, -EARTH, EARTH / 2, "m");
        return EARTH * h / (EARTH - h);
    }
}
