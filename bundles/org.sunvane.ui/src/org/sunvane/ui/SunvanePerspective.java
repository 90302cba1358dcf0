package org.sunvane.ui;

import java.util.List;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IPlaceholderFolderLayout;
import org.eclipse.ui.console.IConsoleConstants;
import org.sunvane.ui.workbench.Ids;

/**
 * Files and results on the left, and the rest for the editors. The other views start closed: opened, they put a chart
 * beside the study and a table below it.
 */
public final class SunvanePerspective implements IPerspectiveFactory {
    private static final String SEARCH_VIEW = "org.eclipse.search.ui.views.SearchView";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();

        IFolderLayout files = layout.createFolder("files", IPageLayout.LEFT, 0.22f, editors);
        files.addView(IPageLayout.ID_PROJECT_EXPLORER);
        files.addView(IPageLayout.ID_OUTLINE);
        IFolderLayout runs = layout.createFolder("runs", IPageLayout.BOTTOM, 0.38f, "files");
        runs.addView(Ids.RESULTS_VIEW);
        runs.addView(Ids.CONVERGENCE_VIEW);

        IPlaceholderFolderLayout below = layout.createPlaceholderFolder("below", IPageLayout.BOTTOM, 0.64f, editors);
        List.of(
                        Ids.TABLE_VIEW,
                        IConsoleConstants.ID_CONSOLE_VIEW,
                        IPageLayout.ID_PROBLEM_VIEW,
                        IPageLayout.ID_PROGRESS_VIEW,
                        SEARCH_VIEW)
                .forEach(below::addPlaceholder);
        layout.createPlaceholderFolder("charts", IPageLayout.RIGHT, 0.58f, editors)
                .addPlaceholder(Ids.CHART_VIEW);

        layout.addActionSet(IDebugUIConstants.LAUNCH_ACTION_SET);
    }
}
