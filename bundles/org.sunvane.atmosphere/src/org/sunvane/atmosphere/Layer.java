package org.sunvane.atmosphere;

/**
 * Air at rest whose temperature is linear in height: Thøgersen (2005), ch. 2 eqs. 9, 13 and 14.
 *
 * @param base the height that the rest refers to [m]
 * @param kelvin the temperature there [K]
 * @param gradient dT/dH, negative where the air cools with height [K/m]
 */
record Layer(double base, double kelvin, double gradient) {
    /** gM/R of the 1976 standard [K/m]. */
    private static final double HYDROSTATIC = 9.80665 * 0.0289644 / 8.31432;

    double kelvinAt(double height) {
        return kelvin + gradient * (height - base);
    }

    /** ln(P/Pb) in dry air. Written with log1p, eq. 14 passes smoothly into eq. 13 as the gradient vanishes. */
    double logPressure(double height) {
        double warming = gradient * (height - base) / kelvin;
        double isothermal = -HYDROSTATIC * (height - base) / kelvin;
        return warming == 0 ? isothermal : isothermal * Math.log1p(warming) / warming;
    }
}
