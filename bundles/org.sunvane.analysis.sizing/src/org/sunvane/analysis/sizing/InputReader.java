package org.sunvane.analysis.sizing;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sunvane.analysis.supply.Supply;
import org.sunvane.analysis.supply.SupplyKeys;
import org.sunvane.analysis.supply.YieldProfile;
import org.sunvane.core.geo.Site;
import org.sunvane.core.geo.Zones;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.Findings;
import org.sunvane.core.service.Context;
import org.sunvane.core.settings.Settings;
import org.sunvane.data.Timeline;
import org.sunvane.plant.Conditions;
import org.sunvane.plant.load.Demand;
import org.sunvane.plant.time.Alignment;
import org.sunvane.plant.time.Frame;
import org.sunvane.plant.time.Season;
import org.sunvane.plant.time.Signal;

/** Gathers a plant's loads and sources, and aligns them in time. */
final class InputReader {
    /** A milliwatt. A smaller mean load is lost in the power that counts as negligible [kW]. */
    private static final double MIN_LOAD = 1e-6;

    private static final int HOUR = 3600;

    private static final LocalDateTime TYPICAL_START =
            LocalDate.of(Timeline.TYPICAL_YEAR, 1, 1).atStartOfDay();

    private final Settings plant;
    private final Context context;
    private final Findings findings;
    private final List<LoadKeys.Item> items;
    private final Map<LoadKeys.Source, Signal> measured = new LinkedHashMap<>();

    private InputReader(Settings plant, Context context, Findings findings) {
        this.plant = plant;
        this.context = context;
        this.findings = findings;
        items = LoadKeys.items(plant);
    }

    /** Adds only notices to the findings. */
    static Inputs read(Settings plant, Context context, Findings findings) {
        return ReuseKey.reuse(
                ReuseKey.Stage.INPUTS,
                plant,
                Inputs.class,
                context,
                findings,
                own -> new InputReader(plant, context, own).read());
    }

    private Inputs read() {
        Supply supply = ReuseKey.reuse(
                ReuseKey.Stage.SUPPLY,
                plant,
                Supply.class,
                context,
                findings,
                own -> Supply.of(
                        plant, ComponentKeys.PV.written(plant), ComponentKeys.WIND.written(plant), context, own));
        Optional<Signal> pv = supply.pv().map(output -> signal("the PV output from ", output));
        Optional<Signal> wind = supply.wind().map(output -> signal("the wind output from ", output));
        for (LoadKeys.Source source :
                items.stream().flatMap(item -> item.sources().stream()).toList()) {
            if (source instanceof LoadKeys.Source.Measured data) {
                measured.put(data, MeasuredLoad.read(data, plant, context, findings::add));
            }
        }
        Optional<ZoneId> zone = supply.site().flatMap(Site::zone);
        Optional<GridReader> grid = GridKeys.in(plant).map(keys -> new GridReader(keys, context));
        Frame frame = frame(
                Stream.of(measured.values().stream(), pv.stream(), wind.stream())
                        .flatMap(each -> each)
                        .toList(),
                grid,
                zone);
        Season.Hemisphere hemisphere = hemisphere(supply.site());
        boolean zoneIsNamed = plant.find(SupplyKeys.SITE)
                .flatMap(site -> context.product(site, Site.class).zone())
                .isPresent();
        new ClockNotices(plant, frame, measured.values(), findings::add).report(supply.site(), zoneIsNamed);

        Demand demand = new Demand(frame, hemisphere, zone);
        List<Inputs.Load> loads = items.stream()
                .map(item -> new Inputs.Load(item, add(item, demand, frame, hemisphere) / frame.years()))
                .toList();
        Conditions alone = demand.with(values(pv, frame), values(wind, frame)).withYears(frame.yearEnds());
        Conditions conditions = grid.map(reader ->
                        alone.withGrid(reader.over(frame, zone, hemisphere, measured.values(), findings::add)))
                .orElse(alone);
        if (conditions.loadEnergy() < MIN_LOAD * conditions.hours()) {
            throw Problem.error(
                            SizingCodes.NO_LOAD,
                            LoadKeys.place(plant),
                            "The load is zero throughout the time simulated, so there is nothing to size for. Check its values, units, days and seasons.")
                    .stop();
        }
        if (plant.has(LoadKeys.LOAD) && measured.isEmpty()) {
            findings.add(Problem.info(
                    SizingCodes.FLAT_LOAD,
                    LoadKeys.place(plant),
                    "The load is taken as a constant " + Words.amount(conditions.peakLoad(), "kW")
                            + ". A list of appliances, or a measured load, would show its peaks."));
        }
        return new Inputs(supply, frame, hemisphere, conditions, loads);
    }

    /** Prices set the dates only where nothing else has any. */
    private Frame frame(List<Signal> powers, Optional<GridReader> grid, Optional<ZoneId> zone) {
        List<Signal> prices = grid.map(GridReader::signals).orElse(List.of());
        List<Signal> signals = powers.isEmpty() ? prices : powers;
        OptionalInt written = plant.find(SizingKeys.STEP).map(OptionalInt::of).orElse(OptionalInt.empty());
        int step = new StepChoice(
                        timed().map(LoadKeys.Source.Timed::use).toList(),
                        grid.map(GridReader::edges).orElse(List.of()),
                        prices.stream()
                                .mapToInt(one -> one.frame().step())
                                .min()
                                .orElse(HOUR))
                .step(align(signals, zone, written, any -> {}), plant, findings::add);
        return align(signals, zone, OptionalInt.of(step), findings::add);
    }

    private static Frame align(
            List<Signal> signals, Optional<ZoneId> zone, OptionalInt step, Consumer<Problem> notices) {
        LocalDateTime when =
                signals.isEmpty() ? TYPICAL_START : signals.get(0).frame().start();
        Optional<ZoneOffset> clock = zone.map(id -> Zones.standard(id, when));
        return signals.isEmpty()
                ? new Frame(TYPICAL_START, step.orElse(HOUR), (int) (Frame.YEAR / step.orElse(HOUR)), clock, true)
                : Alignment.of(signals, clock, step, notices);
    }

    private double add(LoadKeys.Item item, Demand demand, Frame frame, Season.Hemisphere hemisphere) {
        double movable =
                item.optional() ? 1 : plant.section(LoadKeys.MANAGEMENT).get(LoadKeys.SHARE);
        double energy = 0;
        for (LoadKeys.Source source : item.sources()) {
            context.progress().checkCancelled();
            energy += source instanceof LoadKeys.Source.Timed timed
                    ? demand.add(item.name(), timed.use(), timed.factor(hemisphere), movable)
                    : demand.add(item.name(), measured.get(source).over(frame), movable);
        }
        return energy;
    }

    private Season.Hemisphere hemisphere(Optional<Site> site) {
        Optional<Season.Hemisphere> known = plant.find(ScenarioKeys.HEMISPHERE)
                .or(() -> site.map(place -> place.latitude() < 0 ? Season.Hemisphere.SOUTH : Season.Hemisphere.NORTH));
        boolean matters = ScenarioKeys.hasScenarios(plant) || recurrences().anyMatch(Recurrence::dependsOnHemisphere);
        if (known.isEmpty() && matters) {
            findings.add(
                    Problem.info(
                            SizingCodes.HEMISPHERE,
                            plant.place(),
                            "The plant has no site, so its seasons are taken as northern. If they are not, set hemisphere = south."));
        }
        return known.orElse(Season.Hemisphere.NORTH);
    }

    private Stream<LoadKeys.Source.Timed> timed() {
        return items.stream()
                .flatMap(item -> item.sources().stream())
                .flatMap(source -> source instanceof LoadKeys.Source.Timed timed ? Stream.of(timed) : Stream.empty());
    }

    private Stream<Recurrence> recurrences() {
        return Stream.concat(
                timed().map(LoadKeys.Source.Timed::when),
                GridKeys.in(plant).stream().flatMap(GridKeys::recurrences));
    }

    private static Signal signal(String opening, YieldProfile output) {
        return new Signal(
                opening + output.source(), YieldProfile.frame(output.timeline()), output.perKw(), output.place());
    }

    private static double[] values(Optional<Signal> output, Frame frame) {
        return output.map(signal -> signal.over(frame)).orElseGet(() -> new double[frame.steps()]);
    }
}
