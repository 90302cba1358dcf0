package org.sunvane.analysis.sizing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.sunvane.analysis.report.ChartPoints;
import org.sunvane.core.result.Findings;
import org.sunvane.core.run.Progress;
import org.sunvane.core.service.Context;
import org.sunvane.core.settings.Settings;
import org.sunvane.plant.Component;
import org.sunvane.plant.Configuration;
import org.sunvane.plant.dispatch.Equipment;
import org.sunvane.plant.dispatch.Management;
import org.sunvane.plant.economics.CashFlow;
import org.sunvane.plant.economics.Returns;
import org.sunvane.plant.quality.Quality;
import org.sunvane.plant.sizing.Assessment;
import org.sunvane.plant.sizing.Assessor;
import org.sunvane.plant.sizing.ConfirmedDesigns;
import org.sunvane.plant.sizing.Goal;
import org.sunvane.plant.sizing.Limit;
import org.sunvane.plant.sizing.Limits;
import org.sunvane.plant.sizing.Objective;
import org.sunvane.plant.sizing.Performance;
import org.sunvane.plant.sizing.Scenario;
import org.sunvane.plant.sizing.SizingProblem;

/**
 * What a sizing has found, as far as its figures need it.
 *
 * @param onScenarios whether designs were tried on chosen periods, and not on all the data
 * @param performance the winner's, confirmed
 * @param base the base case, confirmed likewise
 */
record SizingResult(
        Settings plant,
        Inputs inputs,
        SizingProblem problem,
        boolean onScenarios,
        Search search,
        ConfirmedDesigns confirmed,
        Performance performance,
        Assessment base,
        Optional<ExistingPlant> existing) {
    static SizingResult compute(Settings plant, Context context, Findings findings) {
        Progress progress = context.progress();
        Inputs inputs = InputReader.read(plant, context, findings);
        LimitKeys.checkYears(plant, inputs.conditions().yearCount(), findings::add);
        List<Scenario> scenarios = Scenarios.of(plant, inputs, context, findings);
        SizingProblem problem = problem(plant, inputs, scenarios, findings);
        ConfirmedDesigns confirmed = ReuseKey.reuse(
                ReuseKey.Stage.CONFIRMATION,
                plant,
                ConfirmedDesigns.class,
                context,
                findings,
                any -> new ConfirmedDesigns());
        Search search = Search.run(plant, inputs, problem, confirmed, context, progress.part(0.05, 0.85), findings);
        progress.task("examining the winner");
        Assessor assessor = Assessor.of(problem, 2);
        List<Performance> both =
                confirmed.confirm(assessor, List.of(search.ranking().winner().design(), problem.baseCase()), progress);
        return new SizingResult(
                plant,
                inputs,
                problem,
                !scenarios.isEmpty(),
                search,
                confirmed,
                both.get(0),
                assessor.assess(both.get(1)),
                ExistingPlant.of(problem, search, confirmed, assessor, progress));
    }

    private static SizingProblem problem(Settings plant, Inputs inputs, List<Scenario> scenarios, Findings findings) {
        double window = plant.section(LoadKeys.MANAGEMENT).get(LoadKeys.WINDOW);
        Settings battery = ComponentKeys.BATTERY.in(plant);
        Quality quality = Quality.of(
                PriorityKeys.priorities(plant.section(PriorityKeys.SCHEMA)),
                plant.section(EconomicsKeys.SCHEMA).get(EconomicsKeys.DESIRED_PAYBACK),
                plant.get(SizingKeys.CONTINUITY));
        return new SizingProblem(
                scenarios.isEmpty() ? List.of(inputs.whole()) : scenarios,
                Optional.of(inputs.whole()).filter(any -> ScenarioKeys.sampleTheRecord(plant)),
                new Equipment(
                        BatteryKeys.battery(battery),
                        BatteryKeys.thresholds(battery),
                        ComponentKeys.CONVERTER.written(plant).map(ConverterKeys::converter),
                        PvSystemKeys.inverter(ComponentKeys.PV.in(plant), findings::add),
                        GeneratorKeys.generator(ComponentKeys.GENERATOR.in(plant))),
                window > 0 && !inputs.conditions().optional().isEmpty()
                        ? Optional.of(new Management(window))
                        : Optional.empty(),
                SizingKeys.ageing(plant),
                EconomicsKeys.costs(plant, inputs.conditions(), inputs.frame().years()),
                new Objective(
                        SizingKeys.goal(plant), quality, plant.get(ScenarioKeys.AGGREGATE), LimitKeys.limits(plant)));
    }

    Assessment winner() {
        return search.ranking().winner();
    }

    Limits limits() {
        return problem.objective().limits();
    }

    /** Those that the winner breaks. */
    List<Limit> brokenLimits() {
        return limits().broken(performance, winner().money().investment());
    }

    boolean isForCost() {
        return problem.objective().goal() == Goal.COST;
    }

    boolean ages() {
        return !problem.ageing().isNone();
    }

    Money money() {
        return Money.of(plant);
    }

    /** Whether a design is the grid or a generator alone, which is what plants are compared with and not one of them. */
    boolean isBaseCase(Configuration design) {
        return design.architecture().isConventional() && design.has(Component.GENERATOR) != problem.isOnGrid();
    }

    /** Whether the study describes the base case, so that it does not rest on default prices alone. */
    boolean hasOwnBaseCase() {
        return problem.isOnGrid() || ComponentKeys.GENERATOR.isIn(plant);
    }

    /** The winner as a new plant on all the data as they are, under a variant of the problem. */
    Assessment onAllData(SizingProblem variant, Progress progress) {
        Assessor assessor = Assessor.of(variant.newPlantOn(inputs.whole()), 1);
        return assessor.assess(
                assessor.estimate(List.of(winner().design()), progress).get(0));
    }

    CashFlow cashFlow(Assessment one) {
        return problem.costs().cashFlow(one.design(), one.ages());
    }

    /** The winner's, against the base case. */
    Returns returns() {
        return returnsAgainst(base);
    }

    Returns returnsAgainst(Assessment other) {
        return new Returns(cashFlow(winner()), cashFlow(other));
    }

    /** The net present value against the base case. */
    double npv(Assessment one) {
        return base.money().npc() - one.money().npc();
    }

    /** In the first year [L]. */
    double fuel(Assessment one) {
        return problem.costs().prices().fuel().consumed(one.design(), one.year());
    }

    /** In the first year [kg]. */
    double co2(Assessment one) {
        return EconomicsKeys.emissions(plant).emitted(fuel(one), one.year().grid());
    }

    /** The simple payback; NaN if there is none, and for a base case in a study for cost [years]. */
    double payback(Assessment one) {
        return isForCost() && isBaseCase(one.design())
                ? Double.NaN
                : ChartPoints.finite(one.money().payback());
    }

    /** J, which rests on that payback. */
    double quality(Assessment one) {
        return isForCost() && isBaseCase(one.design()) ? Double.NaN : ChartPoints.finite(one.quality());
    }

    /** The best design of each kind, best first. One with no source of energy is no kind of plant, unless it wins. */
    List<Assessment> bestOfEachKind() {
        Set<String> seen = new HashSet<>();
        return search.ranking().bestOfEachArchitecture().stream()
                .filter(one -> problem.isOnGrid()
                        || one.equals(winner())
                        || Stream.of(Component.PV, Component.WIND, Component.GENERATOR)
                                .anyMatch(one.design()::has))
                .filter(one -> seen.add(kind(one.design())))
                .toList();
    }

    /** For result files. Off the grid it names only the sources, so a report shows {@link #components} instead. */
    String kind(Configuration design) {
        return problem.isOnGrid() ? components(design) : Words.sources(design.architecture());
    }

    /** "PV and battery". */
    String components(Configuration design) {
        return Words.components(design.architecture(), problem.isOnGrid());
    }

    /** A design in words: "4 kW of PV, 2 wind turbines of 2.1 kW and a battery of 12 kWh". */
    String describe(Configuration design) {
        String sizes = Words.design(design, inputs.turbineKw());
        List<String> strategies = new ArrayList<>();
        if (design.has(Component.GENERATOR)
                && design.has(Component.BATTERY)
                && ComponentKeys.GENERATOR.in(plant).has(GeneratorKeys.STRATEGY)) {
            strategies.add(Words.name(design.control().generator()));
        }
        if (design.has(Component.BATTERY) && ComponentKeys.BATTERY.in(plant).has(BatteryKeys.STRATEGY)) {
            strategies.add(Words.batteryControl(design.control()));
        }
        return strategies.isEmpty() ? sizes : sizes + " (" + String.join("; ", strategies) + ")";
    }

    /** The strategies of a design, among those that were searched. */
    String strategies(Configuration design) {
        List<String> names = new ArrayList<>();
        if (ComponentKeys.GENERATOR.in(plant).get(GeneratorKeys.STRATEGY).size() > 1) {
            names.add(Words.name(design.control().generator()));
        }
        if (ComponentKeys.BATTERY.in(plant).get(BatteryKeys.STRATEGY).size() > 1) {
            names.add(Words.name(design.control().battery()));
        }
        return String.join(" and ", names);
    }

    /** "the grid alone", or "a generator alone". */
    String baseKind() {
        return (problem.isOnGrid() ? "the grid" : "a generator") + " alone";
    }

    /** "the grid alone", or "a generator of 5 kW alone". */
    String baseName() {
        return problem.isOnGrid() ? "the grid alone" : Words.design(base.design(), OptionalDouble.empty()) + " alone";
    }
}
