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
 * Global-best particle swarm optimization (Kennedy and Eberhart, 1995) with an inertia weight (Shi and Eberhart, 1998).
 * The defaults are the constriction of Clerc and Kennedy (2002). Particles start at rest, and stop at a bound.
 */
@Component(service = Optimizer.class)
public final class ParticleSwarm extends GenerationalOptimizer {
    public static final Key<Integer> POPULATION = PopulationOptimizer.population(2, "The number of particles.");
    public static final Key<Integer> ITERATIONS = PopulationOptimizer.iterations(
            "The number of generations. A run takes population × (iterations + 1) evaluations.");
    public static final Key<Double> INERTIA = Key.defaulted(
            "inertia", Types.number().between(0, 2), "0.72984", "w, the share of its velocity that a particle keeps.");
    public static final Key<Double> FINAL_INERTIA = Key.optional(
            "final_inertia",
            Types.number().between(0, 2),
            "inertia",
            "w in the last generation, reached linearly. Many papers go from 0.9 to 0.4, with c1 = c2 = 2.");
    public static final Key<Double> C1 = Key.defaulted(
            "c1", Types.number().between(0, 10), "1.49618", "The pull towards the particle's own best point.");
    public static final Key<Double> C2 =
            Key.defaulted("c2", Types.number().between(0, 10), "1.49618", "The pull towards the swarm's best point.");
    public static final Key<Double> MAX_VELOCITY = Key.defaulted(
            "max_velocity",
            Types.fraction().above(0),
            "0.5",
            "The longest step, as a share of each parameter's range.");

    private static final Schema SCHEMA = Schema.of(
            "pso",
            "Particle swarm optimization (Kennedy and Eberhart, 1995), global best, with an inertia weight. The defaults are the constriction of Clerc and Kennedy (2002).",
            POPULATION,
            ITERATIONS,
            INERTIA,
            FINAL_INERTIA,
            C1,
            C2,
            MAX_VELOCITY);

    public ParticleSwarm() {
        super(SCHEMA, POPULATION, ITERATIONS, Initialization.BEFORE_ITERATIONS);
    }

    @Override
    public double[] minimize(Search search, Settings settings) {
        int iterations = settings.get(ITERATIONS);
        double first = settings.get(INERTIA);
        double last = settings.find(FINAL_INERTIA).orElse(first);
        Swarm swarm = new Swarm(search, settings);
        for (int t = 0; t < iterations; t++) {
            swarm.step(Agent.between(first, last, t / Math.max(1.0, iterations - 1)));
        }
        return swarm.leader.x;
    }

    private static final class Swarm {
        private final Search search;
        private final double c1;
        private final double c2;
        private final Agent[] particles;
        private final Agent[] bests;
        private final Agent leader;
        private final double[][] velocities;
        private final double[] maxVelocity;

        Swarm(Search search, Settings settings) {
            this.search = search;
            c1 = settings.get(C1);
            c2 = settings.get(C2);
            particles = Agent.initialPopulation(settings.get(POPULATION), search);
            bests = Arrays.stream(particles).map(Agent::copy).toArray(Agent[]::new);
            leader = bests[Agent.best(bests)].copy();
            Box box = search.box();
            double share = settings.get(MAX_VELOCITY);
            velocities = new double[particles.length][box.size()];
            maxVelocity = new double[box.size()];
            Arrays.setAll(maxVelocity, j -> share * box.upper()[j] - share * box.lower()[j]);
        }

        void step(double inertia) {
            for (int i = 0; i < particles.length; i++) {
                move(particles[i].x, velocities[i], bests[i].x, inertia);
                particles[i].evaluate(search);
                bests[i].acceptIfBetter(particles[i]);
            }
            leader.acceptIfBetter(bests[Agent.best(bests)]);
        }

        private void move(double[] x, double[] velocity, double[] own, double inertia) {
            RandomGenerator random = search.random();
            Box box = search.box();
            for (int j = 0; j < x.length; j++) {
                double pulled = inertia * velocity[j]
                        + c1 * random.nextDouble() * (own[j] - x[j])
                        + c2 * random.nextDouble() * (leader.x[j] - x[j]);
                double step = Math.max(-maxVelocity[j], Math.min(maxVelocity[j], pulled));
                x[j] += step;
                velocity[j] = x[j] >= box.lower()[j] && x[j] <= box.upper()[j] ? step : 0;
            }
        }
    }
}
