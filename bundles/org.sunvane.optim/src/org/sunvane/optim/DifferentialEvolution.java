package org.sunvane.optim;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.sunvane.core.optimize.Box;
import org.sunvane.core.optimize.Optimizer;
import org.sunvane.core.optimize.Search;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;

/**
 * Differential evolution, DE/rand/1/bin (Storn and Price, 1997). A coordinate that leaves the box bounces back to a
 * random place between its base and the bound, so the population does not collect on the bounds as clipped ones do.
 */
@Component(service = Optimizer.class)
public final class DifferentialEvolution extends GenerationalOptimizer {
    public static final Key<Integer> POPULATION =
            PopulationOptimizer.population(4, "The number of points; about ten for each parameter.");
    public static final Key<Integer> ITERATIONS = PopulationOptimizer.iterations(
            "The number of generations. A run takes population × (iterations + 1) evaluations.");
    public static final Key<Double> MUTATION = Key.defaulted(
            "mutation",
            Types.number().above(0).atMost(2),
            "0.6",
            "F, the weight of the difference that is added to the base point.");
    public static final Key<Double> CROSSOVER = Key.defaulted(
            "crossover",
            Types.fraction(),
            "0.9",
            "CR, the chance that a coordinate comes from the mutant. One always does.");

    private static final Schema SCHEMA = Schema.of(
            "de",
            "Differential evolution, rand/1/bin (Storn and Price, 1997), with bounce-back at the bounds. A good first choice.",
            POPULATION,
            ITERATIONS,
            MUTATION,
            CROSSOVER);

    public DifferentialEvolution() {
        super(SCHEMA, POPULATION, ITERATIONS, Initialization.BEFORE_ITERATIONS);
    }

    @Override
    public double[] minimize(Search search, Settings settings) {
        Agent[] parents = Agent.initialPopulation(settings.get(POPULATION), search);
        Agent[] trials = Arrays.stream(parents).map(Agent::copy).toArray(Agent[]::new);
        double mutation = settings.get(MUTATION);
        double crossover = settings.get(CROSSOVER);
        for (int left = settings.get(ITERATIONS); left > 0; left--) {
            for (int i = 0; i < parents.length; i++) {
                trialVector(search, parents, i, mutation, crossover, trials[i].x);
                trials[i].evaluate(search);
            }
            for (int i = 0; i < parents.length; i++) {
                if (trials[i].cost <= parents[i].cost) {
                    parents[i].copyFrom(trials[i]);
                }
            }
        }
        return parents[Agent.best(parents)].x;
    }

    private static void trialVector(
            Search search, Agent[] parents, int target, double mutation, double crossover, double[] trial) {
        RandomGenerator random = search.random();
        Box box = search.box();
        int a = Agent.otherIndex(random, parents.length, target, target, target);
        int b = Agent.otherIndex(random, parents.length, target, a, a);
        int c = Agent.otherIndex(random, parents.length, target, a, b);
        int forced = random.nextInt(trial.length);
        for (int j = 0; j < trial.length; j++) {
            if (j == forced || random.nextDouble() < crossover) {
                double base = parents[a].x[j];
                double mutant = base + mutation * (parents[b].x[j] - parents[c].x[j]);
                double inside = box.clip(j, mutant);
                trial[j] = inside == mutant ? mutant : Agent.between(base, inside, random.nextDouble());
            } else {
                trial[j] = parents[target].x[j];
            }
        }
    }
}
