package org.sunvane.optim;

import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.Settings;

/** An optimizer that evaluates a population of fixed size once in each of a set number of iterations. */
abstract class GenerationalOptimizer implements PopulationOptimizer {
    /** How the algorithm's authors count the evaluation of the initial population. */
    enum Initialization {
        /** A run takes population × (iterations + 1) evaluations. */
        BEFORE_ITERATIONS,
        /** A run takes population × iterations evaluations. */
        FIRST_ITERATION
    }

    private final Schema schema;
    private final Key<Integer> population;
    private final Key<Integer> iterations;
    private final long extraGenerations;

    GenerationalOptimizer(
            Schema schema, Key<Integer> population, Key<Integer> iterations, Initialization initialization) {
        this.schema = schema;
        this.population = population;
        this.iterations = iterations;
        extraGenerations = initialization == Initialization.BEFORE_ITERATIONS ? 1 : 0;
    }

    @Override
    public Schema schema() {
        return schema;
    }

    @Override
    public long evaluations(Settings settings) {
        return settings.get(population) * (settings.get(iterations) + extraGenerations);
    }

    @Override
    public Settings spending(Settings settings, long evaluations) {
        int size = settings.get(population);
        long generations = (evaluations + size - 1) / size;
        return settings.with(
                iterations, (int) Math.max(1, Math.min(Integer.MAX_VALUE, generations - extraGenerations)));
    }
}
