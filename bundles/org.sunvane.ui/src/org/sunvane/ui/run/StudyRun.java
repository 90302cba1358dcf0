package org.sunvane.ui.run;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.sunvane.core.run.Progress;

/** One run of a study, as the engine reports it and the views read it. Any thread may call any method. */
public final class StudyRun implements Progress {
    private final RunRequest request;
    private final Runnable again;
    private final Consumer<String> tasks;
    private final ConvergenceCurves curves = new ConvergenceCurves();
    private final CompletableFuture<RunEnding> outcome = new CompletableFuture<>();
    private volatile boolean cancelled;
    private volatile String task = "reading the study";
    private volatile double fraction;

    /**
     * @param again starts the same run afresh
     * @param tasks hears of each new task
     */
    StudyRun(RunRequest request, Runnable again, Consumer<String> tasks) {
        this.request = request;
        this.again = again;
        this.tasks = tasks;
    }

    public RunRequest request() {
        return request;
    }

    /** Starts the same study afresh, in the way that this run was started. For the UI thread. */
    public void repeat() {
        again.run();
    }

    public void cancel() {
        cancelled = true;
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }

    @Override
    public void task(String what) {
        task = what;
        tasks.accept(what);
    }

    public String task() {
        return task;
    }

    @Override
    public void done(double part) {
        fraction = part;
    }

    /** How much is done, from 0 to 1. */
    public double fraction() {
        return fraction;
    }

    @Override
    public void converging(String curve, long evaluations, double best) {
        if (curves.add(curve, evaluations, best)) {
            Runs.INSTANCE.converging(this);
        }
    }

    public ConvergenceCurves curves() {
        return curves;
    }

    /** Empty while the run lasts. */
    public Optional<RunEnding> outcome() {
        return Optional.ofNullable(outcome.getNow(null));
    }

    public boolean isRunning() {
        return !outcome.isDone();
    }

    /** Calls back when the run has ended, at once if it has. */
    public void whenEnded(Runnable action) {
        outcome.thenRun(action);
    }

    void end(RunEnding how) {
        outcome.complete(how);
    }
}
