package org.sunvane.plant.yield;

import org.sunvane.core.problem.Require;

/** How far a module's cells run above the air. All three models are steady: they ignore a module's minutes of lag. */
public sealed interface CellTemperature {
    /**
     * @param irradiance on the module's plane [W/m²]
     * @param wind [m/s]
     * @return [K]
     */
    double rise(double irradiance, double wind);

    /**
     * Faiman (2008), as in IEC 61853.
     *
     * @param u0 heat loss in still air [W/m²/K]
     * @param u1 its growth with wind [W/m²/K per m/s]
     */
    record Faiman(double u0, double u1) implements CellTemperature {
        /** The means of Faiman's seven modules on an open rack. */
        public static final Faiman OPEN_RACK = new Faiman(25, 6.84);

        public Faiman {
            Require.positive("u0", u0, "W/m2/K");
            Require.notNegative("u1", u1, "J/m3/K");
        }

        @Override
        public double rise(double irradiance, double wind) {
            return irradiance / (u0 + u1 * wind);
        }
    }

    /**
     * The Sandia array model (King, Boyson and Kratochvil, 2004), for wind at 10 m.
     *
     * @param b [s/m]
     * @param inside the cells' lead over the module's back at 1000 W/m² [K]
     */
    record Sandia(double a, double b, double inside) implements CellTemperature {
        public static final Sandia OPEN_RACK = new Sandia(-3.56, -0.075, 3);
        public static final Sandia CLOSE_ROOF = new Sandia(-2.98, -0.0471, 1);
        public static final Sandia INSULATED_BACK = new Sandia(-2.81, -0.0455, 0);

        @Override
        public double rise(double irradiance, double wind) {
            return irradiance * (Math.exp(a + b * wind) + inside / 1000);
        }
    }

    /**
     * A rise in proportion to the light, whatever the wind (Ross, 1976).
     *
     * @param nominal the datasheet's cell temperature at 800 W/m² in air of 20 °C [°C]
     */
    record Noct(double nominal) implements CellTemperature {
        public Noct {
            Require.between("noct", nominal, 20, 100, "degC");
        }

        @Override
        public double rise(double irradiance, double wind) {
            return irradiance * (nominal - 20) / 800;
        }
    }
}
