package org.sunvane.ui.workbench;

import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** Hands work from jobs to the UI thread. Work that arrives as the workbench closes is dropped. */
public final class UiThread {
    private UiThread() {}

    public static void later(Runnable work) {
        try {
            if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
                PlatformUI.getWorkbench().getDisplay().asyncExec(work);
            }
        } catch (SWTException e) {
            if (e.code != SWT.ERROR_DEVICE_DISPOSED) {
                throw e;
            }
        }
    }

    /** Does the work only if the widget still exists by then. */
    public static void later(Widget widget, Runnable work) {
        later(() -> {
            if (!widget.isDisposed()) {
                work.run();
            }
        });
    }
}
