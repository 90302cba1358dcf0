package org.sunvane.pv.fit;

/**
 * A fitted parameter with its uncertainty, in the parameter's unit. Errors are infinite where the curve says nothing.
 *
 * @param standardError allowing for noise that is correlated from point to point, and for jitter in the voltage
 * @param plainError the textbook standard error, which takes the errors for independent and equal
 * @param low the lower end of the 95 % interval, never below 0
 * @param high its upper end, which may be infinite
 */
public record Estimate(
        Parameter parameter, double value, double standardError, double plainError, double low, double high) {
    /** An I0 is known only as an order of magnitude at best; past this ratio of its ends, it is not even that. */
    private static final double MAX_RATIO = 1e3;

    /** Whether the interval excludes both zero and infinity. */
    public boolean isDetermined() {
        return low > 0 && Double.isFinite(high) && (!parameter.isSaturation() || high < MAX_RATIO * low);
    }
}
