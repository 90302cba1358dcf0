package org.sunvane.plant.sizing;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import org.sunvane.core.problem.Require;
import org.sunvane.plant.Architecture;
import org.sunvane.plant.BatteryStrategy;
import org.sunvane.plant.Control;
import org.sunvane.plant.GeneratorStrategy;

/**
 * What a search remembers of the designs that it has tried: the best few, the best of each architecture and of each
 * strategy, and the Pareto front of cost against unmet load. Any thread may enter designs, and their order does not
 * matter. Of designs that differ only in a control that changes nothing, it keeps the first.
 */
public final class Ranking {
    private static final Comparator<Assessment> CHEAPEST = (a, b) -> Assessment.byGoal(Goal.COST, a, b);

    private record Strategies(GeneratorStrategy generator, BatteryStrategy battery) {}

    private final Goal goal;
    private final int keep;
    private final Comparator<Assessment> order;
    private final BinaryOperator<Assessment> better;
    private final BinaryOperator<Assessment> betterOnAverage;
    private final NavigableSet<Assessment> best;
    private final NavigableSet<Assessment> front = new TreeSet<>(CHEAPEST);
    private final Map<Architecture, Assessment> architectures = new HashMap<>();
    private final Map<Strategies, Assessment> strategies = new HashMap<>();
    private Optional<Assessment> bestOnAverage = Optional.empty();
    private long tried;
    private long feasible;

    /** @param keep how many of the best to remember */
    public Ranking(Goal goal, int keep) {
        Require.positive("designs kept", keep, "");
        this.goal = goal;
        this.keep = keep;
        order = Assessment.order(goal);
        better = BinaryOperator.minBy(order.thenComparing(one -> one.design().control()));
        Comparator<Assessment> byGoal = (a, b) -> Assessment.byGoal(goal, a, b);
        betterOnAverage =
                BinaryOperator.minBy(byGoal.thenComparing(one -> one.design().control()));
        best = new TreeSet<>(order);
    }

    /** Enters designs that were tried. */
    public synchronized void enter(List<Assessment> assessments) {
        for (Assessment one : assessments) {
            count(1, one.feasible() ? 1 : 0);
            consider(one);
        }
    }

    /** Lets a design compete, without counting it among those tried. */
    public synchronized void consider(Assessment one) {
        if (best.size() < keep || order.compare(one, best.last()) <= 0) {
            put(best, one);
            if (best.size() > keep) {
                best.pollLast();
            }
        }
        Control control = one.design().control();
        architectures.merge(one.design().architecture(), one, better);
        strategies.merge(new Strategies(control.generator(), control.battery()), one, better);
        if (one.excessOnAverage() == 0) {
            bestOnAverage = Optional.of(betterOnAverage.apply(bestOnAverage.orElse(one), one));
        }
        enterFront(one);
    }

    synchronized void count(long designs, long ofWhichFeasible) {
        tried += designs;
        feasible += ofWhichFeasible;
    }

    /** A ranking with the same goal and counts, and no designs. */
    synchronized Ranking emptied() {
        Ranking empty = new Ranking(goal, keep);
        empty.count(tried, feasible);
        return empty;
    }

    private void enterFront(Assessment one) {
        Assessment cheaper = front.lower(one);
        if (cheaper != null && cheaper.mean().unmet() <= one.mean().unmet()) {
            return;
        }
        put(front, one);
        for (Assessment costlier = front.higher(one);
                costlier != null && costlier.mean().unmet() >= one.mean().unmet();
                costlier = front.higher(one)) {
            front.remove(costlier);
        }
    }

    private static void put(NavigableSet<Assessment> set, Assessment one) {
        if (!set.add(one)
                && one.design().control().compareTo(set.floor(one).design().control()) < 0) {
            set.remove(one);
            set.add(one);
        }
    }

    /** The best design; if none is feasible, the nearest. */
    public synchronized Assessment winner() {
        return best.first();
    }

    /** Best first. */
    public synchronized List<Assessment> best() {
        return List.copyOf(best);
    }

    /** Best first. */
    public synchronized List<Assessment> bestOfEachArchitecture() {
        return architectures.values().stream().sorted(order).toList();
    }

    /** For each pair of a generator's and a battery's strategy, best first. */
    public synchronized List<Assessment> bestOfEachStrategy() {
        return strategies.values().stream()
                .sorted(order.thenComparing(one -> one.design().control()))
                .toList();
    }

    /** The best of those that keep the limits in a mean year, whatever the confidence. */
    public synchronized Optional<Assessment> bestOnAverage() {
        return bestOnAverage;
    }

    /** The designs that no other beats in both cost and unmet load, cheapest first. */
    public synchronized List<Assessment> front() {
        return List.copyOf(front);
    }

    /** Counts a design each time that it was entered. */
    public synchronized long tried() {
        return tried;
    }

    public synchronized long feasible() {
        return feasible;
    }
}
