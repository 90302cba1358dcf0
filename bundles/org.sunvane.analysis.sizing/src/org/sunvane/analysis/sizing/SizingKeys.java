package org.sunvane.analysis.sizing;

import java.util.List;
import org.sunvane.analysis.optimizer.OptimizerChoice;
import org.sunvane.analysis.supply.SupplyKeys;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Codes;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Range;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;
import org.sunvane.plant.quality.Quality;
import org.sunvane.plant.sizing.Ageing;
import org.sunvane.plant.sizing.Goal;

/** The {@code sizing} block's own keys, and its schema. */
final class SizingKeys {
    static final int MAX_KEPT = 100_000;

    static final Key<Goal> GOAL = Key.optional(
            "goal", Types.choice(Goal.class), "cost on the grid, and else quality", "What designs are ranked by.");
    static final Key<Double> LOAD_GROWTH = Key.defaulted(
            "load_growth",
            YearlyShare.between(-0.2, 0.5),
            "0 %",
            "The share by which the load grows each year. The leaders are then simulated year by year.");
    static final Key<Boolean> BEST_SCHEDULE = Key.optional(
            "best_schedule",
            Types.flag(),
            "yes, for steps of 5 min or more",
            "Whether to find how much perfect foresight would save, for a winner with a battery beside a generator or the grid.");
    static final Key<Quality.Measure> CONTINUITY = Key.defaulted(
            "continuity",
            Types.choice(Quality.Measure.class),
            "energy",
            "The measure of continuity that enters the quality J. Both are reported.");
    static final Key<OptimizerChoice> OPTIMIZER = Key.optional(
            "optimizer",
            OptimizerChoice.TYPE,
            "every design of the grid is tried",
            "An optimizer that searches the ranges of sizes. It keeps to a range's steps, if it has any.");
    static final Key<Integer> STEP = Key.optional(
            "step",
            Types.quantity("min").between(1, 60).map(SizingKeys::seconds),
            "the finest step of the data, or what the appliances and the tariff need",
            "The step of the simulation. It must divide an hour.");

    static final Key<Range> SOLAR_SHARE = Key.optional(
            "solar_share",
            Types.fraction().grid(),
            "",
            "PV's share of the rated power of PV and wind, usually 0 .. 100 % step 10 %. It starts a solar-share search whose sizes follow from the mean load.");
    static final Key<Range> AUTONOMY = Key.optional(
            "autonomy",
            Types.quantity("days").between(0, 365).grid(),
            "1 .. 5 days in a solar-share search",
            "The battery's size, as the days for which it can carry the mean load. With no size for PV or wind, it starts a solar-share search.");
    static final Key<Double> RESERVE = Key.defaulted(
            "reserve",
            Types.fraction().between(-0.9, 10),
            "30 %",
            "In a solar-share search's first round, how far the mean output of PV and wind exceeds the mean load.");
    static final Key<Integer> ROUNDS = Key.defaulted(
            "rounds",
            Types.integer(1, 20),
            "6",
            "The rounds of a solar-share search. Each after the first raises or lowers the total power.");

    static final Key<Double> SENSITIVITY = Key.defaulted(
            "sensitivity",
            Types.fraction().atMost(0.9),
            "20 %",
            "How far prices, load and output are varied to test the winner. 0 % leaves the test out.");
    static final Key<Integer> KEEP = Key.defaulted(
            "keep", Types.integer(1, MAX_KEPT), "1000", "How many of the best designs the table of designs holds.");

    static final Schema SCHEMA = SupplyKeys.addTo(Schema.of(
                    "sizing",
                    "Sizes a plant of PV, wind, battery, converter and generator, on or off the grid, by simulating each design's power balance step by step.",
                    LoadKeys.LOAD,
                    LOAD_GROWTH,
                    GOAL))
            .withKeys(LimitKeys.KEYS)
            .withKeys(List.of(OPTIMIZER, STEP, SOLAR_SHARE, AUTONOMY, RESERVE, ROUNDS))
            .withKeys(ScenarioKeys.KEYS)
            .withKeys(List.of(CONTINUITY, SENSITIVITY, BEST_SCHEDULE, KEEP))
            .withSections(
                    LoadKeys.APPLIANCES,
                    PvSystemKeys.SCHEMA,
                    WindSystemKeys.SCHEMA,
                    BatteryKeys.SCHEMA,
                    ConverterKeys.SCHEMA,
                    GeneratorKeys.SCHEMA,
                    GridKeys.SCHEMA,
                    LoadKeys.MANAGEMENT,
                    EconomicsKeys.SCHEMA,
                    PriorityKeys.SCHEMA,
                    ScenarioKeys.SCENARIO)
            .withRule(LoadKeys::check)
            .withRule(ScenarioKeys::check)
            .withRule(LimitKeys::check)
            .withRule(ControlKeys::check)
            .withRule(SizingRules::check);

    private SizingKeys() {}

    static Goal goal(Settings plant) {
        return plant.find(GOAL).orElse(plant.has(GridKeys.SCHEMA) ? Goal.COST : Goal.QUALITY);
    }

    static Ageing ageing(Settings plant) {
        return new Ageing(
                ComponentKeys.PV.in(plant).get(PvSystemKeys.DEGRADATION),
                plant.get(LOAD_GROWTH),
                ComponentKeys.BATTERY.in(plant).get(BatteryKeys.FADE));
    }

    /** Whether the study asks for the solar-share search, in which sizes follow from the load. */
    static boolean isSolarShareSearch(Settings plant) {
        boolean hasSource = plant.has(ComponentKeys.PV.schema()) || plant.has(ComponentKeys.WIND.schema());
        boolean sized = ComponentKeys.PV.sizedBy(plant).isPresent()
                || ComponentKeys.WIND.sizedBy(plant).isPresent();
        return plant.has(SOLAR_SHARE) || plant.has(AUTONOMY) && hasSource && !sized;
    }

    /** The solar shares that are searched. A plant with one source has only one. */
    static Range shares(Settings plant) {
        Range usual =
                Range.of(plant.has(ComponentKeys.WIND.schema()) ? 0 : 1, plant.has(ComponentKeys.PV.schema()) ? 1 : 0);
        return plant.find(SOLAR_SHARE).orElse(usual).orStep(0.1);
    }

    /** [days] */
    static Range autonomies(Settings plant) {
        return plant.find(AUTONOMY).orElse(Range.of(1, 5)).orStep(1);
    }

    private static int seconds(double minutes) {
        long seconds = Math.round(60 * minutes);
        if (Math.abs(60 * minutes - seconds) > 1e-6 || 3600 % seconds != 0) {
            throw Problem.error(
                            Codes.WRONG_STEP,
                            Place.NOWHERE,
                            "step must divide an hour, but is " + Numbers.show(minutes, "min")
                                    + ". Use 1, 2, 5, 10, 15, 20, 30 or 60 min.")
                    .stop();
        }
        return (int) seconds;
    }
}
