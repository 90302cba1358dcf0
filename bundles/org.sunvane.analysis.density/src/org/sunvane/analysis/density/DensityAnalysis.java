package org.sunvane.analysis.density;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.sunvane.analysis.DensityProduct;
import org.sunvane.analysis.site.SiteBlock;
import org.sunvane.analysis.wind.TurbineKeys;
import org.sunvane.atmosphere.Atmosphere;
import org.sunvane.atmosphere.wind.MonthlyMean;
import org.sunvane.core.geo.Site;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.Findings;
import org.sunvane.core.run.Progress;
import org.sunvane.core.service.Analysis;
import org.sunvane.core.service.BlockKind;
import org.sunvane.core.service.Context;
import org.sunvane.core.settings.Block;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.Settings;
import org.sunvane.data.DataProduct;

/** The {@code density} block: the air at heights and hubs, and what turbines make of it. */
@Component(service = BlockKind.class)
public final class DensityAnalysis implements Analysis {
    private static final Schema SCHEMA = TurbineKeys.addTo(Schema.of(
                            "density",
                            "Air density at given heights or turbine hubs and, with a turbine and a wind, the yearly energy.",
                            Level.HEIGHTS)
                    .withKeys(AirKeys.KEYS)
                    .withKeys(WindKeys.KEYS))
            .withSections(Level.TURBINE)
            .withRule(AirRules::check)
            .withRule(Level::check)
            .withRule(WindKeys::check);

    @Override
    public Schema schema() {
        return SCHEMA;
    }

    @Override
    public String heading() {
        return "Air density";
    }

    @Override
    public String template() {
        return """
                density ${air} {
                  site = ${farm}
                  heights = ${30} m
                  source = ${nearest_station}
                }""";
    }

    @Override
    public DensityProduct run(Block block, Context context, Findings findings) {
        Settings settings = block.settings();
        Origin origin = Origin.of(settings);
        Consumer<Problem> problems = problem -> {
            if (problem.isError()) {
                throw problem.stop();
            }
            findings.add(problem);
        };
        Optional<Double> known = AirRules.ground(settings);
        double ground = known.orElseGet(() -> stationGround(settings, context));
        if (known.isEmpty()) {
            Level.check(settings, ground, problems);
            AirRules.checkAtGround(settings, ground, problems);
        }
        Optional<StationAir> stations = AirRules.site(settings)
                .filter(any -> origin == Origin.STATION)
                .map(site -> StationAir.of(settings, site));
        AirSource air = switch (origin) {
            case FIXED -> new AirSource.Fixed(settings.get(AirKeys.DENSITY));
            case STANDARD -> ModelledAir.standard(settings);
            case TEMPERATURE -> ModelledAir.ofTemperature(settings, ground);
            case LATITUDE ->
                ModelledAir.ofLatitude(settings, AirRules.site(settings).orElseThrow(), ground);
            case STATION -> fromStation(settings, stations.orElseThrow(), findings, problems);
            case MEASURED -> measured(settings, ground, context, findings, problems);
        };
        analyse(settings, Level.all(settings, ground), air, context, findings);
        stations.ifPresent(near -> StationReport.add(near, findings));
        if (origin == Origin.LATITUDE) {
            findings.add(LatitudeChart.of(AirRules.site(settings).orElseThrow()));
        }
        Progress cancellation = context.progress()::isCancelled;
        return height -> {
            Level.outside(origin, ground + height, Place.NOWHERE).ifPresent(problems);
            return IntStream.range(0, MonthlyMean.MONTHS)
                    .mapToDouble(air.at(ground + height, cancellation).density()::monthOrYear)
                    .toArray();
        };
    }

    private static void analyse(
            Settings settings, List<Level> levels, AirSource air, Context context, Findings findings) {
        Progress progress = context.progress();
        boolean hasTurbines = levels.stream().anyMatch(level -> level.machine().isPresent());
        Optional<SiteWind> wind = SiteWind.of(settings, hasTurbines, context, findings);
        List<AirMeans> means = context.workers()
                .map(
                        levels.size(),
                        progress.part(0, 0.5),
                        i -> air.at(levels.get(i).altitude(), progress));
        List<LevelResult> results = IntStream.range(0, levels.size())
                .mapToObj(i -> new LevelResult(
                        levels.get(i),
                        means.get(i),
                        wind.map(given -> given.at(levels.get(i)).mean()).orElse(Double.NaN),
                        levels.get(i).machine().map(machine -> TurbineKeys.turbine(machine, context))))
                .toList();
        List<LevelResult> hubs =
                results.stream().filter(result -> result.turbine().isPresent()).toList();
        List<SiteWind.Carried> winds = wind.stream()
                .flatMap(given -> hubs.stream().map(hub -> given.at(hub.level())))
                .toList();
        List<HubEnergy> energies = context.workers()
                .map(winds.size(), progress.part(0.5, 1), i -> HubEnergy.of(hubs.get(i), air, winds.get(i), progress));

        AirReport airReport = new AirReport(settings, air, results, findings);
        EnergyReport energyReport = new EnergyReport(settings, hubs, energies, findings);
        energyReport.headline();
        airReport.headline();
        wind.ifPresent(given -> findings.say(given.description(levels.get(0))));
        energyReport.details(air.hasMonths());
        airReport.details();
    }

    private static AirSource fromStation(
            Settings settings, StationAir stations, Findings findings, Consumer<Problem> problems) {
        AirRules.checkHumidity(
                settings, stations.column(settings, stations.used().year()), problems);
        stations.checkSuitability(settings, findings);
        return stations.source(settings);
    }

    private static AirSource measured(
            Settings settings, double ground, Context context, Findings findings, Consumer<Problem> problems) {
        MeasuredAir air = new MeasuredAir(
                settings,
                data(settings, context),
                ground,
                stationGround(settings, context),
                Level.all(settings, ground).get(0).height(),
                findings);
        AirRules.checkHumidity(settings, air.year(), problems);
        if (air.hasBarometer()) {
            AirRules.checkPressure(
                    "The data's mean pressure", air.year().pressure(), settings.place(AirKeys.DATA), problems);
        }
        return air;
    }

    /** The altitude of the ground under the data's instruments [m]. */
    private static double stationGround(Settings settings, Context context) {
        Place place = settings.place(AirKeys.DATA);
        double altitude = settings.get(AirKeys.DATA)
                .altitude()
                .or(() -> data(settings, context)
                        .series()
                        .site()
                        .map(Site::elevation)
                        .flatMap(stated -> stated.stream().boxed().findFirst()))
                .or(() -> AirRules.ground(settings))
                .orElseThrow(() -> Problem.error(
                                DensityCodes.INCOMPLETE_SITE,
                                place,
                                "Air density depends on altitude, but the data does not state its own. Name a site that has an elevation, or write data = "
                                        + settings.text(AirKeys.DATA) + " at 120 m with the station's.")
                        .stop());
        if (altitude < Atmosphere.LOWEST || altitude > SiteBlock.MAX_ELEVATION) {
            throw Problem.error(
                            DensityCodes.HEIGHT_OUTSIDE_MODEL,
                            place,
                            "The data's station is at " + Numbers.show(altitude, "m")
                                    + ", but ground lies from -500 m to 9000 m. Give its true altitude after 'at'.")
                    .stop();
        }
        return altitude;
    }

    private static DataProduct data(Settings settings, Context context) {
        return context.product(settings.get(AirKeys.DATA).value(), DataProduct.class);
    }
}
