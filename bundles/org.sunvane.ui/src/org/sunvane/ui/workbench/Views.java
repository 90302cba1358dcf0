package org.sunvane.ui.workbench;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** Brings views forward without taking the keyboard from the editor. For the UI thread. */
public final class Views {
    private Views() {}

    /** The active window's page; that of the first window when another program has the focus. */
    public static Optional<IWorkbenchPage> page() {
        return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
                .or(() -> Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
                        .findFirst())
                .map(IWorkbenchWindow::getActivePage);
    }

    /** Opens a view if it is closed, and puts it on top of its stack. */
    public static Optional<IViewPart> reveal(IWorkbenchPage page, String id) {
        try {
            IViewPart view = page.showView(id, null, IWorkbenchPage.VIEW_VISIBLE);
            page.bringToTop(view);
            return Optional.of(view);
        } catch (PartInitException e) {
            Failures.show(e);
            return Optional.empty();
        }
    }

    /** Puts a view on top of its stack, unless the user has closed it. */
    public static void raise(IWorkbenchPage page, String id) {
        if (page.findViewReference(id) != null) {
            reveal(page, id);
        }
    }
}
