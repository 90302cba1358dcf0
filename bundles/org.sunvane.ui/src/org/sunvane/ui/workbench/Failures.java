package org.sunvane.ui.workbench;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;

/** Keeps what a user can fix apart from what belongs in the Eclipse log. */
public final class Failures {
    private Failures() {}

    /** Tells the user what could not be done and what to do instead. Nothing is logged. For the UI thread. */
    public static void refuse(String title, String message) {
        MessageDialog.openError(
                PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(), title, message);
    }

    /** Shows and logs a failure of the platform. */
    public static void show(CoreException failure) {
        StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW | StatusManager.LOG);
    }

    /** Logs a bug, and returns what to tell the user. */
    public static String bug(String task, Throwable bug) {
        log(task + " failed", bug);
        return task + " met a bug, not a mistake of yours: " + bug
                + ". The details to report are in .metadata/.log in the workspace.";
    }

    public static void log(String message, Throwable bug) {
        ILog.of(Failures.class).error(message, bug);
    }
}
