package org.sunvane.ui.project;

import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.sunvane.ui.workbench.SavedState;
import org.sunvane.ui.workbench.UiThread;

/** The platform opens a new workspace at 1024 by 768, too little for a study beside its chart. */
final class InitialWindowSize {
    private static final String SIZED = "firstWindowSized";
    private static final int WIDTH = 1600;
    private static final int HEIGHT = 1000;

    private InitialWindowSize() {}

    /** Sizes the window once in a workspace's life. After that its size is the user's. */
    static void enlarge(Shell shell) {
        IDialogSettings settings = SavedState.settings();
        if (settings.getBoolean(SIZED)) {
            return;
        }
        settings.put(SIZED, true);
        UiThread.later(shell, () -> {
            Rectangle screen = shell.getMonitor().getClientArea();
            int width = Math.min(WIDTH, screen.width);
            int height = Math.min(HEIGHT, screen.height);
            shell.setBounds(
                    screen.x + (screen.width - width) / 2, screen.y + (screen.height - height) / 2, width, height);
        });
    }
}
