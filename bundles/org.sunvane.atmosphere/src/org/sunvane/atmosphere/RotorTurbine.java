package org.sunvane.atmosphere;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.sunvane.core.problem.Require;

/**
 * P = ρ v³ A Ce / 2 (Thøgersen, 2005, ch. 1 eq. 1), between cut-in and cut-out speed.
 *
 * @param area swept by the rotor [m²]
 * @param efficiency Ce, from wind to terminals
 * @param limit the generator's rated power [kW]
 * @param cutIn [m/s]
 * @param cutOut [m/s]
 */
public record RotorTurbine(double area, double efficiency, OptionalDouble limit, double cutIn, double cutOut)
        implements Turbine {
    /** No open rotor takes more of the wind's power than this. */
    public static final double BETZ_LIMIT = 16.0 / 27;

    public RotorTurbine {
        Require.positive("rotor area", area, "m2");
        Require.between("efficiency", efficiency, Double.MIN_NORMAL, BETZ_LIMIT, "");
        limit.ifPresent(power -> Require.positive("rated power", power, "kW"));
        Require.notNegative("cut-in speed", cutIn, "m/s");
        Require.positive("cut-out speed less cut-in speed", cutOut - cutIn, "m/s");
    }

    @Override
    public double power(double wind, double density) {
        Require.notNegative("wind speed", wind, "m/s");
        double free = perCubicSpeed(density) * wind * wind * wind;
        return wind < cutIn || wind > cutOut ? 0 : Math.min(free, limit.orElse(free));
    }

    /** Without a limit, the output at the cut-out speed in standard air. */
    @Override
    public double ratedPower() {
        return limit.orElse(power(cutOut, Air.STANDARD_DENSITY));
    }

    @Override
    public double[] knots(double density) {
        double full = Math.cbrt(limit.orElse(Double.POSITIVE_INFINITY) / perCubicSpeed(density));
        return DoubleStream.of(cutIn, full, cutOut)
                .filter(speed -> speed >= cutIn && speed <= cutOut)
                .toArray();
    }

    private double perCubicSpeed(double density) {
        return Require.positive("density", density, "kg/m3") * area * efficiency / 2000;
    }
}
