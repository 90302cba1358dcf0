package org.sunvane.pv.circuit;

import java.util.stream.IntStream;

/**
 * The exponential that fits spend their time in, from a table and a short series. Unlike {@link Math#exp} it is inlined
 * into their loops, and gives the same bits on every processor, so that a seed means the same run everywhere.
 */
public final class Exponential {
    /** Exponents are held below the overflow of a double, which comes at 709.8. */
    public static final double LARGEST = 700;

    private static final int BITS = 8;
    private static final int STEPS = 1 << BITS;
    private static final double STEPS_PER_UNIT = STEPS / 0x1.62e42fefa39efp-1;

    /** ln 2 / 256, split so that the first part times any count of steps is exact. */
    private static final double STEP_HIGH = 0x1.62e42feep-9;

    private static final double STEP_LOW = 0x1.a39ef35793c76p-41;

    /** Adding this rounds to a whole number, and leaves that in the low bits. */
    private static final double ROUNDER = 0x1.8p52;

    /** 2^(k/256), as bits. */
    private static final long[] POWERS = IntStream.range(0, STEPS)
            .mapToLong(k -> Double.doubleToRawLongBits(StrictMath.pow(2, (double) k / STEPS)))
            .toArray();

    private Exponential() {}

    /** exp(x) - 1, within 4e-16 of the larger of that and exp(x), and good to twelve digits near zero. */
    public static double growth(double x) {
        double bounded = x > LARGEST ? LARGEST : x < -LARGEST ? -LARGEST : x;
        double shifted = bounded * STEPS_PER_UNIT + ROUNDER;
        long steps = Double.doubleToRawLongBits(shifted);
        double whole = shifted - ROUNDER;
        double rest = bounded - whole * STEP_HIGH - whole * STEP_LOW;
        double power = Double.longBitsToDouble(POWERS[(int) steps & (STEPS - 1)] + (steps >> BITS << 52));
        double square = rest * rest;
        return power - 1 + power * (rest + square * (0.5 + rest * (1.0 / 6) + square * (1.0 / 24)));
    }
}
