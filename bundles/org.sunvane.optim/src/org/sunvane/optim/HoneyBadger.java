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
 * The honey badger algorithm (Hashim et al., 2022). Where accounts differ it follows its authors' program: the prey
 * moves once per iteration, ties are rejected, and a move that leaves the box is clipped.
 */
@Component(service = Optimizer.class)
public final class HoneyBadger extends GenerationalOptimizer {
    public static final Key<Integer> POPULATION = PopulationOptimizer.population(2, "The number of badgers.");
    public static final Key<Integer> ITERATIONS = PopulationOptimizer.iterations(
            "How often each badger moves. A run takes population × (iterations + 1) evaluations.");
    public static final Key<Double> BETA = Key.defaulted(
            "beta",
            Types.number().between(0, 1000),
            "6",
            "The ability to get food: the weight of the smell in a digging move.");
    public static final Key<Double> C = Key.defaulted(
            "C",
            Types.number().above(0).atMost(1000),
            "2",
            "The first value of the density factor C exp(-t/T), which scales each step.");

    private static final Schema SCHEMA = Schema.of(
            "hba",
            "The honey badger algorithm (Hashim et al., 2022): agents dig round the best point or follow a guide to it."
                    + " Its search depends on the origin and the units of the parameters.",
            POPULATION,
            ITERATIONS,
            BETA,
            C);

    /** The authors add this to each difference, which keeps the smell finite for the badger that sits on the prey. */
    private static final double EPSILON = 0x1p-52;

    public HoneyBadger() {
        super(SCHEMA, POPULATION, ITERATIONS, Initialization.BEFORE_ITERATIONS);
    }

    @Override
    public double[] minimize(Search search, Settings settings) {
        int iterations = settings.get(ITERATIONS);
        double c = settings.get(C);
        Hunt hunt = new Hunt(search, settings.get(POPULATION), settings.get(BETA));
        for (int t = 1; t <= iterations; t++) {
            hunt.step(c * StrictMath.exp(-(double) t / iterations));
        }
        return hunt.prey.x;
    }

    private static final class Hunt {
        private final Search search;
        private final RandomGenerator random;
        private final double beta;
        private final Agent[] badgers;
        private final Agent prey;
        private final Agent trial;
        private final double[] smell;

        Hunt(Search search, int population, double beta) {
            this.search = search;
            this.random = search.random();
            this.beta = beta;
            badgers = Agent.initialPopulation(population, search);
            prey = badgers[Agent.best(badgers)].copy();
            trial = prey.copy();
            smell = new double[population];
        }

        void step(double density) {
            for (int i = 0; i < badgers.length; i++) {
                Agent neighbour = badgers[i + 1 == badgers.length ? 0 : i + 1];
                smell[i] = random.nextDouble()
                        * squaredDistance(badgers[i], neighbour)
                        / (4 * Math.PI * squaredDistance(badgers[i], prey));
            }
            for (int i = 0; i < badgers.length; i++) {
                double direction = random.nextBoolean() ? 1 : -1;
                if (random.nextBoolean()) {
                    dig(badgers[i].x, direction * beta * smell[i], direction * density);
                } else {
                    followGuide(badgers[i].x, direction * density);
                }
                trial.evaluate(search);
                badgers[i].acceptIfBetter(trial);
            }
            prey.acceptIfBetter(badgers[Agent.best(badgers)]);
        }

        private void dig(double[] x, double pull, double reach) {
            double[] p = prey.x;
            for (int j = 0; j < x.length; j++) {
                double cardioid = Math.abs(Turns.cos(random.nextDouble()) * (1 - Turns.cos(random.nextDouble())));
                trial.x[j] = p[j] + pull * p[j] + random.nextDouble() * reach * (p[j] - x[j]) * cardioid;
            }
        }

        private void followGuide(double[] x, double reach) {
            double[] p = prey.x;
            for (int j = 0; j < x.length; j++) {
                trial.x[j] = p[j] + random.nextDouble() * reach * (p[j] - x[j]);
            }
        }

        private static double squaredDistance(Agent a, Agent b) {
            double sum = 0;
            for (int j = 0; j < a.x.length; j++) {
                double difference = a.x[j] - b.x[j] + EPSILON;
                sum += difference * difference;
            }
            return sum;
        }
    }
}
