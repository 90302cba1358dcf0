package org.sunvane.optim;

import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.sunvane.core.optimize.Optimizer;
import org.sunvane.core.optimize.Search;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.Settings;

/** The Jaya algorithm (Rao, 2016), as its author's program has it, with new random numbers for each coordinate. */
@Component(service = Optimizer.class)
public final class Jaya extends GenerationalOptimizer {
    public static final Key<Integer> POPULATION = PopulationOptimizer.population(2, "The number of points.");
    public static final Key<Integer> ITERATIONS = PopulationOptimizer.iterations(
            "The number of generations. A run takes population × (iterations + 1) evaluations.");

    private static final Schema SCHEMA = Schema.of(
            "jaya",
            "The Jaya algorithm (Rao, 2016): each point moves towards the best and away from the worst. It has no control parameters, and suits positive parameters best.",
            POPULATION,
            ITERATIONS);

    public Jaya() {
        super(SCHEMA, POPULATION, ITERATIONS, Initialization.BEFORE_ITERATIONS);
    }

    @Override
    public double[] minimize(Search search, Settings settings) {
        RandomGenerator random = search.random();
        Agent[] points = Agent.initialPopulation(settings.get(POPULATION), search);
        Agent best = points[0].copy();
        Agent worst = points[0].copy();
        Agent trial = points[0].copy();
        for (int left = settings.get(ITERATIONS); left > 0; left--) {
            best.copyFrom(points[Agent.best(points)]);
            worst.copyFrom(points[Agent.worst(points)]);
            for (Agent point : points) {
                for (int j = 0; j < trial.x.length; j++) {
                    double size = Math.abs(point.x[j]);
                    trial.x[j] = point.x[j]
                            + random.nextDouble() * (best.x[j] - size)
                            - random.nextDouble() * (worst.x[j] - size);
                }
                trial.evaluate(search);
                point.acceptIfBetter(trial);
            }
        }
        return points[Agent.best(points)].x;
    }
}
