package org.sunvane.optim;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.hipparchus.random.Well19937c;
import org.osgi.service.component.annotations.Component;
import org.sunvane.core.optimize.Box;
import org.sunvane.core.optimize.Optimizer;
import org.sunvane.core.optimize.Search;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;

/** Hipparchus's CMA-ES, run on the unit cube of the free coordinates from a random start. */
@Component(service = Optimizer.class)
public final class CmaEs extends GenerationalOptimizer {
    public static final Key<Integer> POPULATION = PopulationOptimizer.population(
            4, "Lambda, the points drawn in each generation. More of them search more widely.");
    public static final Key<Integer> ITERATIONS = PopulationOptimizer.iterations(
            "The most generations. A run ends sooner once its steps or its gains vanish.");
    public static final Key<Double> SIGMA = Key.defaulted(
            "sigma",
            Types.fraction().between(1e-6, 1),
            "0.3",
            "The first step size, as a share of each parameter's range.");
    public static final Key<Boolean> ACTIVE = Key.defaulted(
            "active", Types.flag(), "yes", "Whether the worst points also shape the covariance, by shrinking it.");

    private static final Schema SCHEMA = Schema.of(
            "cmaes",
            "The covariance matrix adaptation evolution strategy (Hansen and Ostermeier, 2001). It learns the shape of a"
                    + " narrow valley, and stops when it has converged.",
            POPULATION,
            ITERATIONS,
            SIGMA,
            ACTIVE);

    private static final double NEGLIGIBLE_COST = 1e-100;

    public CmaEs() {
        super(SCHEMA, POPULATION, ITERATIONS, Initialization.FIRST_ITERATION);
    }

    /** Hipparchus also evaluates the starting point. */
    @Override
    public long evaluations(Settings settings) {
        return 1 + super.evaluations(settings);
    }

    @Override
    public double[] minimize(Search search, Settings settings) {
        Box box = search.box();
        int[] free = IntStream.range(0, box.size())
                .filter(j -> box.lower()[j] < box.upper()[j])
                .toArray();
        if (free.length == 0) {
            return Agent.initialPopulation(1, search)[0].x;
        }
        Agent trial = new Agent(box.size());
        Agent best = new Agent(box.size());
        ObjectiveFunction objective = new ObjectiveFunction(shares -> {
            for (int k = 0; k < free.length; k++) {
                trial.x[free[k]] = Agent.between(box.lower()[free[k]], box.upper()[free[k]], shares[k]);
            }
            trial.evaluate(search);
            if (trial.cost <= best.cost) {
                best.copyFrom(trial);
            }
            return compress(trial.cost);
        });
        Well19937c random = new Well19937c(search.random().nextLong());
        new CMAESOptimizer(settings.get(ITERATIONS), 0, settings.get(ACTIVE), 0, 0, random, false, null)
                .optimize(
                        objective,
                        GoalType.MINIMIZE,
                        MaxEval.unlimited(),
                        new InitialGuess(DoubleStream.generate(random::nextDouble)
                                .limit(free.length)
                                .toArray()),
                        new SimpleBounds(filled(free.length, 0), filled(free.length, 1)),
                        new CMAESOptimizer.Sigma(filled(free.length, settings.get(SIGMA))),
                        new CMAESOptimizer.PopulationSize(settings.get(POPULATION)));
        return best.x;
    }

    /**
     * A signed logarithm. It keeps the order of costs, which is what CMA-ES learns from, but makes Hipparchus's absolute
     * stopping tolerances relative, and keeps infinite costs out of its penalty for leaving the box.
     */
    private static double compress(double cost) {
        double size = Math.min(Math.abs(cost), Double.MAX_VALUE) + NEGLIGIBLE_COST;
        return Math.signum(cost) * (StrictMath.log(size) - StrictMath.log(NEGLIGIBLE_COST));
    }

    private static double[] filled(int size, double value) {
        double[] values = new double[size];
        Arrays.fill(values, value);
        return values;
    }
}
