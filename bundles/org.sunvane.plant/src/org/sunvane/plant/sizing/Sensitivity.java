package org.sunvane.plant.sizing;

import java.util.List;
import org.sunvane.core.run.Progress;
import org.sunvane.core.run.Workers;

/**
 * How a search's winner fares when one assumption at a time is wrong, and whether a close rival then beats it.
 *
 * @deprecated Use {@link SensitivityCase}.
 */
@Deprecated
public final class Sensitivity {
    /** An assumption that is varied. */
    public enum Factor {
        PV_PRICE,
        WIND_PRICE,
        BATTERY_PRICE,
        GENERATOR_PRICE,
        FUEL_PRICE,
        PV_OUTPUT,
        WIND_OUTPUT,
        LOAD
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
        return SensitivityCase.of(
                        brief.problem(), standings.ranking(), change, new ConfirmedDesigns(), workers, progress)
                .stream()
                .map(one -> new Case(
                        Factor.valueOf(one.factor().name()),
                        one.change(),
                        Evaluation.of(one.winner()),
                        Evaluation.of(one.best())))
                .toList();
    }
}
