package org.sunvane.ui;

import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.console.IConsoleConstants;
import org.sunvane.ui.parts.Ids;

/** Files and results on the left, the study beside its chart, and the whole width below them for a table. */
public final class SunvanePerspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();

        layout.createFolder("files", IPageLayout.LEFT, 0.235f, editors).addView(IPageLayout.ID_PROJECT_EXPLORER);
        IFolderLayout trees = layout.createFolder("trees", IPageLayout.BOTTOM, 0.31f, "files");
        trees.addView(Ids.RESULTS_VIEW);
        trees.addView(IPageLayout.ID_OUTLINE);

        IFolderLayout below = layout.createFolder("below", IPageLayout.BOTTOM, 0.62f, editors);
        below.addView(Ids.TABLE_VIEW);
        below.addView(IConsoleConstants.ID_CONSOLE_VIEW);
        below.addView(IPageLayout.ID_PROBLEM_VIEW);
        below.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);

        IFolderLayout charts = layout.createFolder("charts", IPageLayout.RIGHT, 0.58f, editors);
        charts.addView(Ids.CHART_VIEW);
        charts.addView(Ids.CONVERGENCE_VIEW);

        layout.addActionSet(IDebugUIConstants.LAUNCH_ACTION_SET);
    }
}
