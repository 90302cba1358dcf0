package org.sunvane.ui.workbench;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Widget;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.run.Cancelled;
import org.sunvane.core.run.Progress;

/**
 * Does work off the UI thread, one piece at a time, and hands each result to the UI thread. Of the pieces that come in
 * while it is busy only the last is done, and the one under way is asked to stop.
 */
public final class LatestJob extends Job {
    private final AtomicReference<Consumer<Progress>> waiting = new AtomicReference<>();
    private volatile boolean withdrawn;

    public LatestJob(String name) {
        super(name);
        setSystem(true);
        setPriority(INTERACTIVE);
    }

    /** Work that cannot fail by a user's mistake, for a widget that may be gone when it ends. */
    public <T> void submit(Widget owner, Supplier<T> work, Consumer<T> receiver) {
        enqueue(progress -> {
            T result = work.get();
            UiThread.later(owner, () -> receiver.accept(result));
        });
    }

    /** @param refused takes the problems of a {@link ProblemException}. A bug is logged, and passed on as a problem */
    public <T> void submit(Function<Progress, T> work, Consumer<T> receiver, Consumer<List<Problem>> refused) {
        enqueue(progress -> {
            try {
                T result = work.apply(progress);
                UiThread.later(() -> receiver.accept(result));
            } catch (ProblemException e) {
                UiThread.later(() -> refused.accept(e.problems()));
            } catch (Cancelled e) {
                throw e;
            } catch (RuntimeException | OutOfMemoryError e) {
                Problem bug = Problem.error(WorkbenchCodes.INTERNAL_ERROR, Place.NOWHERE, Failures.bug(getName(), e));
                UiThread.later(() -> refused.accept(List.of(bug)));
            }
        });
    }

    /** Drops the waiting work, and asks that under way to stop. */
    public void withdraw() {
        withdrawn = true;
        waiting.set(null);
    }

    private void enqueue(Consumer<Progress> work) {
        withdrawn = false;
        waiting.set(work);
        schedule();
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == LatestJob.class;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        try {
            Optional.ofNullable(waiting.getAndSet(null))
                    .ifPresent(work -> work.accept(() -> withdrawn || waiting.get() != null || monitor.isCanceled()));
            return Status.OK_STATUS;
        } catch (Cancelled e) {
            return Status.CANCEL_STATUS;
        }
    }
}
