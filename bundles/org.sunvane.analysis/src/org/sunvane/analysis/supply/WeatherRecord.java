package org.sunvane.analysis.supply;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.sunvane.analysis.WeatherProduct;
import org.sunvane.analysis.site.SiteBlock;
import org.sunvane.analysis.site.SiteResolver;
import org.sunvane.analysis.site.WeatherCodes;
import org.sunvane.atmosphere.AirColumn;
import org.sunvane.atmosphere.LatitudeClimate;
import org.sunvane.atmosphere.StandardAtmosphere;
import org.sunvane.core.geo.Site;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.service.Context;
import org.sunvane.core.service.Product;
import org.sunvane.core.settings.Block;
import org.sunvane.core.settings.Settings;
import org.sunvane.data.DataProduct;
import org.sunvane.data.TimeSeries;
import org.sunvane.data.Timeline;
import org.sunvane.data.Variable;
import org.sunvane.radiation.sun.IrradianceSeries;
import org.sunvane.radiation.sun.SunTrack;

/** The weather at a plant. A variable is repaired when it is first asked for, so notices concern only those in use. */
final class WeatherRecord {

    private final Block block;
    private final Place place;
    private final TimeSeries series;
    private final Optional<Site> site;
    private final GapFilledSeries gapFilled;
    private final Map<Variable, double[]> used = new EnumMap<>(Variable.class);
    private Timeline timeline;
    private Optional<IrradianceSeries> irradiance = Optional.empty();
    private Optional<SyntheticWeather> synthetic = Optional.empty();

    private WeatherRecord(Block block, Place place, TimeSeries series, Optional<Site> site, GapFilledSeries gapFilled) {
        this.block = block;
        this.place = place;
        this.series = series;
        this.site = site;
        this.gapFilled = gapFilled;
        timeline = gapFilled.timeline();
    }

    static WeatherRecord read(
            Settings plant,
            Optional<Site> named,
            boolean needsSun,
            boolean needsWind,
            SunTrack.Sampling sampling,
            Context context,
            Consumer<Problem> notices) {
        Block block = plant.get(SupplyKeys.WEATHER);
        Place place = plant.place(SupplyKeys.WEATHER);
        Product product = context.product(block, Product.class);
        TimeSeries series = product instanceof DataProduct data ? data.series() : ((WeatherProduct) product).series();
        List<Variable> needed = new ArrayList<>();
        if (needsSun) {
            needed.addAll(SolarResource.needs(series));
        }
        if (needsWind) {
            needed.add(Variable.WIND_SPEED);
        }
        if (product instanceof DataProduct data && series.step().isSubDaily()) {
            data.series(needed.toArray(Variable[]::new));
        }
        for (Variable variable : needed) {
            if (!series.has(variable) && series.step().isSubDaily()) {
                throw Problem.error(
                                WeatherCodes.VARIABLE_MISSING,
                                place,
                                "The weather " + block.name() + " has no " + variable.meaning()
                                        + ", which the plant needs. Give that block its means: " + variable.key()
                                        + " = ...")
                        .stop();
            }
        }
        GapFilledSeries gapFilled = new GapFilledSeries(series, needed, plant, place, notices);
        WeatherRecord record = new WeatherRecord(
                block,
                place,
                series,
                SiteResolver.merge(named, series.site(), plant.place(SupplyKeys.SITE), notices),
                gapFilled);
        if (product instanceof WeatherProduct hours) {
            record.synthetic = Optional.of(new SyntheticWeather(
                    !hours.daily().containsAll(needed), series.timeline().typical(), needsWind, hours.drawn()));
        }
        if (needsSun) {
            SolarResource sun = SolarResource.of(
                    series, gapFilled, SiteResolver.forTheSun(record.site, place), sampling, place, context, notices);
            record.irradiance = Optional.of(sun.light());
            record.timeline = sun.timeline();
            record.used.put(Variable.GHI, sun.light().ghi());
        }

        return record;
    }

    String name() {
        return block.name();
    }

    /** The key that names the weather. */
    Place place() {
        return place;
    }

    Optional<Site> site() {
        return site;
    }

    Timeline timeline() {
        return timeline;
    }

    /** As it was read, with all its rows. */
    TimeSeries series() {
        return series;
    }

    /** The rows in use. */
    GapFilledSeries rows() {
        return gapFilled;
    }

    /** Only of a record that was read for the sun. */
    IrradianceSeries irradiance() {
        return irradiance.orElseThrow();
    }

    /** A variable with no gaps, if the weather has it. The array must not change. */
    Optional<double[]> find(Variable variable) {
        return Optional.ofNullable(used.computeIfAbsent(
                variable,
                any -> gapFilled
                        .read(variable)
                        .map(values -> gapFilled.patched(variable, values))
                        .orElse(null)));
    }

    /** The air's temperature; if the weather has none, the yearly mean that is usual at the site [°C]. */
    double[] temperature(Consumer<Problem> notices) {
        return find(Variable.TEMPERATURE).orElseGet(() -> {
            double atSea = site.map(known -> LatitudeClimate.of(
                                    known.latitude(), known.longitude().orElse(180))
                            .seaLevelTemperature(known.latitude()))
                    .orElse(StandardAtmosphere.SEA_LEVEL_TEMPERATURE);
            double usual = atSea - AirColumn.STANDARD_LAPSE_RATE * elevation().orElse(0) / 1000;
            notices.accept(Problem.warning(
                    WeatherCodes.VARIABLE_MISSING,
                    place,
                    "The weather has no air temperature, so " + Numbers.fixed(usual, 0)
                            + " °C is used all year, as "
                            + (site.isPresent()
                                    ? "is usual at the site's latitude and elevation"
                                    : "in the standard atmosphere")
                            + ". Each 10 K changes the output by about 4 %: give the weather a temperature."));
            return constant(usual);
        });
    }

    /** Of the ground [m]. */
    OptionalDouble elevation() {
        OptionalDouble elevation = site.map(Site::elevation).orElse(OptionalDouble.empty());
        if (elevation.isPresent()
                && (elevation.getAsDouble() < SiteBlock.MIN_ELEVATION
                        || elevation.getAsDouble() > SiteBlock.MAX_ELEVATION)) {
            throw Problem.error(
                            WeatherCodes.IMPOSSIBLE,
                            place,
                            "The weather gives an elevation of " + Numbers.show(elevation.getAsDouble(), "m")
                                    + ", which no ground has. Name a site with the right one.")
                    .stop();
        }
        return elevation;
    }

    /** Empty if it was read from a file. */
    Optional<SyntheticWeather> synthetic() {
        return synthetic;
    }

    /** One value for every row. */
    double[] constant(double value) {
        double[] values = new double[timeline.size()];
        Arrays.fill(values, value);
        return values;
    }

    /** The variables that were asked for. */
    TimeSeries used() {
        return new TimeSeries(timeline, used, site, series.windHeight(), (variable, row) -> place);
    }
}
