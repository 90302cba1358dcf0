package org.sunvane.analysis.density;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sunvane.analysis.report.ChartPoints;
import org.sunvane.atmosphere.Air;
import org.sunvane.atmosphere.Atmosphere;
import org.sunvane.atmosphere.DensityFormula;
import org.sunvane.atmosphere.Humidity;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Series;

/** What water vapour does to the air: Thøgersen (2005), ch. 3 figs. 1 and 4. */
final class HumidityCharts {
    private static final int STEPS = 100;

    /** The range of the saturation curve, unless the site lies outside it [°C]. */
    private static final double COLD = -30;

    private static final double HOT = 40;

    /** How far above the ground the ratio is drawn [m]. */
    private static final double RISE = 5000;

    private HumidityCharts() {}

    /** Moist over dry density at an altitude [m], both from the same temperatures and base pressure [%]. */
    static double moistRatio(Atmosphere atmosphere, double altitude) {
        return 100
                * atmosphere.at(altitude).density()
                / atmosphere.with(Humidity.DRY).at(altitude).density();
    }

    static Chart saturation(DensityFormula formula, Air air) {
        double[] temperatures =
                ChartPoints.grid(Math.min(COLD, air.temperature()), Math.max(HOT, air.temperature()), STEPS);
        return new Chart.Xy(
                "Saturation vapour pressure",
                "Over liquid water. The mark is the yearly mean air at the first height.",
                Axis.linear("Temperature", "degC"),
                Axis.linear("Vapour pressure", "hPa"),
                List.of(
                        Series.line(
                                "saturated air",
                                temperatures,
                                Arrays.stream(temperatures)
                                        .map(celsius -> formula.saturation(celsius, air.pressure()))
                                        .toArray()),
                        Series.highlight("result", air.temperature(), air.vapourPressure())));
    }

    static Chart ratio(Atmosphere atmosphere, Level level) {
        double[] altitudes = ChartPoints.grid(
                level.ground(),
                Math.min(atmosphere.ceiling(), Math.max(level.altitude(), level.ground() + RISE)),
                STEPS);
        List<Series> series = new ArrayList<>();
        for (int percent = 25; percent <= 100; percent += 25) {
            Atmosphere moist = atmosphere.with(new Humidity.Relative(percent / 100.0));
            series.add(Series.line(
                    percent + " % humidity",
                    Arrays.stream(altitudes)
                            .map(altitude -> moistRatio(moist, altitude))
                            .toArray(),
                    altitudes));
        }
        series.add(Series.highlight("result", moistRatio(atmosphere, level.altitude()), level.altitude()));
        return new Chart.Xy(
                "Moist over dry density",
                "The humidity holds where the temperature is known. Moist air is lighter, so its pressure falls more slowly, and the two draw together with altitude.",
                Axis.linear("Moist over dry density", "%"),
                Axis.linear("Altitude above sea level", "m"),
                series);
    }
}
