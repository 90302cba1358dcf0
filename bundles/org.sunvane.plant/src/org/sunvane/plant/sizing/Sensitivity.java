package org.sunvane.plant.sizing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.sunvane.core.problem.Require;
import org.sunvane.core.run.Progress;
import org.sunvane.core.run.Workers;
import org.sunvane.plant.Design;
import org.sunvane.plant.Part;

/** How a search's winner fares when one assumption at a time is wrong, and whether a close rival then beats it. */
public final class Sensitivity {
    /** The rivals are so many of the best designs, and as many of the front's that are nearest to the winner in cost. */
    private static final int RIVALS = 32;

    /** An assumption that is varied. */
    public enum Factor {
        PV_PRICE(Part.PV),
        WIND_PRICE(Part.WIND),
        BATTERY_PRICE(Part.BATTERY),
        GENERATOR_PRICE(Part.GENERATOR),
        FUEL_PRICE(Part.GENERATOR),
        PV_OUTPUT(Part.PV),
        WIND_OUTPUT(Part.WIND),
        LOAD;

        private final List<Part> parts;

        Factor(Part... parts) {
            this.parts = List.of(parts);
        }

        private boolean mattersTo(Design design) {
            return parts.stream().allMatch(part -> design.size(part) > 0);
        }

        private boolean isPrice() {
            return this != PV_OUTPUT && this != WIND_OUTPUT && this != LOAD;
        }

        private Brief vary(Brief brief, double factor) {
            return switch (this) {
                case PV_PRICE, WIND_PRICE, BATTERY_PRICE, GENERATOR_PRICE ->
                    brief.with(brief.economics().withPrice(parts.get(0), factor));
                case FUEL_PRICE -> brief.with(brief.economics().withFuelPrice(factor));
                case PV_OUTPUT -> brief.scaled(1, factor, 1);
                case WIND_OUTPUT -> brief.scaled(1, 1, factor);
                case LOAD -> brief.scaled(factor, 1, 1);
            };
        }
    }

    /**
     * One assumption, changed by a share of its value.
     *
     * @param winner the search's winner under that change
     * @param best the best of the winner and its rivals under that change
     */
    public record Case(Factor factor, double change, Evaluation winner, Evaluation best) {}

    private Sensitivity() {}

    /** Lowers and raises each assumption that matters to the winner or a rival by a share from 0 up to 1. */
    public static List<Case> of(Brief brief, Standings standings, double change, Workers workers, Progress progress) {
        Require.between("change", change, 0, Math.nextDown(1.0), "");
        List<Design> designs = shortlist(standings);
        int winner = designs.indexOf(standings.winner().design());
        List<Factor> factors = Stream.of(Factor.values())
                .filter(factor -> designs.stream().anyMatch(factor::mattersTo))
                .toList();
        List<Evaluator.Detail> simulated = Evaluator.of(brief, designs.size()).detail(designs, progress);
        return workers.map(2 * factors.size(), progress, i -> {
            Factor factor = factors.get(i / 2);
            double signed = i % 2 == 0 ? -change : change;
            Evaluator varied = Evaluator.of(factor.vary(brief, 1 + signed), designs.size());
            List<Evaluation> all = factor.isPrice()
                    ? simulated.stream().map(varied::judge).toList()
                    : varied.evaluate(designs, progress);
            return new Case(
                    factor,
                    signed,
                    all.get(winner),
                    all.stream().min(Evaluation.order(brief.goal())).orElseThrow());
        });
    }

    private static List<Design> shortlist(Standings standings) {
        double cost = standings.winner().money().npc();
        List<Evaluation> rivals = new ArrayList<>(standings.bestOfEachKind());
        standings.best().stream().limit(RIVALS).forEach(rivals::add);
        standings.front().stream()
                .sorted(Comparator.comparingDouble(one -> Math.abs(one.money().npc() - cost)))
                .limit(RIVALS)
                .forEach(rivals::add);
        return rivals.stream().map(Evaluation::design).distinct().sorted().toList();
    }
}
