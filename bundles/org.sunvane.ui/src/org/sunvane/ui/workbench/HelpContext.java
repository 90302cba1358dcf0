package org.sunvane.ui.workbench;

import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;

/** What F1 shows. The help bundle leads each to a section of the manual. */
public enum HelpContext {
    VIEWS("views"),
    RESULTS("results"),
    TIME_SERIES("timeSeries"),
    RUNNING("running"),
    NEW_STUDY("newStudy");

    private final String id;

    HelpContext(String id) {
        this.id = id;
    }

    public void applyTo(Control control) {
        PlatformUI.getWorkbench().getHelpSystem().setHelp(control, "org.sunvane.ui." + id);
    }
}
