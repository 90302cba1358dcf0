package org.sunvane.optim;

import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.sunvane.core.optimize.Optimizer;
import org.sunvane.core.optimize.Search;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;

/**
 * The whale optimization algorithm (Mirjalili and Lewis, 2016), as its authors' program has it: A, C and l are drawn once
 * for each whale, the lower end of l falls from -1 to -2, and each coordinate of a search picks a whale of its own.
 */
@Component(service = Optimizer.class)
public final class Whale extends GenerationalOptimizer {
    public static final Key<Integer> POPULATION = PopulationOptimizer.population(2, "The number of whales.");
    public static final Key<Integer> ITERATIONS = PopulationOptimizer.iterations(
            "The number of generations, the first included. A run takes population × iterations evaluations.");
    public static final Key<Double> SPIRAL =
            Key.defaulted("spiral", Types.number().between(0, 100), "1", "b, the shape of the logarithmic spiral.");

    private static final Schema SCHEMA = Schema.of(
            "woa",
            "The whale optimization algorithm (Mirjalili and Lewis, 2016): agents encircle the best point, spiral towards it, or follow others. Its search depends on the origin of the parameters.",
            POPULATION,
            ITERATIONS,
            SPIRAL);

    public Whale() {
        super(SCHEMA, POPULATION, ITERATIONS, Initialization.FIRST_ITERATION);
    }

    @Override
    public double[] minimize(Search search, Settings settings) {
        int iterations = settings.get(ITERATIONS);
        double spiral = settings.get(SPIRAL);
        Agent[] whales = Agent.initialPopulation(settings.get(POPULATION), search);
        Agent leader = whales[Agent.best(whales)].copy();
        for (int t = 0; t < iterations - 1; t++) {
            for (Agent whale : whales) {
                move(whale.x, leader.x, whales, (double) t / iterations, spiral, search.random());
            }
            for (Agent whale : whales) {
                whale.evaluate(search);
                leader.acceptIfBetter(whale);
            }
        }
        return leader.x;
    }

    /** @param elapsed the share of the run that has passed */
    private static void move(
            double[] x, double[] leader, Agent[] whales, double elapsed, double spiral, RandomGenerator random) {
        double a = 2 - 2 * elapsed;
        double reach = 2 * a * random.nextDouble() - a; // eq. 2.3
        double weight = 2 * random.nextDouble(); // eq. 2.4
        double turns = 1 - (2 + elapsed) * random.nextDouble();
        if (random.nextDouble() < 0.5) { // eq. 2.6
            for (int j = 0; j < x.length; j++) {
                double guide = Math.abs(reach) < 1 ? leader[j] : whales[random.nextInt(whales.length)].x[j];
                x[j] = guide - reach * Math.abs(weight * guide - x[j]); // eqs. 2.1 and 2.2, or 2.7 and 2.8
            }
        } else {
            double helix = StrictMath.exp(spiral * turns) * Turns.cos(turns);
            for (int j = 0; j < x.length; j++) {
                x[j] = Math.abs(leader[j] - x[j]) * helix + leader[j]; // eq. 2.5
            }
        }
    }
}
