package org.sunvane.atmosphere;

import static org.sunvane.core.unit.Constants.ZERO_CELSIUS;

import java.util.ArrayList;
import java.util.List;
import org.sunvane.core.problem.Require;

/**
 * The seven layers of the U.S. Standard Atmosphere 1976, up to 86 km. Temperatures are on its molecular scale, which is
 * the kinetic one below 80 km.
 *
 * @param humidity at sea level; the share of vapour stays the same above
 */
public record StandardAtmosphere(Humidity humidity, DensityFormula formula) implements Atmosphere {
    /** [hPa] */
    public static final double SEA_LEVEL_PRESSURE = 1013.25;

    /** [degC] */
    public static final double SEA_LEVEL_TEMPERATURE = 15;

    /** Geometric [m]. */
    public static final double CEILING = 86_000;

    /** The standard itself. */
    public static final StandardAtmosphere DRY = new StandardAtmosphere(Humidity.DRY, DensityFormula.IDEAL_GAS);

    /** The standard's R/M is 287.0531 J/(kg K), which shows in the sixth digit of its tables. */
    private static final double OWN_GAS_CONSTANT = 8.31432 / 0.0289644;

    private static final List<Layer> LAYERS = layers(
            new double[] {0, 11_000, 20_000, 32_000, 47_000, 51_000, 71_000},
            new double[] {-6.5e-3, 0, 1e-3, 2.8e-3, 0, -2.8e-3, -2e-3});

    @Override
    public Air at(double altitude) {
        double height = Geopotential.fromGeometric(Require.between("altitude", altitude, LOWEST, CEILING, "m"));
        int index = 0;
        double logPressure = 0;
        for (; index + 1 < LAYERS.size() && LAYERS.get(index + 1).base() < height; index++) {
            logPressure += LAYERS.get(index).logPressure(LAYERS.get(index + 1).base());
        }
        Layer layer = LAYERS.get(index);
        double vapourShare =
                humidity.vapourPressure(SEA_LEVEL_TEMPERATURE, SEA_LEVEL_PRESSURE, formula) / SEA_LEVEL_PRESSURE;
        double pressure = SEA_LEVEL_PRESSURE
                * Math.exp((logPressure + layer.logPressure(height)) * DensityFormula.gasConstantRatio(vapourShare));
        double temperature = layer.kelvinAt(height) - ZERO_CELSIUS;
        double density = formula.density(temperature, pressure, vapourShare * pressure);
        double scale = formula == DensityFormula.IDEAL_GAS ? Air.DRY_GAS_CONSTANT / OWN_GAS_CONSTANT : 1;
        return new Air(temperature, pressure, vapourShare * pressure, scale * density);
    }

    @Override
    public double ceiling() {
        return CEILING;
    }

    @Override
    public StandardAtmosphere with(Humidity other) {
        return new StandardAtmosphere(other, formula);
    }

    private static List<Layer> layers(double[] bases, double[] gradients) {
        List<Layer> layers = new ArrayList<>();
        for (int i = 0; i < bases.length; i++) {
            double kelvin = i == 0
                    ? SEA_LEVEL_TEMPERATURE + ZERO_CELSIUS
                    : layers.get(i - 1).kelvinAt(bases[i]);
            layers.add(new Layer(bases[i], kelvin, gradients[i]));
        }
        return List.copyOf(layers);
    }
}
