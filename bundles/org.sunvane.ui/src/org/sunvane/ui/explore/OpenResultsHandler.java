package org.sunvane.ui.explore;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.handlers.HandlerUtil;
import org.sunvane.report.Reports;
import org.sunvane.report.store.ResultsFolder;
import org.sunvane.ui.workbench.Failures;
import org.sunvane.ui.workbench.Ids;
import org.sunvane.ui.workbench.Places;
import org.sunvane.ui.workbench.Views;
import org.sunvane.ui.workbench.WorkspaceFiles;

/** Open Results, in the menu of a study and of its folder of results. */
public final class OpenResultsHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        Optional.ofNullable(Adapters.adapt(
                        HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(), IResource.class))
                .flatMap(WorkspaceFiles::location)
                .map(path -> WorkspaceFiles.isStudy(path) ? Reports.defaultFolder(path) : path)
                .ifPresent(folder -> {
                    if (ResultsFolder.at(folder).hasResults()) {
                        Views.page()
                                .ifPresent(
                                        page -> Places.open(page, folder.resolve("results.json"), Ids.RESULTS_EDITOR));
                    } else {
                        Failures.refuse(
                                "Open Results",
                                "There are no results in " + folder.getFileName() + ". Run the study first.");
                    }
                });
        return null;
    }
}
