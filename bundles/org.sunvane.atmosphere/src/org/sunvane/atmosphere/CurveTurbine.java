package org.sunvane.atmosphere;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.sunvane.core.problem.Require;

/**
 * A tabulated power curve, linear between its points and zero below the first. The arrays must not change.
 *
 * @param speeds strictly rising [m/s]
 * @param powers [kW]
 * @param cutOut the speed above which the turbine stops, whatever the density [m/s]. The last point's power is held up
 *     to it. Without it the turbine stops past the last point, which moves with the density like the others.
 * @param referenceDensity that the curve holds for [kg/m³]
 */
public record CurveTurbine(
        double[] speeds,
        double[] powers,
        double ratedPower,
        OptionalDouble cutOut,
        double referenceDensity,
        DensityCorrection correction)
        implements Turbine {
    public CurveTurbine {
        Require.that(speeds.length == powers.length && speeds.length >= 2, "A power curve needs two points or more");
        for (int i = 0; i < speeds.length; i++) {
            Require.notNegative("speed", speeds[i], "m/s");
            Require.finite("power", powers[i], "kW");
            Require.that(i == 0 || speeds[i] > speeds[i - 1], "A power curve's speeds must rise");
        }
        Require.positive("rated power", ratedPower, "kW");
        cutOut.ifPresent(speed -> Require.positive("cut-out speed", speed, "m/s"));
        Require.positive("reference density", referenceDensity, "kg/m3");
    }

    /** A curve for standard air that is rated at its highest point and stops past its last. */
    public static CurveTurbine of(double[] speeds, double[] powers, DensityCorrection correction) {
        return new CurveTurbine(
                speeds,
                powers,
                Arrays.stream(powers).max().orElse(0),
                OptionalDouble.empty(),
                Air.STANDARD_DENSITY,
                correction);
    }

    @Override
    public double power(double wind, double density) {
        Require.notNegative("wind speed", wind, "m/s");
        double logDensityRatio = logDensityRatio(density);
        int low = 0;
        int high = speeds.length - 1;
        double slow = correction.shift(speeds[low], logDensityRatio);
        double fast = correction.shift(speeds[high], logDensityRatio);
        if (wind < slow || wind > cutOut.orElse(fast)) {
            return 0;
        }
        if (wind >= fast) {
            return powers[high];
        }
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            double speed = correction.shift(speeds[middle], logDensityRatio);
            if (speed <= wind) {
                low = middle;
                slow = speed;
            } else {
                high = middle;
                fast = speed;
            }
        }
        return powers[low] + (powers[high] - powers[low]) * (wind - slow) / (fast - slow);
    }

    /** Where the curve's last point lies in air of this density [m/s]. */
    public double lastSpeed(double density) {
        return correction.shift(speeds[speeds.length - 1], logDensityRatio(density));
    }

    @Override
    public double[] knots(double density) {
        double logDensityRatio = logDensityRatio(density);
        double stop = cutOut.orElse(lastSpeed(density));
        DoubleStream running = Arrays.stream(speeds)
                .map(speed -> correction.shift(speed, logDensityRatio))
                .filter(speed -> speed < stop);
        return DoubleStream.concat(running, DoubleStream.of(stop)).sorted().toArray();
    }

    private double logDensityRatio(double density) {
        return Math.log(referenceDensity / Require.positive("density", density, "kg/m3"));
    }
}
