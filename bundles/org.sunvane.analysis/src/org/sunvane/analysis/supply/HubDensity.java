package org.sunvane.analysis.supply;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sunvane.analysis.DensityProduct;
import org.sunvane.analysis.site.WeatherCodes;
import org.sunvane.atmosphere.StandardAtmosphere;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.run.Progress;
import org.sunvane.data.Timeline;
import org.sunvane.data.Variable;
import org.sunvane.plant.yield.HubAir;

/** Finds in a weather record the instruments for a hub's air, and says what had to be assumed. */
final class HubDensity {
    /** Of a station's thermometer above the ground [m]. */
    private static final double SCREEN_HEIGHT = 2;

    /** No climate's mean pressure is further from the standard atmosphere's than this share. */
    private static final double PRESSURE_TOLERANCE = 0.06;

    private HubDensity() {}

    /**
     * @param hub above the ground [m]
     * @param named sets each month's mean, so that what the weather lacks needs no remark
     * @return for each row [kg/m³]
     */
    static double[] of(
            WeatherRecord weather,
            double hub,
            Optional<DensityProduct> named,
            Progress progress,
            Consumer<Problem> notices) {
        double ground = weather.elevation().orElse(0);
        double[] density = air(weather, ground, hub, named.isPresent() ? ignored -> {} : notices)
                .densities(ground + hub, progress);
        Timeline time = weather.timeline();
        return named.map(analysis -> HubAir.withMonthlyMeans(
                        density,
                        IntStream.range(0, time.size())
                                .map(row -> time.start(row).getMonthValue() - 1)
                                .toArray(),
                        analysis.monthly(hub)))
                .orElse(density);
    }

    private static HubAir air(WeatherRecord weather, double ground, double hub, Consumer<Problem> notices) {
        HubAir.Sensor temperature = sensor(weather, Variable.TEMPERATURE, ground, hub, SCREEN_HEIGHT)
                .orElseGet(() -> new HubAir.Sensor(weather.temperature(notices), ground + SCREEN_HEIGHT));
        Optional<HubAir.Sensor> station = sensor(weather, Variable.PRESSURE, ground, hub, 0);
        Optional<HubAir.Sensor> pressure =
                station.or(() -> weather.find(Variable.SEA_LEVEL_PRESSURE).map(values -> new HubAir.Sensor(values, 0)));
        Optional<double[]> humidity = weather.find(Variable.HUMIDITY);
        checkPressure(weather, station, pressure.isPresent(), notices);
        return new HubAir(temperature, pressure, humidity);
    }

    /** @param usual the height of an instrument whose own is not stated [m] */
    private static Optional<HubAir.Sensor> sensor(
            WeatherRecord weather, Variable variable, double ground, double hub, double usual) {
        return weather.series()
                .nearest(variable, hub)
                .flatMap(level -> weather.rows()
                        .read(level.series(), variable)
                        .map(values ->
                                new HubAir.Sensor(weather.rows().patched(variable, values), ground + level.height())))
                .or(() -> weather.find(variable).map(values -> new HubAir.Sensor(values, ground + usual)));
    }

    private static void checkPressure(
            WeatherRecord weather, Optional<HubAir.Sensor> station, boolean hasPressure, Consumer<Problem> notices) {
        if (weather.elevation().isEmpty()) {
            if (station.isEmpty()) {
                notices.accept(Problem.warning(
                        WeatherCodes.VARIABLE_MISSING,
                        weather.place(),
                        "With neither a station pressure nor an elevation, the air is taken to be that at sea level. It is 1 % thinner for each 100 m higher: "
                                + "name a site with an elevation."));
            }
            return;
        }
        if (!hasPressure) {
            notices.accept(Problem.info(
                    WeatherCodes.VARIABLE_MISSING,
                    weather.place(),
                    "The weather has no pressure, so 1013.25 hPa at sea level is carried up to the site's "
                            + Numbers.show(weather.elevation().getAsDouble(), "m") + "."));
        }
        station.ifPresent(barometer -> {
            double usual = StandardAtmosphere.DRY.at(barometer.altitude()).pressure();
            double mean = Arrays.stream(barometer.values()).average().orElseThrow();
            if (Math.abs(mean / usual - 1) > PRESSURE_TOLERANCE) {
                notices.accept(
                        Problem.warning(
                                SupplyCodes.DOUBTFUL,
                                weather.place(),
                                "The mean pressure is " + Numbers.fixed(mean, 0) + " hPa, but about "
                                        + Numbers.fixed(usual, 0)
                                        + " hPa are usual at " + Numbers.show(barometer.altitude(), "m")
                                        + ". If it is reduced to sea level, name its column as sea_level_pressure in the data block."));
            }
        });
    }
}
