package org.sunvane.ui.workbench;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.FilteredResourcesSelectionDialog;

/** Asks for a file of the workspace. */
public final class FileChooser {
    private FileChooser() {}

    /** @param pattern what the list is first filtered by, such as {@code *.study} */
    public static Optional<IFile> choose(Shell shell, String title, String pattern) {
        FilteredResourcesSelectionDialog dialog =
                new FilteredResourcesSelectionDialog(shell, false, WorkspaceFiles.root(), IResource.FILE);
        dialog.setTitle(title);
        dialog.setInitialPattern(pattern);
        return dialog.open() == Window.OK && dialog.getFirstResult() instanceof IFile file
                ? Optional.of(file)
                : Optional.empty();
    }
}
