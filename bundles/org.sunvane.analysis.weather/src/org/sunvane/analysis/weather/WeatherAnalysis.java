package org.sunvane.analysis.weather;

import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.sunvane.analysis.RadiationProduct;
import org.sunvane.analysis.WeatherProduct;
import org.sunvane.analysis.site.SiteResolver;
import org.sunvane.analysis.site.WeatherCodes;
import org.sunvane.analysis.wind.ShearKeys;
import org.sunvane.core.geo.Site;
import org.sunvane.core.geo.Zones;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.Findings;
import org.sunvane.core.service.Analysis;
import org.sunvane.core.service.BlockKind;
import org.sunvane.core.service.Context;
import org.sunvane.core.service.Product;
import org.sunvane.core.settings.Block;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.Settings;
import org.sunvane.data.DataProduct;
import org.sunvane.data.Step;
import org.sunvane.data.TimeSeries;
import org.sunvane.data.Timeline;
import org.sunvane.data.Variable;
import org.sunvane.plant.weather.Climate;
import org.sunvane.plant.weather.HourlyWeather;

/** The {@code weather} block: hours from monthly or daily means. */
@Component(service = BlockKind.class)
public final class WeatherAnalysis implements Analysis {
    @Override
    public Schema schema() {
        return WeatherKeys.SCHEMA;
    }

    @Override
    public String heading() {
        return "Weather year";
    }

    @Override
    public String template() {
        return "weather ${year} {\n  site = ${farm}\n  data = ${station}\n  seed = ${1}\n}";
    }

    @Override
    public Product run(Block block, Context context, Findings findings) {
        Settings settings = block.settings();
        Optional<TimeSeries> record = settings.find(WeatherKeys.DATA)
                .map(data -> context.product(data, DataProduct.class).series());
        Site site = site(settings, record, context, findings);
        List<Source> sources = sources(settings, record, site, context, findings);
        Optional<DrawnPlan> drawn =
                settings.find(WeatherKeys.DRAWS).map(any -> DrawnPlan.of(sources, site, settings, findings::add));
        Plan plan = drawn.map(DrawnPlan::plan)
                .orElseGet(() -> Plan.of(sources, settings.find(WeatherKeys.YEAR), findings::add));
        Climate climate = new Climate(
                site,
                clock(settings, record, site, plan, findings),
                plan.years(),
                plan.of(Quantity.RADIATION),
                plan.of(Quantity.WIND),
                plan.of(Quantity.TEMPERATURE),
                plan.of(Quantity.RANGE));
        context.progress().task("Making " + Numbers.count(plan.years().hours(), "hour"));
        int seed = settings.get(WeatherKeys.SEED);
        HourlyWeather hours = drawn.isPresent()
                ? HourlyWeather.makeInParts(
                        climate, drawn.get().character(), seed, context.workers(), context.progress())
                : HourlyWeather.make(climate, WeatherKeys.character(settings), seed, context.progress());

        Map<Variable, double[]> columns = new EnumMap<>(Variable.class);
        hours.radiation().ifPresent(values -> columns.put(Variable.GHI, values));
        hours.wind().ifPresent(values -> columns.put(Variable.WIND_SPEED, values));
        hours.temperature().ifPresent(values -> columns.put(Variable.TEMPERATURE, values));
        for (Quantity slow : List.of(Quantity.HUMIDITY, Quantity.PRESSURE, Quantity.SEA_LEVEL_PRESSURE)) {
            plan.of(slow).ifPresent(means -> columns.put(slow.variable(), means.held(plan.years())));
        }
        Timeline time = new Timeline(
                plan.years().start().atStartOfDay(),
                Step.HOUR,
                plan.years().hours(),
                Optional.of(climate.clock()),
                plan.typical(),
                0);
        OptionalDouble height = hours.wind().isPresent()
                ? OptionalDouble.of(windHeight(settings, record, findings))
                : OptionalDouble.empty();
        TimeSeries series = new TimeSeries(time, columns, Optional.of(site), height, (variable, row) -> block.place());
        if (drawn.isPresent()) {
            new DrawsReport(drawn.get(), series).addTo(findings, seed);
            return new WeatherProduct(series, drawn.get().realDays() ? plan.daily() : Set.of(), true);
        }
        new WeatherReport(plan, series).addTo(findings, seed);
        return new WeatherProduct(series, plan.daily(), false);
    }

    private static Site site(Settings settings, Optional<TimeSeries> record, Context context, Findings findings) {
        Optional<Site> named = settings.find(WeatherKeys.SITE).map(site -> context.product(site, Site.class));
        Place place = settings.place(WeatherKeys.SITE);
        return SiteResolver.forTheSun(
                SiteResolver.merge(named, record.flatMap(TimeSeries::site), place, findings::add), place);
    }

    private static List<Source> sources(
            Settings settings, Optional<TimeSeries> record, Site site, Context context, Findings findings) {
        Sources sources = new Sources(site, findings::add);
        Place at = settings.place(WeatherKeys.RADIATION);
        settings.find(WeatherKeys.RADIATION).ifPresent(radiation -> {
            if (radiation instanceof WeatherKeys.Radiation.Analysed analysed) {
                RadiationProduct.Series series = context.product(analysed.block(), RadiationProduct.class)
                        .series(site);
                SiteResolver.merge(Optional.of(site), Optional.of(series.site()), at, findings::add);
                sources.addAnalysed(series, analysed.block().name(), at);
            } else if (radiation instanceof WeatherKeys.Radiation.Typed typed) {
                sources.addTyped(Quantity.RADIATION, typed.means(), at);
            }
        });
        settings.find(WeatherKeys.WIND)
                .ifPresent(means -> sources.addTyped(Quantity.WIND, means, settings.place(WeatherKeys.WIND)));
        settings.find(WeatherKeys.TEMPERATURE)
                .ifPresent(means ->
                        sources.addTyped(Quantity.TEMPERATURE, means, settings.place(WeatherKeys.TEMPERATURE)));
        record.ifPresent(series ->
                sources.addRecorded(series, settings.text(WeatherKeys.DATA), settings.place(WeatherKeys.DATA)));

        List<Source> all = sources.all(settings.get(WeatherKeys.MEANS));
        List<Quantity> known = all.stream().map(Source::quantity).toList();
        if (known.stream().noneMatch(Quantity::isEnergy)) {
            throw Problem.error(
                            WeatherCodes.NO_MEANS,
                            settings.place(WeatherKeys.DATA),
                            "The data " + settings.text(WeatherKeys.DATA)
                                    + " has neither radiation nor wind. Name their columns in its data block, "
                                    + "or estimate radiation from sunshine or temperature with a radiation analysis and add radiation = and its name.")
                    .stop();
        }
        for (Quantity wanted : List.of(Quantity.RADIATION, Quantity.WIND, Quantity.TEMPERATURE)) {
            if (!known.contains(wanted)) {
                findings.add(Problem.info(
                        WeatherCodes.VARIABLE_MISSING,
                        settings.place(),
                        "There are no means of " + wanted.noun() + ", so the hours have none. To give some, add "
                                + wanted.noun() + " = ..."));
            }
        }
        return all;
    }

    private static ZoneOffset clock(
            Settings settings, Optional<TimeSeries> record, Site site, Plan plan, Findings findings) {
        return site.zone()
                .map(zone -> Zones.standard(zone, plan.years().start().atStartOfDay()))
                .or(() -> record.filter(series -> series.step().isSubDaily())
                        .flatMap(series -> series.timeline().offset()))
                .orElseGet(() -> {
                    ZoneOffset nautical = Zones.nautical(site.longitude().orElseThrow());
                    findings.add(
                            Problem.info(
                                    WeatherCodes.CLOCK,
                                    settings.place(WeatherKeys.SITE),
                                    "The site has no time zone, so the hours are on " + Zones.describe(nautical)
                                            + ", which suits its longitude. Give the site a time_zone if loads follow another clock."));
                    return nautical;
                });
    }

    private static double windHeight(Settings settings, Optional<TimeSeries> record, Findings findings) {
        return settings.find(ShearKeys.HEIGHT)
                .or(() -> record.filter(any -> !settings.has(WeatherKeys.WIND))
                        .flatMap(series -> series.windHeight().stream().boxed().findFirst()))
                .orElseGet(() -> {
                    findings.add(
                            Problem.info(
                                    WeatherCodes.ASSUMED,
                                    settings.place(),
                                    "The wind is taken to be that at 10 m, as at weather stations. If it is not, add wind_height = ..."));
                    return ShearKeys.STANDARD_HEIGHT;
                });
    }
}
