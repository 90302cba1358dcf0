package org.sunvane.ui.run;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.ui.progress.IProgressConstants;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.run.Cancelled;
import org.sunvane.core.run.Progress;
import org.sunvane.engine.Request;
import org.sunvane.engine.RunOutcome;
import org.sunvane.report.store.StoredRun;
import org.sunvane.ui.model.SharedRunner;
import org.sunvane.ui.widgets.Icon;
import org.sunvane.ui.workbench.Failures;
import org.sunvane.ui.workbench.WorkspaceFiles;

/** Runs a study and writes its results. It holds no scheduling rule, so editing and saving go on meanwhile. */
final class RunJob extends Job {
    /** The family of the runs, and of the jobs that record them in the workspace. */
    static final Class<StudyRun> FAMILY = StudyRun.class;

    private final StudyRun run;
    private final Transcript transcript;
    private List<RunJob> superseded;

    RunJob(StudyRun run, Transcript transcript, List<RunJob> superseded) {
        super("Running " + run.request().label());
        this.run = run;
        this.transcript = transcript;
        this.superseded = superseded;
        setProperty(IProgressConstants.ICON_PROPERTY, Icon.SUNVANE.descriptor());
        addJobChangeListener(new JobChangeAdapter() {
            @Override
            public void done(IJobChangeEvent event) {
                // A job that is cancelled before it starts never runs.
                if (run.isRunning()) {
                    end(new RunEnding.Stopped(), Duration.ZERO);
                }
            }
        });
    }

    StudyRun run() {
        return run;
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == FAMILY;
    }

    @Override
    protected void canceling() {
        run.cancel();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        long start = System.nanoTime();
        transcript.began(run.request());
        RunEnding outcome = attempt(new MonitoredProgress(run, monitor));
        end(outcome, Duration.ofNanos(System.nanoTime() - start));
        if (!(outcome instanceof RunEnding.Stopped)) {
            WorkspaceFiles.refresh(run.request().folder());
        }
        return outcome instanceof RunEnding.Stopped ? Status.CANCEL_STATUS : Status.OK_STATUS;
    }

    private RunEnding attempt(Progress progress) {
        RunRequest request = run.request();
        try {
            for (RunJob earlier : superseded) {
                earlier.join();
            }
            superseded = List.of();
            return outcomeOf(SharedRunner.INSTANCE.runInto(
                    new Request(request.study(), request.only(), request.workers()), request.folder(), progress));
        } catch (ProblemException e) {
            return new RunEnding.Refused(e.problems());
        } catch (Cancelled | InterruptedException e) {
            return new RunEnding.Stopped();
        } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
            return crashed(e);
        }
    }

    /** What finished is worth showing, even if other analyses failed or it could not be saved. */
    private RunEnding outcomeOf(RunOutcome ran) {
        Optional<RunEnding> crash = ran.bug().map(this::crashed);
        if (ran.finished().isEmpty()) {
            return crash.orElse(new RunEnding.Refused(ran.problems()));
        }
        Optional<StoredRun> stored = ran.report().map(StoredRun::at);
        // The editor needs this one file in the workspace. The others can wait until the results are shown.
        stored.map(StoredRun::file)
                .filter(file ->
                        WorkspaceFiles.at(file).filter(known -> !known.exists()).isPresent())
                .ifPresent(WorkspaceFiles::refreshFile);
        return new RunEnding.Finished(ran, stored);
    }

    private RunEnding crashed(Throwable bug) {
        return new RunEnding.Crashed(Failures.bug("The run of " + run.request().label(), bug));
    }

    private void end(RunEnding outcome, Duration taken) {
        transcript.ended(run.request(), outcome, taken);
        if (!(outcome instanceof RunEnding.Stopped)) {
            RunMarkers.record(run.request(), outcome);
        }
        run.end(outcome);
    }
}
