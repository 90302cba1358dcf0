package org.sunvane.benchmarks;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.sunvane.core.run.Progress;
import org.sunvane.core.run.Workers;
import org.sunvane.pv.Wiring;
import org.sunvane.pv.fit.AutoFit;
import org.sunvane.pv.fit.Bounds;
import org.sunvane.pv.fit.Curve;
import org.sunvane.pv.fit.DiodeModel;
import org.sunvane.pv.fit.Fit;
import org.sunvane.pv.fit.FitProblem;
import org.sunvane.pv.fit.Objective;

/** Single-diode fits of the solved current to the outdoor curves, with no bounds given, in curves per second. */
@OperationsPerInvocation(Workloads.CURVES)
public class CurveFits extends Kernel {
    private static final Wiring MODULE = new Wiring(36, 1);
    private static final int TEMPERATURE = 2;
    private static final int VOLTAGE = 3;
    private static final int CURRENT = 4;

    private record Sweep(Curve curve, double temperature) {}

    private List<Sweep> sweeps;

    @Setup
    public void read() {
        sweeps = Inputs.rows(Inputs.CURVES, 0).stream()
                .sorted(Comparator.comparingDouble(row -> row[VOLTAGE]))
                .collect(Collectors.groupingBy(row -> row[0], TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(rows ->
                        new Sweep(new Curve(column(rows, VOLTAGE), column(rows, CURRENT)), rows.get(0)[TEMPERATURE]))
                .toList();
    }

    @Benchmark
    public List<Fit> oneThread() {
        return fit(Workers.ONE);
    }

    @Benchmark
    public List<Fit> twoThreads() {
        return fit(new Workers(2));
    }

    private List<Fit> fit(Workers workers) {
        return workers.map(Workloads.CURVES, Progress.NONE, index -> {
            Sweep sweep = sweeps.get(index);
            FitProblem problem = new FitProblem(
                    sweep.curve(),
                    MODULE,
                    sweep.temperature(),
                    DiodeModel.SINGLE_DIODE,
                    Objective.CURRENT,
                    Bounds.NONE);
            return AutoFit.fit(problem, Progress.NONE).orElseThrow();
        });
    }

    private static double[] column(List<double[]> rows, int index) {
        return rows.stream().mapToDouble(row -> row[index]).toArray();
    }
}
