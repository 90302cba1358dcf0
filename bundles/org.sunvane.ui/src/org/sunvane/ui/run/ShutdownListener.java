package org.sunvane.ui.run;

import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;

/** Ends the runs while there still is a display. A console that hears of a run's end any later logs an error. */
enum ShutdownListener implements IWorkbenchListener {
    LISTENER;

    @Override
    public boolean preShutdown(IWorkbench workbench, boolean forced) {
        return true;
    }

    @Override
    public void postShutdown(IWorkbench workbench) {
        try {
            Runs.INSTANCE.stopAll();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
