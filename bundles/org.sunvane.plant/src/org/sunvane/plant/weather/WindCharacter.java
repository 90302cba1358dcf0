package org.sunvane.plant.weather;

import org.sunvane.core.problem.Require;

/**
 * What means do not tell about the wind.
 *
 * @param shape of the Weibull distribution of a month's hours; higher is steadier
 * @param persistence the time in which a weather system's hold on the wind falls to 1/e [h]
 * @param dailySwing the height of the mean daily wave, as a share of the mean speed
 * @param peak the solar time of that wave's top [h]
 */
public record WindCharacter(double shape, double persistence, double dailySwing, double peak) {
    /** The persistence matches the daily records of De Bilt, Hoorn and Valentia. */
    public static final WindCharacter USUAL = new WindCharacter(2, 28, 0.15, 14);

    public WindCharacter {
        Require.between("shape", shape, 1, 5, "");
        Require.positive("persistence", persistence, "h");
        Require.between("daily swing", dailySwing, 0, 0.5, "");
        Require.between("peak", peak, 0, 24, "h");
    }
}
