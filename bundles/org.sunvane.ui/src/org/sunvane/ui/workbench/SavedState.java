package org.sunvane.ui.workbench;

import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** What the workbench remembers from one session to the next. No result depends on it. */
public final class SavedState {
    private SavedState() {}

    public static IDialogSettings settings() {
        return PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(SavedState.class))
                .getDialogSettings();
    }
}
