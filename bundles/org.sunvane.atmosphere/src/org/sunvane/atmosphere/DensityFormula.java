package org.sunvane.atmosphere;

import static org.sunvane.core.unit.Constants.ZERO_CELSIUS;

import org.sunvane.core.problem.Require;
import org.sunvane.core.settings.Described;

/** The density of moist air from its temperature, pressure and vapour pressure. */
public enum DensityFormula implements Described {
    IDEAL_GAS(
            "Dry air and vapour as ideal gases, (p - e)/(287.05 T) + e/(461.495 T), with Wobus's saturation pressure."),
    CRC("The CRC Handbook's 1.2929 (273.13/T) (p - 0.3783 e)/1013.25, with Wobus's saturation pressure."),
    CIPM(
            "CIPM-2007 (Picard et al., 2008), a real gas with 400 ppm of CO2. It is stated for 15 to 27 degC and 600 to 1100 hPa.");

    /** The molar mass of water over that of dry air, 0.622. */
    static final double EPSILON = Air.DRY_GAS_CONSTANT / Air.VAPOUR_GAS_CONSTANT;

    private static final double[] WOBUS = {
        0.99999683,
        -0.90826951e-2,
        0.78736169e-4,
        -0.61117958e-6,
        0.43884187e-8,
        -0.29883885e-10,
        0.21874425e-12,
        -0.17892321e-14,
        0.11112018e-16,
        -0.30994571e-19
    };

    private final String help;

    DensityFormula(String help) {
        this.help = help;
    }

    @Override
    public String help() {
        return help;
    }

    /**
     * The density [kg/m³].
     *
     * @param temperature [degC]
     * @param pressure of dry air and vapour together [hPa]
     * @param vapour its partial pressure [hPa]
     */
    public double density(double temperature, double pressure, double vapour) {
        double kelvin = Require.positive("temperature", temperature + ZERO_CELSIUS, "K");
        Require.positive("pressure", pressure, "hPa");
        Require.notNegative("vapour pressure", vapour, "hPa");
        return switch (this) {
            case IDEAL_GAS -> 100 * pressure * gasConstantRatio(vapour / pressure) / (Air.DRY_GAS_CONSTANT * kelvin);
            // Thøgersen (2005), ch. 3 eq. 8, prints 0.7383 for 0.3783, which is 1 - ε.
            case CRC -> 1.2929 * 273.13 / kelvin * (pressure - 0.3783 * vapour) / StandardAtmosphere.SEA_LEVEL_PRESSURE;
            case CIPM -> Cipm2007.density(temperature, 100 * pressure, vapour / pressure);
        };
    }

    /**
     * The vapour pressure of air that is saturated over liquid water [hPa].
     *
     * @param temperature [degC]
     * @param pressure [hPa]
     */
    public double saturation(double temperature, double pressure) {
        return this == CIPM ? Cipm2007.saturation(temperature, 100 * pressure) / 100 : wobus(temperature);
    }

    /** Rd/Rmix (ch. 3 eq. 7) for a given e/p: how much lighter moist air is than dry. */
    static double gasConstantRatio(double vapourShare) {
        return 1 - (1 - EPSILON) * vapourShare;
    }

    /** Ch. 3 eq. 2, fitted from -50 to 100 degC. It is 0.5 % high at -70 degC, where vapour no longer matters. */
    private static double wobus(double celsius) {
        double p = 0;
        for (int i = WOBUS.length - 1; i >= 0; i--) {
            p = p * celsius + WOBUS[i];
        }
        double fourth = p * p * p * p;
        return 6.1078 / (fourth * fourth);
    }
}
