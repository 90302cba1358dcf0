package org.sunvane.atmosphere;

import java.util.stream.DoubleStream;
import org.sunvane.core.problem.Require;

/**
 * A turbine known by four catalogue figures. Between cut-in and rated speed P = Pr (v³ - vi³)/(vr³ - vi³). Density
 * moves the speeds of that curve, and neither the rated power nor the cut-out speed.
 *
 * @param ratedPower [kW]
 * @param cutIn [m/s]
 * @param ratedSpeed [m/s]
 * @param cutOut [m/s]
 * @param referenceDensity that the figures hold for [kg/m³]
 */
public record CatalogueTurbine(
        double ratedPower,
        double cutIn,
        double ratedSpeed,
        double cutOut,
        double referenceDensity,
        DensityCorrection correction)
        implements Turbine {
    public CatalogueTurbine {
        Require.positive("rated power", ratedPower, "kW");
        Require.notNegative("cut-in speed", cutIn, "m/s");
        Require.positive("rated speed less cut-in speed", ratedSpeed - cutIn, "m/s");
        Require.notNegative("cut-out speed less rated speed", cutOut - ratedSpeed, "m/s");
        Require.positive("reference density", referenceDensity, "kg/m3");
    }

    @Override
    public double power(double wind, double density) {
        Require.notNegative("wind speed", wind, "m/s");
        double speed = correction.unshift(wind, logDensityRatio(density));
        if (speed <= cutIn || wind > cutOut) {
            return 0;
        }
        return ratedPower * Math.min(1, (cube(speed) - cube(cutIn)) / (cube(ratedSpeed) - cube(cutIn)));
    }

    @Override
    public double[] knots(double density) {
        DoubleStream running = DoubleStream.of(
                        cutIn, DensityCorrection.RAMP_START, DensityCorrection.RAMP_END, ratedSpeed)
                .filter(speed -> speed >= cutIn && speed <= ratedSpeed)
                .map(speed -> correction.shift(speed, logDensityRatio(density)))
                .filter(speed -> speed < cutOut);
        return DoubleStream.concat(running, DoubleStream.of(cutOut)).sorted().toArray();
    }

    private double logDensityRatio(double density) {
        return Math.log(referenceDensity / Require.positive("density", density, "kg/m3"));
    }

    private static double cube(double speed) {
        return speed * speed * speed;
    }
}
