package org.sunvane.atmosphere;

import static org.sunvane.core.unit.Constants.ZERO_CELSIUS;

import org.sunvane.core.problem.Require;

/**
 * The air above and below a known temperature and a known pressure, in one layer: Thøgersen (2005), chs. 2 and 3. As
 * there, geometric altitude stands for geopotential (1.4 m apart at 3 km), and the share of vapour is the same at all
 * heights.
 *
 * @param temperature [degC]
 * @param pressure [hPa]
 * @param lapseRate how fast the air cools with height; negative in an inversion [K/km]
 * @param humidity at the temperature's altitude
 */
public record AirColumn(
        Reading temperature, Reading pressure, double lapseRate, Humidity humidity, DensityFormula formula)
        implements Atmosphere {
    /** The top of the troposphere [m]. */
    public static final double CEILING = 11_000;

    /** [K/km] */
    public static final double STANDARD_LAPSE_RATE = 6.5;

    /** Either way [K/km]. It keeps every altitude above absolute zero. */
    public static final double STEEPEST_LAPSE_RATE = 15;

    /** [degC] */
    public static final double COLDEST = -90;

    /** [degC] */
    public static final double HOTTEST = 60;

    /** [hPa] */
    public static final double LEAST_PRESSURE = 200;

    /** [hPa] */
    public static final double MOST_PRESSURE = 1150;

    /** For a site with no barometer. It is carried up through the site's own temperatures, not the standard's. */
    public static final Reading SEA_LEVEL_PRESSURE = new Reading(StandardAtmosphere.SEA_LEVEL_PRESSURE, 0);

    /** Each pass shrinks the error in the share of vapour a hundredfold or more in any real air. */
    private static final int PASSES = 4;

    /** A value, and the altitude above sea level [m] at which it holds. */
    public record Reading(double value, double altitude) {
        public Reading {
            Require.between("altitude", altitude, LOWEST, CEILING, "m");
        }
    }

    public AirColumn {
        Require.between("temperature", temperature.value(), COLDEST, HOTTEST, "degC");
        Require.between("pressure", pressure.value(), LEAST_PRESSURE, MOST_PRESSURE, "hPa");
        Require.between("lapse rate", lapseRate, -STEEPEST_LAPSE_RATE, STEEPEST_LAPSE_RATE, "K/km");
    }

    /** Dry air with the standard lapse rate and 1013.25 hPa at sea level. */
    public static AirColumn of(double temperature, double altitude) {
        return new AirColumn(
                new Reading(temperature, altitude),
                SEA_LEVEL_PRESSURE,
                STANDARD_LAPSE_RATE,
                Humidity.DRY,
                DensityFormula.IDEAL_GAS);
    }

    /** @param hectopascals the pressure at that altitude */
    public AirColumn withPressure(double hectopascals, double altitude) {
        return new AirColumn(temperature, new Reading(hectopascals, altitude), lapseRate, humidity, formula);
    }

    @Override
    public AirColumn with(Humidity other) {
        return new AirColumn(temperature, pressure, lapseRate, other, formula);
    }

    @Override
    public double ceiling() {
        return CEILING;
    }

    @Override
    public Air at(double altitude) {
        Require.between("altitude", altitude, LOWEST, CEILING, "m");
        Layer layer = new Layer(temperature.altitude(), temperature.value() + ZERO_CELSIUS, -lapseRate / 1000);
        double toBarometer = layer.logPressure(pressure.altitude());
        double vapourShare = vapourShare(toBarometer);
        double here = pressure.value()
                * Math.exp((layer.logPressure(altitude) - toBarometer) * DensityFormula.gasConstantRatio(vapourShare));
        double celsius = temperature.value() + layer.gradient() * (altitude - layer.base());
        return new Air(celsius, here, vapourShare * here, formula.density(celsius, here, vapourShare * here));
    }

    /** e/p needs the pressure at the hygrometer, which in turn depends a little on e/p. */
    private double vapourShare(double toBarometer) {
        double share = 0;
        for (int pass = humidity.equals(Humidity.DRY) ? 0 : PASSES; pass > 0; pass--) {
            double atBase = pressure.value() * Math.exp(-toBarometer * DensityFormula.gasConstantRatio(share));
            share = Math.min(1, humidity.vapourPressure(temperature.value(), atBase, formula) / atBase);
        }
        return share;
    }
}
