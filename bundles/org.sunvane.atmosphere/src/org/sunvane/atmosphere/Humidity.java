package org.sunvane.atmosphere;

import org.sunvane.core.problem.Require;

/** A measure of the water vapour in air: Thøgersen (2005), ch. 3 eqs. 3 to 6. Saturation is over liquid water. */
public sealed interface Humidity {
    Humidity DRY = new Relative(0);
    Humidity SATURATED = new Relative(1);

    /**
     * The partial pressure of the vapour [hPa].
     *
     * @param temperature of the air [degC]
     * @param pressure of the air [hPa]
     * @param formula whose saturation curve to use
     */
    double vapourPressure(double temperature, double pressure, DensityFormula formula);

    /** @param fraction of saturation, from 0 to 1 */
    record Relative(double fraction) implements Humidity {
        public Relative {
            Require.between("relative humidity", fraction, 0, 1, "");
        }

        @Override
        public double vapourPressure(double temperature, double pressure, DensityFormula formula) {
            return fraction * formula.saturation(temperature, pressure);
        }
    }

    /** @param celsius the temperature at which the air would be saturated [degC] */
    record DewPoint(double celsius) implements Humidity {
        public DewPoint {
            Require.between("dew point", celsius, AirColumn.COLDEST, AirColumn.HOTTEST, "degC");
        }

        @Override
        public double vapourPressure(double temperature, double pressure, DensityFormula formula) {
            return formula.saturation(celsius, pressure);
        }
    }

    /** @param fraction the mass of vapour in a mass of moist air [kg/kg] */
    record Specific(double fraction) implements Humidity {
        public Specific {
            Require.between("specific humidity", fraction, 0, 1, "kg/kg");
        }

        /** e = rP/(ε + r) with r = q/(1 - q). Eq. 6 has rP/ε, which holds for the pressure of the dry air alone. */
        @Override
        public double vapourPressure(double temperature, double pressure, DensityFormula formula) {
            return fraction * pressure / (DensityFormula.EPSILON * (1 - fraction) + fraction);
        }
    }

    /** The vapour pressure itself. A month's mean may exceed saturation at the month's mean temperature. */
    record Vapour(double hectopascals) implements Humidity {
        public Vapour {
            Require.notNegative("vapour pressure", hectopascals, "hPa");
        }

        @Override
        public double vapourPressure(double temperature, double pressure, DensityFormula formula) {
            return hectopascals;
        }
    }
}
