package org.sunvane.optim;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.sunvane.core.optimize.Box;
import org.sunvane.core.optimize.Search;
import org.sunvane.core.run.Progress;

/** Counts the evaluations of one run, and records its convergence. An evaluation costs it two comparisons; all else is done at rare checkpoints. */
final class TrackedSearch implements Search {
    /** Convergence is recorded whenever the count has grown by 1/32: some 350 points for 500,000 evaluations. */
    private static final int RECORD_SHIFT = 5;

    private static final long POLL_NANOS = 10_000_000;
    private static final int MAX_STRIDE = 1024;

    /** Receives the progress of a run. */
    interface Listener {
        void spent(long evaluations);

        void reached(long evaluations, double best);
    }

    private final Box box;
    private final RandomGenerator random;
    private final ToDoubleFunction<double[]> objective;
    private final Progress progress;
    private final Listener listener;
    private final double[] bestPoint;
    private final DoubleStream.Builder counts = DoubleStream.builder();
    private final DoubleStream.Builder costs = DoubleStream.builder();
    private final long started = System.nanoTime();
    private double best = Double.POSITIVE_INFINITY;
    private long evaluations;
    private long recorded;
    private long nextRecord = 1;
    private long nextCheckpoint = 1;
    private long polled = started;
    private int stride = 1;

    TrackedSearch(
            Box box,
            RandomGenerator random,
            ToDoubleFunction<double[]> objective,
            Progress progress,
            Listener listener) {
        this.box = box;
        this.random = random;
        this.objective = objective;
        this.progress = progress;
        this.listener = listener;
        bestPoint = new double[box.size()];
        Arrays.fill(bestPoint, Double.NaN);
    }

    @Override
    public Box box() {
        return box;
    }

    @Override
    public RandomGenerator random() {
        return random;
    }

    @Override
    public double cost(double[] point) {
        double cost = evaluate(point);
        if (cost < best) {
            best = cost;
            System.arraycopy(point, 0, bestPoint, 0, bestPoint.length);
        }
        if (++evaluations == nextCheckpoint) {
            checkpoint();
        }
        return cost;
    }

    /** The run whose answer is the given point, even if the optimizer passed a better one on its way. */
    Run finish(int number, double[] answer) {
        for (int j = 0; j < box.size(); j++) {
            if (answer.length != box.size() || box.clip(j, answer[j]) != answer[j]) {
                throw new IllegalStateException(
                        "The optimizer's answer is outside its box: " + Arrays.toString(answer));
            }
        }
        double cost = Arrays.equals(answer, bestPoint) ? best : evaluate(answer);
        if (recorded < evaluations || evaluations == 0) {
            record();
        }
        Convergence curve =
                new Convergence(counts.build().toArray(), costs.build().toArray());
        return new Run(number, answer.clone(), cost, evaluations, (System.nanoTime() - started) / 1e9, curve);
    }

    private double evaluate(double[] point) {
        double cost = objective.applyAsDouble(point);
        return Double.isNaN(cost) ? Double.POSITIVE_INFINITY : cost;
    }

    /** The clock sets only how often cancellation is looked for, so it has no bearing on any result. */
    private void checkpoint() {
        progress.checkCancelled();
        if (evaluations == nextRecord) {
            record();
            nextRecord += Math.max(1, evaluations >> RECORD_SHIFT);
        }
        long now = System.nanoTime();
        stride = now - polled < POLL_NANOS ? Math.min(MAX_STRIDE, stride + 1 + stride / 4) : Math.max(1, stride / 2);
        polled = now;
        nextCheckpoint = Math.min(nextRecord, evaluations + stride);
    }

    private void record() {
        recorded = evaluations;
        counts.add(evaluations);
        costs.add(best);
        listener.spent(evaluations);
        if (Double.isFinite(best)) {
            listener.reached(evaluations, best);
        }
    }
}
