package org.sunvane.plant.sizing;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunvane.core.run.Progress;
import org.sunvane.core.run.Workers;
import org.sunvane.plant.Configuration;

/**
 * Simulates the leaders of a search in full, and ranks them again. Scenarios live off their initial charge, and three
 * ages only approximate a lifetime, so either may put the wrong design first.
 */
public final class Confirmation {
    /** A lifetime takes a run for each year of the horizon, so the leaders are confirmed so many at a time. */
    private static final int ROUND = 32;

    private static final int MAX_ROUNDS = 8;

    /** Of the Pareto front, so many designs are spread along it, and as many lie just below the winner in cost. */
    private static final int OF_FRONT = 12;

    private static final int TASK = 16;

    private Confirmation() {}

    /** A ranking that holds confirmed designs only, with the counts of the search. */
    public static Ranking of(
            SizingProblem problem, Ranking estimated, ConfirmedDesigns known, Workers workers, Progress progress) {
        if (!problem.needsConfirmation()) {
            return estimated;
        }
        Ranking confirmed = estimated.emptied();
        Set<Configuration> done = new HashSet<>();
        List<Assessment> leaders = estimated.best();
        int round = problem.ageing().isNone() ? leaders.size() : ROUND;
        Stream<Assessment> others = Stream.of(
                        estimated.bestOfEachArchitecture(),
                        estimated.bestOfEachStrategy(),
                        estimated.bestOnAverage().stream().toList(),
                        problem.ageing().isNone() ? estimated.front() : sampleOfFront(estimated))
                .flatMap(List::stream);
        for (int from = 0; from < Math.min(leaders.size(), MAX_ROUNDS * round); from += round) {
            List<Assessment> next = leaders.subList(from, Math.min(leaders.size(), from + round));
            List<Configuration> designs = Stream.concat(next.stream(), from == 0 ? others : Stream.empty())
                    .map(Assessment::design)
                    .filter(done::add)
                    .sorted(Configuration.BY_SIZE)
                    .toList();
            Assessor assessor = Assessor.of(
                    problem,
                    designs.size()
                            * (problem.ageing().isNone()
                                    ? 1.0
                                    : problem.costs().discounting().horizon() / (double) Estimator.AGES));
            int task = Math.max(TASK, designs.size() / TASK);
            workers.map(
                            (designs.size() + task - 1) / task,
                            progress,
                            i -> assessor.assess(known.confirm(
                                    assessor,
                                    designs.subList(i * task, Math.min(designs.size(), (i + 1) * task)),
                                    progress)))
                    .forEach(some -> some.forEach(confirmed::consider));
            // A winner that the estimate put late in this round may have a better one just behind it.
            Assessment winner = confirmed.winner();
            if (winner.feasible()
                    && next.stream()
                            .skip(round / 2)
                            .noneMatch(one -> one.design().equals(winner.design()))) {
                break;
            }
        }
        return confirmed;
    }

    /** It includes the designs that the estimate finds to just miss a limit on unmet load. */
    private static List<Assessment> sampleOfFront(Ranking estimated) {
        List<Assessment> front = estimated.front();
        long cheaper = front.stream()
                .filter(one -> one.money().npc() < estimated.winner().money().npc())
                .count();
        int stride = (front.size() + OF_FRONT - 1) / OF_FRONT;
        return IntStream.range(0, front.size())
                .filter(i -> (front.size() - 1 - i) % stride == 0 || i < cheaper && i >= cheaper - OF_FRONT)
                .mapToObj(front::get)
                .toList();
    }
}
