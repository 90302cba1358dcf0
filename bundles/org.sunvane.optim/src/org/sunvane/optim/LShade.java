package org.sunvane.optim;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.sunvane.core.optimize.Box;
import org.sunvane.core.optimize.Optimizer;
import org.sunvane.core.optimize.Search;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;

/**
 * L-SHADE (Tanabe and Fukunaga, 2014): current-to-pbest/1/bin with an archive, F and CR from a {@link SuccessHistory}, and
 * a population that shrinks linearly. It follows Tanabe's MATLAB program 1.0.1, and has its defaults.
 */
@Component(service = Optimizer.class)
public final class LShade implements PopulationOptimizer {

    /** A mutation needs three points other than its own. */
    private static final int MIN_POPULATION = 4;

    private static final int POINTS_PER_PARAMETER = 18;

    public static final Key<Integer> POPULATION = Key.optional(
            "population",
            Types.integer(MIN_POPULATION, 10_000),
            POINTS_PER_PARAMETER + " for each free parameter",
            "The first number of points. It falls to 4.");
    public static final Key<Integer> EVALUATIONS =
            Key.defaulted("evaluations", Types.integer(1, 1_000_000_000), "50000", "The evaluations of a run.");
    public static final Key<Integer> MEMORY = Key.defaulted(
            "memory",
            Types.integer(1, 1000),
            "5",
            "H, the number of successful settings of F and CR that are remembered.");
    public static final Key<Double> ARCHIVE = Key.defaulted(
            "archive",
            Types.number().between(0, 100),
            "1.4",
            "The size of the archive of replaced points, over that of the population.");
    public static final Key<Double> ELITE = Key.defaulted(
            "elite",
            Types.fraction().above(0),
            "0.11",
            "p, the share of best points towards which a mutation moves; at least two.");

    private static final Schema SCHEMA = Schema.of(
            "lshade",
            "L-SHADE (Tanabe and Fukunaga, 2014): differential evolution that tunes itself from its successes, with a population that shrinks linearly.",
            POPULATION,
            EVALUATIONS,
            MEMORY,
            ARCHIVE,
            ELITE);

    @Override
    public Schema schema() {
        return SCHEMA;
    }

    @Override
    public long evaluations(Settings settings) {
        return settings.get(EVALUATIONS);
    }

    @Override
    public Settings spending(Settings settings, long evaluations) {
        return settings.with(EVALUATIONS, (int) Math.min(Integer.MAX_VALUE, evaluations));
    }

    @Override
    public double[] minimize(Search search, Settings settings) {
        Box box = search.box();
        int free = (int) IntStream.range(0, box.size())
                .filter(j -> box.lower()[j] < box.upper()[j])
                .count();
        int budget = settings.get(EVALUATIONS);
        int first = Math.min(
                budget, settings.find(POPULATION).orElse(Math.max(MIN_POPULATION, POINTS_PER_PARAMETER * free)));
        Population population = new Population(search, first, settings);
        for (int spent = first; spent < budget; ) {
            spent += population.evolve(budget - spent);
            population.shrink((int) Math.round(Agent.between(first, MIN_POPULATION, (double) spent / budget)));
        }
        return population.points.get(0).x;
    }

    private static final class Population {
        private final Search search;
        private final RandomGenerator random;
        private final double archiveRate;
        private final double elite;
        private final SuccessHistory history;

        /** Best first. */
        private final List<Agent> points;

        private final List<Agent> archive = new ArrayList<>();

        Population(Search search, int size, Settings settings) {
            this.search = search;
            random = search.random();
            archiveRate = settings.get(ARCHIVE);
            elite = settings.get(ELITE);
            history = new SuccessHistory(settings.get(MEMORY));
            points = new ArrayList<>(List.of(Agent.initialPopulation(size, search)));
            shrink(size);
        }

        /** Makes one generation, or as much of it as the evaluations allow, and returns how many it took. */
        int evolve(int evaluations) {
            Agent[] trials = new Agent[Math.min(evaluations, points.size())];
            SuccessHistory.Control[] controls = new SuccessHistory.Control[trials.length];
            for (int i = 0; i < trials.length; i++) {
                controls[i] = history.draw(random);
                trials[i] = trialVector(i, controls[i]);
            }
            for (int i = 0; i < trials.length; i++) {
                if (trials[i].cost < points.get(i).cost) {
                    history.succeeded(controls[i], points.get(i).cost - trials[i].cost);
                    archive.add(points.set(i, trials[i]));
                }
            }
            history.endGeneration();
            return trials.length;
        }

        /** Drops the worst points, and random ones of the archive. */
        void shrink(int size) {
            points.sort(Comparator.comparingDouble(point -> point.cost));
            points.subList(size, points.size()).clear();
            while (archive.size() > Math.round(archiveRate * size)) {
                Collections.swap(archive, random.nextInt(archive.size()), archive.size() - 1);
                archive.remove(archive.size() - 1);
            }
        }

        private Agent trialVector(int target, SuccessHistory.Control control) {
            int size = points.size();
            int first = Agent.otherIndex(random, size, target, target, target);
            int second = Agent.otherIndex(random, size + archive.size(), target, first, first);
            double[] x = points.get(target).x;
            double[] best = points.get(random.nextInt((int) Math.max(2, Math.round(elite * size)))).x;
            double[] plus = points.get(first).x;
            double[] minus = (second < size ? points.get(second) : archive.get(second - size)).x;
            Agent trial = new Agent(x.length);
            int forced = random.nextInt(x.length);
            for (int j = 0; j < x.length; j++) {
                trial.x[j] = x[j];
                if (j == forced || random.nextDouble() <= control.crossover()) {
                    double mutant = x[j] + control.mutation() * (best[j] - x[j] + plus[j] - minus[j]);
                    double inside = search.box().clip(j, mutant);
                    trial.x[j] = inside == mutant ? mutant : Agent.between(x[j], inside, 0.5);
                }
            }
            trial.evaluate(search);
            return trial;
        }
    }
}
