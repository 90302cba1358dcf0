package org.sunvane.ui.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.sunvane.core.result.StudyResult;
import org.sunvane.ui.parts.Ids;
import org.sunvane.ui.parts.UiThread;
import org.sunvane.ui.parts.Views;

/**
 * Starts runs, and holds what the views show: the run that last began or ended, and the last results. A run that fails
 * or is cancelled leaves the earlier results in place. This state belongs to the UI thread.
 */
public final class Runs {
    public static final Runs INSTANCE = new Runs();

    private final List<Runnable> listeners = new ArrayList<>();
    private Optional<Run> latest = Optional.empty();
    private Optional<Outcome.Finished> finished = Optional.empty();

    private Runs() {}

    /**
     * Starts a run in a job, from any thread. It supersedes a run that would write to the same folder.
     *
     * @param again starts the same run afresh
     */
    public synchronized Run start(RunRequest request, Transcript transcript, Runnable again) {
        PlatformUI.getWorkbench().addWorkbenchListener(Closing.LISTENER);
        Run run = new Run(request, again, transcript::task);
        List<RunJob> superseded = jobs().stream()
                .filter(job -> job.run().request().folder().equals(request.folder()))
                .toList();
        superseded.forEach(Job::cancel);
        UiThread.later(() -> began(run));
        run.whenEnded(() -> UiThread.later(() -> ended(run)));
        new RunJob(run, transcript, superseded).schedule();
        return run;
    }

    /** Cancels every run and waits for its job. */
    public void stopAll() throws InterruptedException {
        Job.getJobManager().cancel(RunJob.FAMILY);
        Job.getJobManager().join(RunJob.FAMILY, null);
    }

    public Optional<Run> latest() {
        return latest;
    }

    public Optional<Outcome.Finished> finished() {
        return finished;
    }

    public Optional<StudyResult> result() {
        return finished.map(Outcome.Finished::result);
    }

    /** Forgets the results, and the latest run unless it is still running. */
    public void clear() {
        latest = latest.filter(Run::isRunning);
        finished = Optional.empty();
        announce();
    }

    /** Calls the listener now, and after each change for as long as the widget lives. */
    public void watch(Widget owner, Runnable listener) {
        listeners.add(listener);
        owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
        listener.run();
    }

    void converging(Run run) {
        UiThread.later(() -> {
            if (run.isRunning()) {
                Views.page().ifPresent(page -> Views.raise(page, Ids.CONVERGENCE_VIEW));
            }
        });
    }

    private void began(Run run) {
        latest = Optional.of(run);
        announce();
        Views.page().ifPresent(page -> Views.reveal(page, Ids.RESULTS_VIEW));
    }

    private void ended(Run run) {
        Outcome outcome = run.outcome().orElseThrow();
        boolean superseded = outcome instanceof Outcome.Stopped && !latest.equals(Optional.of(run));
        if (!superseded && latest.filter(Run::isRunning).isEmpty()) {
            latest = Optional.of(run);
        }
        if (outcome instanceof Outcome.Finished results) {
            finished = Optional.of(results);
        }
        announce();
        if (outcome instanceof Outcome.Finished) {
            Views.page().ifPresent(page -> {
                Views.raise(page, Ids.CHART_VIEW);
                Views.raise(page, Ids.TABLE_VIEW);
            });
        }
    }

    private void announce() {
        List.copyOf(listeners).forEach(Runnable::run);
    }

    private static List<RunJob> jobs() {
        return Arrays.stream(Job.getJobManager().find(RunJob.FAMILY))
                .filter(RunJob.class::isInstance)
                .map(RunJob.class::cast)
                .toList();
    }
}
