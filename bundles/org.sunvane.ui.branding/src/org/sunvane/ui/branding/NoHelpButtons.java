package org.sunvane.ui.branding;

import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.ui.IStartup;

/** The IDE gives each dialog a help button, and the product has no help system to answer it. */
public final class NoHelpButtons implements IStartup {
    @Override
    public void earlyStartup() {
        TrayDialog.setDialogHelpAvailable(false);
    }
}
