package org.sunvane.ui.run;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.sunvane.ui.model.ResultsRegistry;
import org.sunvane.ui.workbench.Ids;
import org.sunvane.ui.workbench.LatestJob;
import org.sunvane.ui.workbench.Listeners;
import org.sunvane.ui.workbench.Places;
import org.sunvane.ui.workbench.UiThread;
import org.sunvane.ui.workbench.Views;

/**
 * Starts runs, holds the one that last began or ended, and hands their results to the {@link ResultsRegistry}. A run that
 * fails or is cancelled leaves the earlier results in place. This state belongs to the UI thread.
 */
public final class Runs {
    public static final Runs INSTANCE = new Runs();

    private final Listeners listeners = new Listeners();
    private Optional<StudyRun> latest = Optional.empty();
    /** The results that the views followed when the latest run ended. */
    private Optional<Path> followed = Optional.empty();

    private Runs() {}

    /**
     * Starts a run in a job, from any thread. It supersedes a run that would write to the same folder.
     *
     * @param again starts the same run afresh
     */
    public synchronized StudyRun start(RunRequest request, Transcript transcript, Runnable again) {
        PlatformUI.getWorkbench().addWorkbenchListener(ShutdownListener.LISTENER);
        StudyRun run = new StudyRun(request, again, transcript::task);
        List<RunJob> superseded = jobs().stream()
                .filter(job -> job.run().request().folder().equals(request.folder()))
                .toList();
        superseded.forEach(Job::cancel);
        UiThread.later(() -> began(run));
        run.whenEnded(() -> UiThread.later(() -> ended(run)));
        new RunJob(run, transcript, superseded).schedule();
        return run;
    }

    /** Cancels every run and all work for the views, and waits for their jobs. */
    public void stopAll() throws InterruptedException {
        for (Class<?> family : List.of(RunJob.FAMILY, LatestJob.class)) {
            Job.getJobManager().cancel(family);
            Job.getJobManager().join(family, null);
        }
    }

    public Optional<StudyRun> latest() {
        return latest;
    }

    /** The latest run, unless it has ended and the user has since turned to other results. */
    public Optional<StudyRun> relevant() {
        return latest.filter(run -> run.isRunning() || followed.equals(currentFolder()));
    }

    /** Empties the views, and forgets the latest run unless it is still running. */
    public void clear() {
        latest = latest.filter(StudyRun::isRunning);
        ResultsRegistry.INSTANCE.clear();
        listeners.notifyListeners();
    }

    public void watch(Widget owner, Runnable listener) {
        listeners.watch(owner, listener);
    }

    void converging(StudyRun run) {
        UiThread.later(() -> {
            if (run.isRunning()) {
                Views.page().ifPresent(page -> Views.raise(page, Ids.CONVERGENCE_VIEW));
            }
        });
    }

    private void began(StudyRun run) {
        latest = Optional.of(run);
        followed = currentFolder();
        listeners.notifyListeners();
        Views.page().ifPresent(page -> Views.reveal(page, Ids.RESULTS_VIEW));
    }

    private void ended(StudyRun run) {
        RunEnding outcome = run.outcome().orElseThrow();
        boolean superseded = outcome instanceof RunEnding.Stopped && !latest.equals(Optional.of(run));
        if (!superseded && latest.filter(StudyRun::isRunning).isEmpty()) {
            latest = Optional.of(run);
        }
        if (outcome instanceof RunEnding.Finished finished) {
            ResultsRegistry.INSTANCE.finished(run.request().folder(), finished.result(), finished.stored());
            Views.page().ifPresent(page -> finished.stored().ifPresent(stored -> present(page, stored.file())));
        }
        followed = currentFolder();
        listeners.notifyListeners();
        if (!superseded) {
            Views.page().ifPresent(page -> Views.raise(page, Ids.RESULTS_VIEW));
        }
    }

    /** Opens the results, unless they are in sight already or the user has gone on typing. */
    private static void present(IWorkbenchPage page, Path results) {
        boolean typing =
                page.getActiveEditor() != null && page.getActiveEditor().isDirty();
        boolean visible = Arrays.stream(page.findEditors(
                        Places.input(results),
                        Ids.RESULTS_EDITOR,
                        IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID))
                .map(reference -> reference.getEditor(false))
                .anyMatch(editor -> editor != null && page.isPartVisible(editor));
        if (!typing && !visible) {
            Places.open(page, results, Ids.RESULTS_EDITOR);
        }
    }

    private static Optional<Path> currentFolder() {
        return ResultsRegistry.INSTANCE
                .current()
                .map(results -> results.folder().path());
    }

    private static List<RunJob> jobs() {
        return Arrays.stream(Job.getJobManager().find(RunJob.FAMILY))
                .filter(RunJob.class::isInstance)
                .map(RunJob.class::cast)
                .toList();
    }
}
