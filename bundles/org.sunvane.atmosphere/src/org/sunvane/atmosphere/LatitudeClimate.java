package org.sunvane.atmosphere;

import org.sunvane.core.problem.Require;

/**
 * The yearly mean temperature at sea level from latitude alone. Both relations are least-squares fits to the 2004-2020
 * means of CLIMAT stations up to 1500 m (Deutscher Wetterdienst), reduced to sea level at 6.5 K/km.
 */
public enum LatitudeClimate {
    /** 35 to 72 N and 25 W to 32 E, which the Gulf Stream warms. */
    EUROPE(1.04),
    /** The rest of the world, by a table of latitudes. */
    ELSEWHERE(2.70);

    /** At every 10 degrees from 80 S to 80 N [degC]. */
    private static final double[] ZONAL = {
        -20.6, -11.0, -0.4, 8.6, 13.7, 21.1, 26.3, 27.6, 27.2, 29.2, 28.6, 23.9, 15.4, 6.2, 0.0, -8.7, -11.7
    };

    /** Nearer the poles than this, the value at this latitude serves [deg]. */
    public static final double LAST_LATITUDE = 80;

    private final double scatter;

    LatitudeClimate(double scatter) {
        this.scatter = scatter;
    }

    /** The relation for a place; north and east are positive [deg]. */
    public static LatitudeClimate of(double latitude, double longitude) {
        return spansEurope(latitude) && longitude >= -25 && longitude <= 32 ? EUROPE : ELSEWHERE;
    }

    /** Whether the longitude decides between the relations. */
    public static boolean spansEurope(double latitude) {
        return latitude >= 35 && latitude <= 72;
    }

    /** The RMS error at the stations that were fitted [K]. */
    public double scatter() {
        return scatter;
    }

    /** [degC] */
    public double seaLevelTemperature(double latitude) {
        Require.between("latitude", latitude, -90, 90, "deg");
        if (this == EUROPE) {
            return 39.64 - 0.552 * latitude;
        }
        double position = (Math.max(-LAST_LATITUDE, Math.min(LAST_LATITUDE, latitude)) + LAST_LATITUDE) / 10;
        int below = Math.min(ZONAL.length - 2, (int) position);
        return ZONAL[below] + (position - below) * (ZONAL[below + 1] - ZONAL[below]);
    }
}
