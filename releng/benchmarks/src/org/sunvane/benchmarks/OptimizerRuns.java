package org.sunvane.benchmarks;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.sunvane.core.run.Progress;
import org.sunvane.core.run.Workers;
import org.sunvane.optim.HoneyBadger;
import org.sunvane.optim.Runs;
import org.sunvane.optim.Strategy;
import org.sunvane.optim.WildHorse;
import org.sunvane.pv.Wiring;
import org.sunvane.pv.fit.Bounds;
import org.sunvane.pv.fit.Curve;
import org.sunvane.pv.fit.DiodeModel;
import org.sunvane.pv.fit.FitProblem;
import org.sunvane.pv.fit.Objective;
import org.sunvane.pv.fit.Parameter;
import org.sunvane.pv.fit.SearchSpace;

/** Runs of 500,000 evaluations per second: the literature's single-diode problem on the RTC France cell. */
@OperationsPerInvocation(OptimizerRuns.RUNS)
public class OptimizerRuns extends Kernel {
    static final int RUNS = 10;
    private static final int ITERATIONS = 10_000;
    private static final Strategy BADGER = Strategy.of(new HoneyBadger()).with(HoneyBadger.ITERATIONS, ITERATIONS);
    private static final Strategy HORSE = Strategy.of(new WildHorse()).with(WildHorse.ITERATIONS, ITERATIONS);

    private SearchSpace space;

    @Setup
    public void pose() {
        List<double[]> rows = Inputs.rows("figures/iv/rtc_france.csv", 0);
        Curve curve = new Curve(
                rows.stream().mapToDouble(row -> row[0]).toArray(),
                rows.stream().mapToDouble(row -> row[1]).toArray());
        Bounds bounds = Bounds.NONE
                .with(Parameter.IPH, 0, 1)
                .with(Parameter.I01, 0, 1e-6)
                .with(Parameter.N1, 1, 2)
                .with(Parameter.RS, 0, 0.5)
                .with(Parameter.RSH, 0, 100);
        space = new SearchSpace(
                new FitProblem(curve, Wiring.ONE_CELL, 33, DiodeModel.SINGLE_DIODE, Objective.RESIDUAL, bounds));
    }

    @Benchmark
    public Runs hba() {
        return run(BADGER, Workers.ONE);
    }

    @Benchmark
    public Runs who() {
        return run(HORSE, Workers.ONE);
    }

    @Benchmark
    public Runs hbaTwoThreads() {
        return run(BADGER, new Workers(2));
    }

    private Runs run(Strategy strategy, Workers workers) {
        return strategy.repeated(RUNS, 1).minimize("", space.box(), space::cost, workers, Progress.NONE);
    }
}
