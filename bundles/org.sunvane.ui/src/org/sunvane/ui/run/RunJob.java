package org.sunvane.ui.run;

import java.nio.file.Path;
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
import org.sunvane.core.result.StudyResult;
import org.sunvane.core.run.Cancelled;
import org.sunvane.core.run.Progress;
import org.sunvane.core.service.Catalog;
import org.sunvane.engine.Request;
import org.sunvane.engine.Runner;
import org.sunvane.report.Reports;
import org.sunvane.ui.parts.Failures;
import org.sunvane.ui.parts.Icon;

/** Runs a study and writes its results. It holds no scheduling rule, so editing and saving go on meanwhile. */
final class RunJob extends Job {
    /** The family of the runs, and of the jobs that record them in the workspace. */
    static final Class<Run> FAMILY = Run.class;

    /** The part of the progress bar that the analyses fill. Writing takes the rest. */
    private static final double ANALYSES = 0.95;

    private final Run run;
    private final Transcript transcript;
    private List<RunJob> superseded;

    RunJob(Run run, Transcript transcript, List<RunJob> superseded) {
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
                    end(new Outcome.Stopped(), Duration.ZERO);
                }
            }
        });
    }

    Run run() {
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
        Outcome outcome = attempt(new MonitoredProgress(run, monitor));
        end(outcome, Duration.ofNanos(System.nanoTime() - start));
        return outcome instanceof Outcome.Stopped ? Status.CANCEL_STATUS : Status.OK_STATUS;
    }

    private Outcome attempt(Progress progress) {
        RunRequest request = run.request();
        try {
            for (RunJob earlier : superseded) {
                earlier.join();
            }
            superseded = List.of();
            StudyResult result = new Runner(Catalog.installed())
                    .run(new Request(request.study(), request.only(), request.workers()), progress.part(0, ANALYSES));
            return write(result, progress.part(ANALYSES, 1));
        } catch (ProblemException e) {
            return new Outcome.Refused(e.problems());
        } catch (Cancelled | InterruptedException e) {
            return new Outcome.Stopped();
        } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
            Failures.log("Running " + request.study() + " failed", e);
            return new Outcome.Crashed(e.toString());
        }
    }

    /** The results are worth showing even if they cannot be saved. */
    private Outcome write(StudyResult result, Progress progress) {

        try {
            Path report = Reports.write(result, run.request().folder(), progress);
            return new Outcome.Finished(result, Optional.of(report), List.of());
        } catch (ProblemException e) {
            return new Outcome.Finished(result, Optional.empty(), e.problems());
        }
    }

    private void end(Outcome outcome, Duration taken) {
        transcript.ended(run.request(), outcome, taken);
        if (!(outcome instanceof Outcome.Stopped)) {
            RunMarkers.record(run.request(), outcome);
        }
        run.end(outcome);
    }
}
