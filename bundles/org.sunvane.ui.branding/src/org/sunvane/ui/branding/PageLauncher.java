package org.sunvane.ui.branding;

import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorLauncher;
import org.sunvane.ui.workbench.Browser;

/** Opens a report on a double click as Open the Report does, which also works where there is no internal browser. */
public final class PageLauncher implements IEditorLauncher {
    @Override
    public void open(IPath file) {
        Browser.open(file.toPath());
    }
}
