package org.sunvane.optim;

/**
 * The cosine of an angle given in whole turns. The swarms take several for each evaluation; this one has no branch, and
 * unlike {@link Math#cos} gives the same bits on every processor, so that a seed means the same run everywhere.
 */
final class Turns {
    private Turns() {}

    /** cos(2 pi turns), within 1e-15: the Taylor series of the sine of the complementary angle, at most pi/2. */
    static double cos(double turns) {
        double x = 2 * Math.PI * (0.25 - Math.abs(turns - Math.rint(turns)));
        double x2 = x * x;
        double x4 = x2 * x2;
        double x8 = x4 * x4;
        double low = 1 - x2 * (1.0 / 6) + x4 * (1.0 / 120 - x2 * (1.0 / 5040));
        double middle =
                1.0 / 362_880 - x2 * (1.0 / 39_916_800) + x4 * (1.0 / 6_227_020_800L - x2 * (1.0 / 1_307_674_368_000L));
        double high = 1.0 / 355_687_428_096_000L - x2 * (1.0 / 121_645_100_408_832_000L);
        return x * (low + x8 * (middle + x8 * high));
    }
}
