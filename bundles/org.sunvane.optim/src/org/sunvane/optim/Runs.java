package org.sunvane.optim;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.sunvane.core.problem.Require;

/** The runs of one optimizer on one problem, in order. */
public record Runs(String label, List<Run> all) {
    public Runs {
        all = List.copyOf(all);
        Require.that(!all.isEmpty(), label + " has no runs");
    }

    /** The first of the cheapest. */
    public Run best() {
        return all.stream()
                .min(Comparator.comparingDouble(Run::cost).thenComparingInt(Run::number))
                .orElseThrow();
    }

    public double[] costs() {
        return all.stream().mapToDouble(Run::cost).toArray();
    }

    public Summary cost() {
        return Summary.of(costs());
    }

    public Summary seconds() {
        return Summary.of(all.stream().mapToDouble(Run::seconds).toArray());
    }

    public Summary evaluations() {
        return Summary.of(all.stream().mapToDouble(Run::evaluations).toArray());
    }

    /** How many runs did as well as a target, such as the least cost of any optimizer, within {@link Ranking#TIE}. */
    public int hits(double target) {
        return (int) all.stream()
                .filter(run -> run.cost() < target || Ranking.tied(target, run.cost()))
                .count();
    }

    public double hitRate(double target) {
        return (double) hits(target) / all.size();
    }

    /** The median of the runs' curves. A run that ended early keeps its last cost. */
    public Convergence medianConvergence() {
        double[] counts = all.stream()
                .max(Comparator.comparingLong(Run::evaluations))
                .orElseThrow()
                .convergence()
                .evaluations();
        double[] medians = Arrays.stream(counts)
                .map(count -> Summary.of(all.stream()
                                .mapToDouble(run -> run.convergence().after(count))
                                .toArray())
                        .median())
                .toArray();
        return new Convergence(counts, medians);
    }
}
