package org.sunvane.analysis.sizing;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunvane.analysis.supply.SupplyKeys;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Codes;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Range;
import org.sunvane.core.settings.Settings;
import org.sunvane.plant.sizing.Choices;
import org.sunvane.plant.sizing.DesignGrid;
import org.sunvane.plant.sizing.SolarShareSearch;

/** The checks on a sizing's search that need no data, so that the editor shows them. */
final class SizingRules {
    /** A grid lists the sizes of each component. */
    private static final int MAX_SIZES = 1_000_000;

    private SizingRules() {}

    static void check(Settings plant, Consumer<Problem> problems) {
        SupplyKeys.check(plant, ComponentKeys.PV.written(plant), ComponentKeys.WIND.written(plant), problems);
        if (!plant.has(GridKeys.SCHEMA)
                && Stream.of(ComponentKeys.PV, ComponentKeys.WIND, ComponentKeys.GENERATOR)
                        .noneMatch(component -> plant.has(component.schema()))) {
            problems.accept(Problem.error(
                    Codes.MISSING_KEY,
                    plant.place(),
                    "This plant has no source of energy. Add a pv, wind, generator or grid block."));
            return;
        }

        boolean bySolarShare = SizingKeys.isSolarShareSearch(plant);
        if (bySolarShare || plant.has(SizingKeys.AUTONOMY)) {
            warnUnused(
                    ComponentKeys.BATTERY.in(plant),
                    List.of(ComponentKeys.BATTERY.size()),
                    "here, since autonomy sets the battery's size",
                    problems);
            warnShortOfEnd(plant, SizingKeys.AUTONOMY, SizingKeys.autonomies(plant), problems);
        }
        if (bySolarShare) {
            checkSolarShares(plant, problems);
        } else {
            warnUnused(
                    plant,
                    List.of(SizingKeys.RESERVE, SizingKeys.ROUNDS),
                    "without a search over solar_share",
                    problems);
            checkGrid(plant, problems);
        }
        for (ComponentKeys component : ComponentKeys.all()) {
            Settings block = component.in(plant);
            component.sizedBy(plant).ifPresent(key -> {
                if (block.get(key) instanceof Choices.Between between) {
                    warnShortOfEnd(block, key, between.range(), problems);
                }
            });
        }
    }

    static void warnUnused(Settings block, List<? extends Key<?>> keys, String when, Consumer<Problem> problems) {
        keys.stream()
                .filter(block::has)
                .forEach(key -> problems.accept(Problem.warning(
                        SizingCodes.UNUSED, block.place(key), key.name() + " has no effect " + when + ".")));
    }

    private static void checkGrid(Settings plant, Consumer<Problem> problems) {
        List<Double> counts = ComponentKeys.all().stream()
                .map(component -> Sizes.maxSizes(plant, component))
                .toList();
        int controls = ControlKeys.controls(plant).size();
        double designs = counts.stream().reduce((double) controls, (a, b) -> a * b);
        ComponentKeys longest = ComponentKeys.all().get(counts.indexOf(Collections.max(counts)));
        if (!plant.has(SizingKeys.OPTIMIZER)
                && designs <= DesignGrid.MAX_DESIGNS
                && Collections.max(counts) > MAX_SIZES) {
            problems.accept(Problem.error(
                    SizingCodes.TOO_LARGE,
                    Sizes.place(plant, longest.component()),
                    "This range has " + Words.many(Collections.max(counts)) + " sizes, and the limit is "
                            + Numbers.grouped(MAX_SIZES) + ". Use a larger step, or search it with optimizer = de."));
        }
        // An optimizer numbers the steps of each range, so they must be few enough for a double to count.
        if (plant.has(SizingKeys.OPTIMIZER) ? Collections.max(counts) > 1e15 : designs > DesignGrid.MAX_DESIGNS) {
            String factors = Stream.concat(counts.stream(), Stream.of((double) controls))
                    .filter(count -> count > 1)
                    .map(Words::many)
                    .collect(Collectors.joining(" x "));
            String message = plant.has(SizingKeys.OPTIMIZER)
                    ? "This step is too fine to count. Leave it out, and the optimizer may choose any size."
                    : "This grid has " + Words.many(designs) + " designs (" + factors + "), and the limit is "
                            + Numbers.grouped(DesignGrid.MAX_DESIGNS)
                            + ". Use larger steps, or search it with optimizer = de.";
            problems.accept(Problem.error(SizingCodes.TOO_LARGE, Sizes.place(plant, longest.component()), message));
        }
    }

    private static void checkSolarShares(Settings plant, Consumer<Problem> problems) {
        Range shares = SizingKeys.shares(plant);
        for (ComponentKeys source : List.of(ComponentKeys.PV, ComponentKeys.WIND)) {
            warnUnused(
                    source.in(plant),
                    List.of(source.size(), ComponentKeys.COUNT),
                    "in a solar-share search, where solar_share and reserve set the power",
                    problems);
            if (!plant.has(source.schema()) && (source == ComponentKeys.PV ? shares.high() > 0 : shares.low() < 1)) {
                problems.accept(Problem.error(
                        SizingCodes.CONFLICT,
                        plant.place(SizingKeys.SOLAR_SHARE),
                        "A solar share of " + plant.text(SizingKeys.SOLAR_SHARE) + " needs a "
                                + source.schema().name() + " block. Add one, or set solar_share = "
                                + (source == ComponentKeys.PV ? "0 %." : "100 %.")));
            }
        }
        if (plant.has(SizingKeys.OPTIMIZER)) {
            problems.accept(
                    Problem.error(
                            SizingCodes.CONFLICT,
                            plant.place(SizingKeys.OPTIMIZER),
                            "A solar-share search tries every solar share and autonomy, so it takes no optimizer. Remove this, or give ranges of sizes instead."));
        }
        warnShortOfEnd(plant, SizingKeys.SOLAR_SHARE, shares, problems);
        double designs = shares.count()
                * SizingKeys.autonomies(plant).count()
                * Sizes.maxSizes(plant, ComponentKeys.GENERATOR)
                * Sizes.maxSizes(plant, ComponentKeys.CONVERTER)
                * ControlKeys.controls(plant).size()
                * plant.get(SizingKeys.ROUNDS);
        if (designs > SolarShareSearch.MAX_DESIGNS) {
            problems.accept(Problem.error(
                    SizingCodes.TOO_LARGE,
                    plant.place(SizingKeys.SOLAR_SHARE),
                    "This solar-share search has " + Words.many(designs)
                            + " designs in all its rounds, and the limit is "
                            + Numbers.grouped(SolarShareSearch.MAX_DESIGNS) + ". Use larger steps or fewer rounds."));
        }
    }

    private static void warnShortOfEnd(Settings block, Key<?> key, Range range, Consumer<Problem> problems) {
        if (!block.has(key) || range.isSingle() || range.step().isEmpty()) {
            return;
        }
        double steps = (range.high() - range.low()) / range.step().getAsDouble();
        if (steps - (range.count() - 1) > 1e-6) {
            problems.accept(
                    Problem.warning(
                            SizingCodes.RANGE,
                            block.place(key),
                            "The steps of " + block.text(key)
                                    + " stop short of its upper end, which is therefore not tried. Choose a step that divides the range."));
        }
    }
}
