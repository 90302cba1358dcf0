package org.sunvane.plant.sizing;

import java.util.Comparator;
import org.sunvane.plant.Design;
import org.sunvane.plant.dispatch.Totals;
import org.sunvane.plant.economics.Appraisal;

/**
 * A design with what it achieves.
 *
 * @param year the totals of a mean year
 * @param quality J, aggregated over the scenarios; minus infinity for a plant that never pays back
 * @param excess how far the unmet share of the load lies above its limit; 0 within it
 * @param feasible whether it keeps that limit and, where quality is the goal, pays back
 */
public record Evaluation(Design design, Totals year, Appraisal money, double quality, double excess, boolean feasible) {
    /** The worth of a kWh at which the energy served would just cover the running cost. */
    public double breakEvenValue() {
        return year.served() > 0 ? money.running() / year.served() : Double.POSITIVE_INFINITY;
    }

    /** Best first: the feasible by the goal, then the rest by how near they come. Only equal designs tie. */
    public static Comparator<Evaluation> order(Goal goal) {
        Comparator<Evaluation> order = Comparator.comparingDouble(Evaluation::excess);
        if (goal == Goal.QUALITY) {
            order = order.thenComparingDouble(one -> -one.quality)
                    .thenComparingDouble(one -> Double.isFinite(one.quality) ? 0 : one.breakEvenValue());
        }
        return order.thenComparingDouble(one -> one.money.npc())
                .thenComparingDouble(one -> one.year.unmet())
                .thenComparing(Evaluation::design);
    }
}
