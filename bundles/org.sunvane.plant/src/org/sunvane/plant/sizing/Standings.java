package org.sunvane.plant.sizing;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.sunvane.core.problem.Require;
import org.sunvane.plant.Design;

/**
 * What a search remembers of the designs that it has tried: the best few, the best of each kind, and the front of cost
 * against unmet load. Any thread may enter designs, and their order does not matter.
 */
public final class Standings {
    private static final Comparator<Evaluation> CHEAPEST = Comparator.<Evaluation>comparingDouble(
                    one -> one.money().npc())
            .thenComparingDouble(one -> one.year().unmet())
            .thenComparing(Evaluation::design);

    private final Comparator<Evaluation> order;
    private final int keep;
    private final NavigableSet<Evaluation> best;
    private final NavigableSet<Evaluation> front = new TreeSet<>(CHEAPEST);
    private final Map<Design.Kind, Evaluation> kinds = new EnumMap<>(Design.Kind.class);
    private long tried;
    private long feasible;

    /** @param keep how many of the best to remember */
    public Standings(Goal goal, int keep) {
        Require.positive("designs kept", keep, "");
        this.keep = keep;
        order = Evaluation.order(goal);
        best = new TreeSet<>(order);
    }

    public synchronized void enter(List<Evaluation> evaluations) {
        for (Evaluation one : evaluations) {
            tried++;
            feasible += one.feasible() ? 1 : 0;
            if (best.size() < keep || order.compare(one, best.last()) < 0) {
                best.add(one);
                if (best.size() > keep) {
                    best.pollLast();
                }
            }
            kinds.merge(one.design().kind(), one, (old, other) -> order.compare(old, other) <= 0 ? old : other);
            enterFront(one);
        }
    }

    private void enterFront(Evaluation one) {
        Evaluation cheaper = front.floor(one);
        if (cheaper != null && cheaper.year().unmet() <= one.year().unmet()) {
            return;
        }
        front.add(one);
        for (Evaluation dearer = front.higher(one);
                dearer != null && dearer.year().unmet() >= one.year().unmet();
                dearer = front.higher(one)) {
            front.remove(dearer);
        }
    }

    /** The best design; if none is feasible, the nearest. */
    public synchronized Evaluation winner() {
        return best.first();
    }

    /** Best first. */
    public synchronized List<Evaluation> best() {
        return List.copyOf(best);
    }

    /** The best of each kind that was tried, best first. */
    public synchronized List<Evaluation> bestOfEachKind() {
        return kinds.values().stream().sorted(order).toList();
    }

    /** The designs that no other beats in both cost and unmet load, cheapest first. */
    public synchronized List<Evaluation> front() {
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
