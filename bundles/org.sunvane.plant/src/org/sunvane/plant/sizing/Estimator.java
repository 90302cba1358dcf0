package org.sunvane.plant.sizing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sunvane.core.run.Progress;
import org.sunvane.plant.Component;
import org.sunvane.plant.Conditions;
import org.sunvane.plant.Configuration;
import org.sunvane.plant.dispatch.Flows;
import org.sunvane.plant.dispatch.Management;
import org.sunvane.plant.dispatch.Simulation;
import org.sunvane.plant.dispatch.Simulator;
import org.sunvane.plant.economics.Discounting;

/**
 * The quick simulation of a search: each scenario once. A plant that ages is simulated at the start, the middle and the
 * end of the horizon, and the years between are interpolated linearly. Any number of threads may share one.
 */
final class Estimator {
    static final int AGES = 3;

    /**
     * One scenario at one age.
     *
     * @param parts its years, if the limits need them, or else all of it
     */
    private record Case(Conditions conditions, List<Conditions> parts, double health) {
        /** The same parts after loads have moved, perhaps from one into the next. They share its sun and wind. */
        List<Conditions> partsOf(Conditions moved) {
            if (parts.size() == 1) {
                return List.of(moved);
            }
            List<Conditions> others = new ArrayList<>();
            int from = 0;
            for (Conditions part : parts) {
                others.add(part.withLoad(Arrays.copyOfRange(moved.load(), from, from + part.steps())));
                from += part.steps();
            }
            return others;
        }
    }

    private final SizingProblem problem;
    private final List<Scenario> scenarios;
    private final Simulator simulator;
    private final boolean byYear;
    private final List<Case> cases = new ArrayList<>();

    /** The weights of the ages: by time, and by the present value of that time. */
    private final double[] byTime;

    private final double[] byValue;
    private final double[] perYear;

    Estimator(SizingProblem problem, List<Scenario> scenarios, Simulator simulator) {
        this.problem = problem;
        this.scenarios = scenarios;
        this.simulator = simulator;
        byYear = problem.objective().limits().needYears() && scenarios.size() == 1;
        perYear = Scenario.perYear(scenarios);
        Ageing ageing = problem.ageing();
        Discounting discounting = problem.costs().discounting();
        int ages = ageing.isNone() || discounting.horizon() == 1 ? 1 : AGES;
        double lastAge = discounting.horizon() - 1;
        double oldestPv =
                Math.min(lastAge, problem.costs().prices().of(Component.PV).life());
        byTime = weights(ages, discounting.horizon(), year -> 1);
        byValue = weights(ages, discounting.horizon(), discounting::factor);
        for (int age = 0; age < ages; age++) {
            double along = age / (AGES - 1.0);
            for (Scenario scenario : scenarios) {
                Conditions aged = age == 0
                        ? scenario.conditions()
                        : scenario.conditions().scaled(ageing.load(along * lastAge), ageing.pv(along * oldestPv), 1);
                cases.add(new Case(aged, parts(aged), ageing.health(along)));
            }
        }
    }

    private static double[] weights(int ages, int horizon, IntToDoubleFunction worth) {
        if (ages == 1) {
            return new double[] {1};
        }
        double[] weights = new double[ages];
        double total = IntStream.range(0, horizon).mapToDouble(worth).sum();
        for (int year = 0; year < horizon; year++) {
            for (int age = 0; age < ages; age++) {
                weights[age] += worth.applyAsDouble(year)
                        / total
                        * Math.max(0, 1 - Math.abs(year * (ages - 1.0) / (horizon - 1) - age));
            }
        }
        return weights;
    }

    private List<Conditions> parts(Conditions conditions) {
        return byYear
                ? IntStream.range(0, conditions.yearCount())
                        .mapToObj(conditions::year)
                        .toList()
                : List.of(conditions);
    }

    /** Under energy management this is quickest if designs with the same PV and wind stand together. */
    List<Performance> simulate(List<Configuration> designs, Progress progress) {
        List<List<List<Flows>>> byCase =
                cases.stream().map(one -> managed(one, designs, progress)).toList();
        List<Performance> performances = new ArrayList<>(designs.size());
        for (int i = 0; i < designs.size(); i++) {
            performances.add(combine(designs.get(i), byCase, i));
        }
        return performances;
    }

    private Performance combine(Configuration design, List<List<List<Flows>>> byCase, int index) {
        if (cases.size() == 1 && !byYear) {
            List<Flows> whole = byCase.get(0).get(index);
            Flows year = whole.get(0).times(perYear[0]);
            return new Performance(design, whole, year, List.of(year), year, List.of());
        }
        Flows[] inScenario = new Flows[scenarios.size()];
        Arrays.fill(inScenario, Flows.NONE);
        Flows first = Flows.NONE;
        Flows mean = Flows.NONE;
        Flows priced = Flows.NONE;
        List<Flows> years = new ArrayList<>();
        for (int i = 0; i < cases.size(); i++) {
            int age = i / scenarios.size();
            int scenario = i % scenarios.size();
            List<Flows> parts = byCase.get(i).get(index);
            Flows whole = sum(parts);
            inScenario[scenario] = inScenario[scenario].plus(whole, byTime[age]);
            first = age == 0 ? first.plus(whole, perYear[scenario]) : first;
            mean = mean.plus(whole, byTime[age] * perYear[scenario]);
            priced = priced.plus(whole, byValue[age] * perYear[scenario]);
            if (byYear) {
                parts.forEach(part -> years.add(part.times(parts.size() * perYear[scenario])));
            }
        }
        return new Performance(design, List.of(inScenario), mean, List.of(first), priced, years);
    }

    /** For each design, its flows in each part. It follows its schedule of optional loads only if that helps. */
    private List<List<Flows>> managed(Case planned, List<Configuration> designs, Progress progress) {
        List<List<Flows>> flows = run(planned.parts, planned.health, designs, progress);
        if (problem.management().isEmpty()) {
            return flows;
        }
        for (int first = 0, end = 1; first < designs.size(); first = end++) {
            Configuration lead = designs.get(first);
            while (end < designs.size()
                    && designs.get(end).pv() == lead.pv()
                    && designs.get(end).wind() == lead.wind()) {
                end++;
            }
            Conditions moved = problem.management()
                    .get()
                    .schedule(planned.conditions, lead, progress)
                    .conditions();
            List<List<Flows>> managed =
                    run(planned.partsOf(moved), planned.health, designs.subList(first, end), progress);
            for (int i = first; i < end; i++) {
                if (Management.helps(sum(flows.get(i)), sum(managed.get(i - first)))) {
                    flows.set(i, managed.get(i - first));
                }
            }
        }
        return flows;
    }

    private List<List<Flows>> run(
            List<Conditions> parts, double health, List<Configuration> designs, Progress progress) {
        Simulation simulation = simulator.start(problem.equipment(), designs);
        List<List<Flows>> byPart = new ArrayList<>();
        parts.forEach(part -> byPart.add(simulation.run(part, any -> health, progress)));
        List<List<Flows>> byDesign = new ArrayList<>(designs.size());
        for (int i = 0; i < designs.size(); i++) {
            Flows[] own = new Flows[parts.size()];
            for (int part = 0; part < own.length; part++) {
                own[part] = byPart.get(part).get(i);
            }
            byDesign.add(List.of(own));
        }
        return byDesign;
    }

    private static Flows sum(List<Flows> parts) {
        Flows sum = parts.get(0);
        for (int i = 1; i < parts.size(); i++) {
            sum = sum.plus(parts.get(i), 1);
        }
        return sum;
    }
}
