package org.sunvane.optim;

import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.sunvane.core.optimize.Optimizer;
import org.sunvane.core.optimize.Search;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.Settings;

/**
 * The grey wolf optimizer (Mirjalili, Mirjalili and Lewis, 2014), as its authors' program has it: the three leaders start
 * at the origin, and one that is beaten is forgotten, not demoted.
 */
@Component(service = Optimizer.class)
public final class GreyWolf extends GenerationalOptimizer {
    public static final Key<Integer> POPULATION = PopulationOptimizer.population(3, "The number of wolves.");
    public static final Key<Integer> ITERATIONS = PopulationOptimizer.iterations(
            "The number of generations, the first included. A run takes population × iterations evaluations.");

    private static final Schema SCHEMA = Schema.of(
            "gwo",
            "The grey wolf optimizer (Mirjalili et al., 2014): each agent moves to the mean of three points drawn round the three leaders. Its search depends on the origin of the parameters.",
            POPULATION,
            ITERATIONS);

    public GreyWolf() {
        super(SCHEMA, POPULATION, ITERATIONS, Initialization.FIRST_ITERATION);
    }

    @Override
    public double[] minimize(Search search, Settings settings) {
        int iterations = settings.get(ITERATIONS);
        Agent[] wolves = Agent.initialPopulation(settings.get(POPULATION), search);
        Agent[] leaders =
                Stream.generate(() -> new Agent(search.box().size())).limit(3).toArray(Agent[]::new);
        for (Agent wolf : wolves) {
            promote(wolf, leaders);
        }
        for (int t = 0; t < iterations - 1; t++) {
            for (Agent wolf : wolves) {
                encircle(wolf.x, leaders, 2 - 2.0 * t / iterations, search.random());
            }
            for (Agent wolf : wolves) {
                wolf.evaluate(search);
                promote(wolf, leaders);
            }
        }
        return leaders[0].cost < Double.POSITIVE_INFINITY ? leaders[0].x : wolves[0].x;
    }

    /** A wolf replaces the first leader that it beats, unless it ties with one before that. */
    private static void promote(Agent wolf, Agent[] leaders) {
        for (Agent leader : leaders) {
            if (wolf.cost <= leader.cost) {
                leader.acceptIfBetter(wolf);
                return;
            }
        }
    }

    private static void encircle(double[] x, Agent[] leaders, double a, RandomGenerator random) {
        for (int j = 0; j < x.length; j++) {
            double sum = 0;
            for (Agent leader : leaders) {
                double reach = 2 * a * random.nextDouble() - a; // eq. 3.3
                double weight = 2 * random.nextDouble(); // eq. 3.4
                sum += leader.x[j] - reach * Math.abs(weight * leader.x[j] - x[j]); // eqs. 3.5 and 3.6
            }
            x[j] = sum / 3; // eq. 3.7
        }
    }
}
