package org.sunvane.plant.sizing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sunvane.core.run.Progress;
import org.sunvane.core.run.Workers;
import org.sunvane.plant.BatteryStrategy;
import org.sunvane.plant.Component;
import org.sunvane.plant.Conditions;
import org.sunvane.plant.Configuration;
import org.sunvane.plant.Control;
import org.sunvane.plant.GeneratorStrategy;
import org.sunvane.plant.PeakTarget;
import org.sunvane.plant.Samples;
import org.sunvane.plant.dispatch.Equipment;
import org.sunvane.plant.economics.CostModel;

/** The quick ways to a winner, against brute force on made-up weather. */
class ConfirmationTest {
    private static final Conditions DAYS = Samples.conditions(11, 20, 60);
    private static final DesignGrid GRID = new DesignGrid(
            new double[][] {{0, 2, 4, 6, 8, 10}, {0, 1, 2, 3}, {0, 5, 10, 20, 30}, {0, 1, 2.5, 5}, {0}},
            List.of(
                    Control.DEFAULT,
                    new Control(GeneratorStrategy.CYCLE_CHARGING, BatteryStrategy.SELF_CONSUMPTION, PeakTarget.NONE)));

    @ParameterizedTest
    @CsvSource({"0.005, 0, 0.2, 0.02", "0.01, 0.03, 0.3, 0.02", "0, 0.05, 0, 0.05", "0.02, -0.02, 0.4, 0.005"})
    void findsTheWinnerOfEveryDesignsLifetime(double degradation, double growth, double fade, double maxUnmet) {
        SizingProblem problem = problem(new Ageing(degradation, growth, fade), Limits.ofUnmet(maxUnmet), 1);
        Assessor assessor = Assessor.of(problem, 1);
        Ranking all = new Ranking(Goal.COST, 1);
        all.enter(assessor.assess(assessor.confirm(
                IntStream.range(0, GRID.size()).mapToObj(GRID::design).toList(), Progress.NONE)));

        Ranking confirmed =
                Confirmation.of(problem, search(problem), new ConfirmedDesigns(), Workers.ONE, Progress.NONE);
        assertTrue(all.winner().feasible());
        assertEquals(all.winner(), confirmed.winner());
        assertTrue(confirmed.best().size() < GRID.size() / 3);
    }

    @Test
    void aKeptGridGivesEachPricesOwnWinner() {
        Limits limits = new Limits(Map.of(Limit.UNMET, 0.05, Limit.INVESTMENT, 16_000.0), OptionalDouble.empty());
        SimulatedGrid kept = GRID.simulate(Assessor.of(problem(Ageing.NONE, limits, 1), 1), Workers.ONE, Progress.NONE);
        Set<Configuration> winners = new HashSet<>();
        for (double factor : new double[] {0.05, 0.3, 1, 4, 30}) {
            SizingProblem problem = problem(Ageing.NONE, limits, factor);
            Ranking again = new Ranking(Goal.COST, 100);
            kept.rankWinner(Assessor.of(problem, 1), again);
            Ranking afresh = search(problem);
            assertEquals(afresh.winner(), again.winner());
            assertEquals(List.of(afresh.tried(), afresh.feasible()), List.of(again.tried(), again.feasible()));
            assertEquals(
                    afresh.winner().money().npc(),
                    IntStream.range(0, kept.size())
                            .mapToDouble(kept.costs(problem))
                            .min()
                            .orElseThrow());
            winners.add(again.winner().design());
        }
        assertTrue(winners.size() > 1);
    }

    private static Ranking search(SizingProblem problem) {
        Ranking ranking = new Ranking(Goal.COST, 300);
        GRID.search(Assessor.of(problem, 1), ranking, Workers.ONE, Progress.NONE);
        return ranking;
    }

    private static SizingProblem problem(Ageing ageing, Limits limits, double batteryPrice) {
        CostModel costs = Samples.economics(0.08, 0.05).model();
        return new SizingProblem(
                List.of(Scenario.whole(DAYS, 20 / 365.0)),
                Optional.empty(),
                Equipment.of(Samples.BATTERY),
                Optional.empty(),
                ageing,
                costs.with(costs.prices().scaled(Component.BATTERY, batteryPrice)),
                new Objective(Goal.COST, Samples.QUALITY, Aggregate.MEAN, limits));
    }
}
