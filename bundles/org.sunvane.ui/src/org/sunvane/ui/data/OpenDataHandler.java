package org.sunvane.ui.data;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.handlers.HandlerUtil;
import org.sunvane.ui.workbench.Ids;
import org.sunvane.ui.workbench.Places;
import org.sunvane.ui.workbench.Views;
import org.sunvane.ui.workbench.WorkspaceFiles;

/** Show as Data, for a file whose extension usually belongs to another editor. */
public final class OpenDataHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        Optional.ofNullable(Adapters.adapt(
                        HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(), IFile.class))
                .flatMap(WorkspaceFiles::location)
                .ifPresent(file -> Views.page().ifPresent(page -> Places.open(page, file, Ids.DATA_EDITOR)));
        return null;
    }
}
