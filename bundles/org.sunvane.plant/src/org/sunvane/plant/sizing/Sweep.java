package org.sunvane.plant.sizing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sunvane.core.problem.Require;
import org.sunvane.core.run.Progress;
import org.sunvane.core.run.Workers;
import org.sunvane.plant.Design;
import org.sunvane.plant.quality.Quality;

/**
 * The procedure of Bogalecka and Michoński (2017), Fig. 2: each solar share with each autonomy, in rounds that raise or
 * lower the total power. The second round raises it if the leader loses most by unmet load, and lowers it otherwise.
 * Later rounds go on while the leader improves, then turn back, and halve the change when neither way helps.
 *
 * @param shares PV's share of the rated power of PV and wind; one at which the sources give nothing is not allowed
 * @param autonomies [days]
 * @param generators [kW]
 * @param reserve mean output beyond the mean load in the first round, as a share of that load
 */
public record Sweep(
        StartingSizes start, double[] shares, double[] autonomies, double[] generators, double reserve, int rounds) {
    /** A sweep keeps all its designs, so it is limited to this many in all its rounds. */
    public static final int MOST_DESIGNS = 100_000;

    private static final double FIRST_CHANGE = 1.2;

    /** One design of a round. */
    public record Point(double share, double autonomy, Evaluator.Detail detail) {
        public Evaluation evaluation() {
            return detail.evaluation();
        }
    }

    /**
     * One sweep over all shares and autonomies.
     *
     * @param number counted from 1
     * @param scale the total power over that of the first round
     */
    public record Round(int number, double scale, List<Point> points, Point leader) {}

    public Sweep {
        Require.between(
                "designs",
                (double) shares.length * autonomies.length * generators.length * rounds,
                1,
                MOST_DESIGNS,
                "");
    }

    public int size() {
        return shares.length * autonomies.length * generators.length * rounds;
    }

    /** Runs all the rounds, and enters every design in the standings. */
    public List<Round> run(Evaluator evaluator, Standings standings, Workers workers, Progress progress) {
        Comparator<Evaluation> order = Evaluation.order(evaluator.brief().goal());
        List<Round> done = new ArrayList<>();
        done.add(round(1, 1, evaluator, workers, progress));
        Round best = done.get(0);
        // The scale is FIRST_CHANGE to this power. Halves are exact, so a scale that was tried is known again.
        List<Double> tried = new ArrayList<>(List.of(0.0));
        double exponent = 0;
        double change = lacksPower(best.leader.evaluation(), evaluator.brief()) ? 1 : -1;
        while (done.size() < rounds) {
            while (tried.contains(exponent + change)) {
                change = tried.contains(exponent - change) ? change / 2 : -change;
            }
            tried.add(exponent + change);
            Round next = round(
                    done.size() + 1, StrictMath.pow(FIRST_CHANGE, exponent + change), evaluator, workers, progress);
            done.add(next);
            if (order.compare(next.leader.evaluation(), best.leader.evaluation()) < 0) {
                best = next;
                exponent += change;
            }
        }
        done.forEach(round ->
                standings.enter(round.points.stream().map(Point::evaluation).toList()));
        return done;
    }

    private static boolean lacksPower(Evaluation leader, Brief brief) {
        Quality quality = brief.quality();
        double lostToUnmet = quality.continuityWeight() * (1 - Quality.continuity(leader.year(), quality.measure()));
        double lostToSpill = quality.utilisationWeight() * (1 - Quality.utilisation(leader.year()));
        return leader.excess() > 0 || brief.goal() == Goal.QUALITY && lostToUnmet > lostToSpill;
    }

    private Round round(int number, double scale, Evaluator evaluator, Workers workers, Progress progress) {
        Progress part = progress.part((number - 1.0) / rounds, (double) number / rounds);
        List<Point> points =
                workers.map(shares.length, part, i -> points(shares[i], scale, evaluator, progress)).stream()
                        .flatMap(List::stream)
                        .toList();
        Point leader = points.stream()
                .min(Comparator.comparing(
                        Point::evaluation, Evaluation.order(evaluator.brief().goal())))
                .orElseThrow();
        return new Round(number, scale, points, leader);
    }

    private List<Point> points(double share, double scale, Evaluator evaluator, Progress progress) {
        double total = scale * start.totalPower(share, reserve);
        List<Design> designs = new ArrayList<>();
        for (double days : autonomies) {
            for (double generator : generators) {
                designs.add(new Design(share * total, (1 - share) * total, start.battery(days), generator));
            }
        }
        List<Point> points = new ArrayList<>();
        for (Evaluator.Detail detail : evaluator.detail(designs, progress)) {
            points.add(new Point(share, autonomies[points.size() / generators.length], detail));
        }
        return points;
    }
}
