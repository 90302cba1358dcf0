package org.sunvane.ui.chart;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;

/** Paints pictures off the UI thread. Of the orders that come in while it is busy, only the last is painted. */
final class Painter extends Job {
    private final AtomicReference<Picture.Order> waiting = new AtomicReference<>();
    private final Consumer<Picture> receiver;

    Painter(Consumer<Picture> receiver) {
        super("Drawing a chart");
        this.receiver = receiver;
        setSystem(true);
        setPriority(INTERACTIVE);
    }

    void paint(Picture.Order order) {
        waiting.set(order);
        schedule();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        Picture.Order order = waiting.getAndSet(null);
        if (order != null) {
            receiver.accept(new Picture(order));
        }
        return Status.OK_STATUS;
    }
}
