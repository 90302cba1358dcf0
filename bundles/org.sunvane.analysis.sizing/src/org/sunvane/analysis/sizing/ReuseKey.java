package org.sunvane.analysis.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.Findings;
import org.sunvane.core.result.UsedSetting;
import org.sunvane.core.service.Context;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.Settings;
import org.sunvane.plant.sizing.Limit;

/**
 * All that a piece of a sizing's work depends on, by which the cases of a sweep, and runs in the workbench, share it.
 * A key holds every setting that is not known to be irrelevant, so a new setting can only make it too cautious.
 *
 * @param blocks the fingerprints of the data and analyses that the sizing uses
 */
record ReuseKey(Stage stage, Place sizing, List<UsedSetting> settings, List<String> blocks) {
    /** The pieces, each of which builds on the one before. */
    enum Stage {
        SUPPLY,
        INPUTS,
        SIMULATION,
        CONFIRMATION;

        boolean simulates() {
            return compareTo(SIMULATION) >= 0;
        }
    }

    /** The result of some work, with the notices that it gave. */
    private record Done(Supplier<?> result, List<Problem> notices) {}

    /** Does the work, unless an earlier case of a sweep has done it. The findings get its notices either way. */
    static <T> T reuse(
            Stage stage,
            Settings plant,
            Class<T> type,
            Context context,
            Findings findings,
            Function<Findings, T> work) {
        if (!context.repeats()) {
            return work.apply(findings);
        }
        Done done = context.reuse(of(stage, plant, context), Done.class, () -> {
            Findings own = new Findings();
            T result = work.apply(own);
            return new Done(() -> result, own.notices(Place.NOWHERE));
        });
        done.notices.forEach(findings::add);
        return type.cast(done.result.get());
    }

    private static ReuseKey of(Stage stage, Settings plant, Context context) {
        Set<String> irrelevant = irrelevant(stage, plant).collect(Collectors.toSet());
        List<UsedSetting> settings = plant.used("").stream()
                .filter(setting -> !irrelevant.contains(setting.key())
                        && !irrelevant.contains(
                                setting.key().substring(0, setting.key().indexOf('.') + 1)))
                .toList();
        return new ReuseKey(
                stage,
                plant.place(),
                settings,
                plant.references().stream().map(context::fingerprint).toList());
    }

    /** The paths of keys, and of whole inner blocks with a point at their end. */
    private static Stream<String> irrelevant(Stage stage, Settings plant) {
        List<String> paths = new ArrayList<>();
        ComponentKeys.all().forEach(keys -> add(paths, keys.schema(), keys.price(), keys.upkeep()));
        add(
                paths,
                GeneratorKeys.SCHEMA,
                GeneratorKeys.FUEL_PRICE,
                GeneratorKeys.FUEL_USE,
                GeneratorKeys.IDLE_FUEL_USE,
                GeneratorKeys.START_COST,
                GeneratorKeys.ESCALATION,
                GeneratorKeys.CO2);
        add(paths, GridKeys.SCHEMA, GridKeys.DEMAND_CHARGE, GridKeys.FIXED_CHARGE, GridKeys.ESCALATION, GridKeys.CO2);
        // Year by year, a battery fades with its own wear.
        if (stage != Stage.CONFIRMATION || SizingKeys.ageing(plant).isNone()) {
            add(paths, BatteryKeys.SCHEMA, BatteryKeys.CYCLES, BatteryKeys.WEAR);
        }
        add(paths, PvSystemKeys.SCHEMA, PvSystemKeys.ROOF_AREA, PvSystemKeys.POWER_DENSITY);
        add(paths, EconomicsKeys.SCHEMA, EconomicsKeys.PRICES.toArray(Key<?>[]::new));
        Stream.of(
                        SizingKeys.GOAL,
                        SizingKeys.CONTINUITY,
                        SizingKeys.SENSITIVITY,
                        SizingKeys.KEEP,
                        SizingKeys.BEST_SCHEDULE)
                .forEach(key -> paths.add(key.name()));
        // The estimate of a plant that ages weighs its years by the horizon, the discount and the life of PV.
        if (!stage.simulates() || SizingKeys.ageing(plant).isNone()) {
            paths.add(EconomicsKeys.SCHEMA.name() + ".");
            ComponentKeys.all().forEach(keys -> add(paths, keys.schema(), keys.life()));
        }
        // Of the limits, a simulation needs to know only whether each year counts on its own.
        LimitKeys.KEYS.stream()
                .filter(key -> !stage.simulates()
                        || !LimitKeys.limits(plant).needYears()
                        || key != LimitKeys.CONFIDENCE && key != LimitKeys.key(Limit.WORST_YEAR))
                .forEach(key -> paths.add(key.name()));
        if (!stage.simulates()) {
            Stream.of(BatteryKeys.SCHEMA, GeneratorKeys.SCHEMA, ConverterKeys.SCHEMA)
                    .forEach(block -> paths.add(block.name() + "."));
            add(paths, PvSystemKeys.SCHEMA, ComponentKeys.PV.size(), PvSystemKeys.DEGRADATION);
            add(paths, WindSystemKeys.SCHEMA, ComponentKeys.WIND.size(), ComponentKeys.COUNT);
            paths.add(SizingKeys.LOAD_GROWTH.name());
        }
        if (stage == Stage.SUPPLY) {
            paths.addAll(List.of(
                    GridKeys.SCHEMA.name() + ".",
                    LoadKeys.APPLIANCES.name() + ".",
                    LoadKeys.MANAGEMENT.name() + ".",
                    LoadKeys.LOAD.name()));
        }
        return paths.stream();
    }

    private static void add(List<String> paths, Schema block, Key<?>... keys) {
        Stream.of(keys).forEach(key -> paths.add(block.name() + "." + key.name()));
    }
}
