package org.sunvane.optim;

import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sunvane.core.optimize.Box;
import org.sunvane.core.optimize.Optimizer;
import org.sunvane.core.problem.Require;
import org.sunvane.core.run.Progress;
import org.sunvane.core.run.Workers;
import org.sunvane.core.service.Catalog;
import org.sunvane.core.service.Product;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Settings;

/**
 * An optimizer with its settings, and how often to run it. Run k draws from the k-th stream split from the seed, so it
 * is the same on any number of threads and however many runs follow it.
 *
 * @param label what results call it
 */
public record Strategy(String label, Optimizer algorithm, Settings settings, int runs, long seed) implements Product {
    public Strategy {
        Require.positive("runs", runs, "");
    }

    /** One run from seed 1 with the algorithm's defaults. */
    public static Strategy of(Optimizer algorithm) {
        return of(algorithm, Catalog.of(List.of(algorithm)));
    }

    /** The same, for an algorithm whose defaults name other services. */
    public static Strategy of(Optimizer algorithm, Catalog catalog) {
        return new Strategy(algorithm.name(), algorithm, Settings.defaults(algorithm.schema(), catalog), 1, 1);
    }

    public <T> Strategy with(Key<T> key, T value) {
        return new Strategy(label, algorithm, settings.with(key, value), runs, seed);
    }

    public Strategy repeated(int count, long from) {
        return new Strategy(label, algorithm, settings, count, from);
    }

    /** The same, with each run sized to a number of evaluations and stopped there, for a fair comparison. */
    public Strategy withBudget(long evaluations) {
        Require.positive("evaluations", evaluations, "");
        Settings sized =
                algorithm instanceof PopulationOptimizer known ? known.spending(settings, evaluations) : settings;
        return new Strategy(label, new Budgeted(algorithm, evaluations), sized, runs, seed);
    }

    /** The most evaluations that one run makes, if the algorithm tells. */
    public OptionalLong evaluations() {
        return algorithm instanceof PopulationOptimizer known
                ? OptionalLong.of(known.evaluations(settings))
                : OptionalLong.empty();
    }

    /**
     * Makes all the runs, side by side.
     *
     * @param curve the name of the live convergence curves; empty for none
     * @param objectives asked once for each run, on that run's thread, so an objective may keep scratch arrays. An
     *     objective must not change its argument, and may return NaN where it has no value.
     * @param progress goes from 0 to 1 over all the runs
     */
    public Runs minimize(
            String curve,
            Box box,
            Supplier<? extends ToDoubleFunction<double[]>> objectives,
            Workers workers,
            Progress progress) {
        List<SplittableRandom> streams =
                Stream.generate(new SplittableRandom(seed)::split).limit(runs).toList();
        RunProgress runProgress = new RunProgress(curve, runs, evaluations(), progress);
        return new Runs(label, workers.map(runs, progress::isCancelled, index -> {
            TrackedSearch search =
                    new TrackedSearch(box, streams.get(index), objectives.get(), progress, runProgress.listener(index));
            Run run = search.finish(index + 1, algorithm.minimize(search, settings));
            runProgress.finished(index);
            return run;
        }));
    }

    /** Makes all the runs on this thread, with no progress. */
    public Runs minimize(Box box, ToDoubleFunction<double[]> objective) {
        return minimize("", box, () -> objective, Workers.ONE, Progress.NONE);
    }
}
