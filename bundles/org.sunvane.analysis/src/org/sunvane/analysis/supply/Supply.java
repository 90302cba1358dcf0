package org.sunvane.analysis.supply;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sunvane.core.geo.Site;
import org.sunvane.core.result.Findings;
import org.sunvane.core.result.Table;
import org.sunvane.core.service.Context;
import org.sunvane.core.settings.Settings;
import org.sunvane.data.TimeSeries;
import org.sunvane.data.Variable;
import org.sunvane.radiation.sun.SunTrack;

/**
 * The output of a plant's sun and wind, per kW, from weather or from measured profiles.
 *
 * @param weather the variables that the outputs were computed from, with no gaps; empty if both are profiles
 * @param site from the study, or else from the weather
 * @param synthetic how the weather's hours were synthetic, if they were not measured
 * @param windResource what the turbine met, if its output is computed from the weather
 * @param pvRun the system behind the PV output, unless that is a profile
 */
public record Supply(
        Optional<YieldProfile> pv,
        Optional<YieldProfile> wind,
        Optional<TimeSeries> weather,
        Optional<Site> site,
        Optional<SyntheticWeather> synthetic,
        Optional<WindResource> windResource,
        Optional<PvRun> pvRun) {
    /**
     * Reads the sources and computes their output. Assumptions and repairs are added to the findings as notices.
     *
     * @param plant settings with the {@link SupplyKeys}, which have passed {@link SupplyKeys#check}
     * @param pv settings with the {@link PvKeys}, if the plant has PV
     * @param wind settings with the {@link WindKeys}, if it has turbines
     */
    public static Supply of(
            Settings plant, Optional<Settings> pv, Optional<Settings> wind, Context context, Findings findings) {
        return of(plant, pv, wind, SunTrack.Sampling.DAILY, context, findings);
    }

    /** The same, with a choice of how the sun is placed. It changes a year's energy by less than a millionth. */
    public static Supply of(
            Settings plant,
            Optional<Settings> pv,
            Optional<Settings> wind,
            SunTrack.Sampling sampling,
            Context context,
            Findings findings) {
        boolean needsSun = pv.filter(keys -> !keys.has(PvKeys.PROFILE)).isPresent();
        boolean needsWind = wind.filter(keys -> !keys.has(WindKeys.PROFILE)).isPresent();
        Optional<Site> named = plant.find(SupplyKeys.SITE).map(site -> context.product(site, Site.class));
        Optional<WeatherRecord> weather = needsSun || needsWind
                ? Optional.of(WeatherRecord.read(plant, named, needsSun, needsWind, sampling, context, findings::add))
                : Optional.empty();
        Optional<PvOutput.Result> computed = pv.filter(keys -> needsSun)
                .map(keys -> new PvOutput(keys, weather.orElseThrow(), context, findings::add).compute());
        Optional<YieldProfile> fromSun = computed.map(PvOutput.Result::profile)
                .or(() -> pv.map(keys ->
                        MeasuredProfile.read(plant, keys, PvKeys.PROFILE, Variable.PV_YIELD, context, findings::add)));
        Optional<WindSupply> turbine = wind.filter(keys -> needsWind)
                .map(keys -> new WindSupply(keys, weather.orElseThrow(), context, findings::add));
        Optional<YieldProfile> fromWind = turbine.map(WindSupply::profile)
                .or(() -> wind.map(keys -> MeasuredProfile.read(
                        plant, keys, WindKeys.PROFILE, Variable.WIND_YIELD, context, findings::add)));

        return new Supply(
                fromSun,
                fromWind,
                weather.map(WeatherRecord::used),
                weather.flatMap(WeatherRecord::site).or(() -> named),
                weather.flatMap(WeatherRecord::synthetic),
                turbine.map(WindSupply::resource),
                computed.map(PvOutput.Result::run));
    }

    /** Where the plant stands, in a sentence, if that is known. */
    public Optional<String> describeSite() {
        return site.map(known -> "The site is at " + known.coordinates() + ".");
    }

    /** The table {@code yield}: where each source's energy is gained and lost. */
    public Table yieldTable() {
        record Row(String source, YieldProfile.Stage stage, double change) {}
        List<Row> rows = new ArrayList<>();
        Stream.of(Map.entry("pv", pv), Map.entry("wind", wind)).forEach(source -> {
            double before = Double.NaN;
            for (YieldProfile.Stage stage :
                    source.getValue().map(YieldProfile::stages).orElse(List.of())) {
                rows.add(
                        new Row(source.getKey(), stage, before > 0 ? 100 * (stage.yearly() / before - 1) : Double.NaN));
                before = stage.yearly();
            }
        });
        return Table.of("yield", "From weather to yield", rows)
                .note(
                        "The energy of one kW in 8,760 hours after each link of the chain, as a mean over the source's whole record.")
                .text("source", Row::source)
                .text("stage", row -> row.stage().name())
                .number("energy", "kWh/kW", row -> row.stage().yearly())
                .number("change", "%", 3, Row::change)
                .build();
    }
}
