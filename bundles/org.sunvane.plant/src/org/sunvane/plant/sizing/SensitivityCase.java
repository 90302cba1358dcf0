package org.sunvane.plant.sizing;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.sunvane.core.problem.Require;
import org.sunvane.core.run.Progress;
import org.sunvane.core.run.Workers;
import org.sunvane.plant.Component;
import org.sunvane.plant.Configuration;
import org.sunvane.plant.economics.Prices;

/**
 * How a search's winner fares when one assumption is wrong, and whether a close rival then beats it.
 *
 * @param change as a share of the assumption's value
 * @param best the best of the winner and its rivals under that change
 */
public record SensitivityCase(Factor factor, double change, Assessment winner, Assessment best) {
    /** The rivals are so many of the best designs, and as many of the front's that are nearest to the winner in cost. */
    private static final int RIVALS = 32;

    /** Each rival of a plant that ages takes a run for each year of the horizon. */
    private static final int AGEING_RIVALS = 4;

    /** An assumption that is varied. */
    public enum Factor {
        PV_PRICE(Component.PV),
        WIND_PRICE(Component.WIND),
        BATTERY_PRICE(Component.BATTERY),
        GENERATOR_PRICE(Component.GENERATOR),
        CONVERTER_PRICE(Component.CONVERTER),
        FUEL_PRICE(Component.GENERATOR),
        IMPORT_PRICE,
        EXPORT_PRICE,
        PV_OUTPUT(Component.PV),
        WIND_OUTPUT(Component.WIND),
        LOAD;

        private final List<Component> components;

        Factor(Component... components) {
            this.components = List.of(components);
        }

        private boolean mattersTo(Performance one) {
            return switch (this) {
                case IMPORT_PRICE -> one.mean().grid().importCost() != 0;
                case EXPORT_PRICE -> one.mean().grid().exportRevenue() != 0;
                default -> components.stream().allMatch(one.design()::has);
            };
        }

        /** A price changes no flow: arbitrage keeps to the same hours. */
        private List<Assessment> assess(
                Assessor usual,
                List<Performance> simulated,
                double change,
                ConfirmedDesigns confirmed,
                Progress progress) {
            double factor = 1 + change;
            ConfirmedDesigns changed = confirmed.under(this, change);
            SizingProblem problem = usual.problem();
            Prices prices = problem.costs().prices();
            return switch (this) {
                case PV_PRICE, WIND_PRICE, BATTERY_PRICE, GENERATOR_PRICE, CONVERTER_PRICE ->
                    usual.with(prices.scaled(components.get(0), factor)).assess(simulated);
                case FUEL_PRICE -> usual.with(prices.withFuelScaled(factor)).assess(simulated);
                case IMPORT_PRICE ->
                    usual.assess(simulated.stream()
                            .map(one -> one.recharged(factor, 1))
                            .toList());
                case EXPORT_PRICE ->
                    usual.assess(simulated.stream()
                            .map(one -> one.recharged(1, factor))
                            .toList());
                case PV_OUTPUT -> again(problem.scaled(1, factor, 1), simulated, changed, progress);
                case WIND_OUTPUT -> again(problem.scaled(1, 1, factor), simulated, changed, progress);
                case LOAD -> again(problem.scaled(factor, 1, 1), simulated, changed, progress);
            };
        }

        private static List<Assessment> again(
                SizingProblem varied, List<Performance> simulated, ConfirmedDesigns confirmed, Progress progress) {
            Assessor assessor = Assessor.of(varied, simulated.size());
            return assessor.assess(confirmed.confirm(
                    assessor, simulated.stream().map(Performance::design).toList(), progress));
        }
    }

    /** Lowers and raises each assumption that matters to the winner or a rival by a share from 0 up to 1. */
    public static List<SensitivityCase> of(
            SizingProblem problem,
            Ranking ranking,
            double change,
            ConfirmedDesigns confirmed,
            Workers workers,
            Progress progress) {
        Require.between("change", change, 0, Math.nextDown(1.0), "");
        List<Configuration> designs = shortlist(ranking, problem.ageing().isNone() ? RIVALS : AGEING_RIVALS);
        int winner = designs.indexOf(ranking.winner().design());
        Assessor usual = Assessor.of(problem, designs.size());
        List<Performance> simulated = confirmed.confirm(usual, designs, progress);
        List<Factor> factors = Stream.of(Factor.values())
                .filter(factor -> simulated.stream().anyMatch(factor::mattersTo))
                .toList();
        return workers.map(2 * factors.size(), progress, i -> {
            double signed = i % 2 == 0 ? -change : change;
            List<Assessment> all = factors.get(i / 2).assess(usual, simulated, signed, confirmed, progress);
            return new SensitivityCase(
                    factors.get(i / 2),
                    signed,
                    all.get(winner),
                    Collections.min(all, Assessment.order(problem.objective().goal())));
        });
    }

    private static List<Configuration> shortlist(Ranking ranking, int count) {
        double cost = ranking.winner().money().npc();
        Stream<Assessment> nearest = ranking.front().stream()
                .sorted(Comparator.comparingDouble(one -> Math.abs(one.money().npc() - cost)))
                .limit(count);
        return Stream.of(
                        ranking.best().stream().limit(count),
                        ranking.bestOfEachArchitecture().stream().limit(count),
                        nearest)
                .flatMap(rivals -> rivals)
                .map(Assessment::design)
                .distinct()
                .sorted(Configuration.BY_SIZE)
                .toList();
    }
}
