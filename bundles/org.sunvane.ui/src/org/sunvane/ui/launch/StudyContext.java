package org.sunvane.ui.launch;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.ResourceUtil;
import org.sunvane.ui.workbench.WorkspaceFiles;

/** Finds the study that the user means, as the path that a {@link StudyLaunch} holds. */
final class StudyContext {
    private StudyContext() {}

    /** The selected study, or else the one being edited. */
    static Optional<String> of(IWorkbenchPage page) {
        return of(page.getSelection())
                .or(() -> Optional.ofNullable(page.getActiveEditor()).flatMap(StudyContext::of));
    }

    static Optional<String> of(ISelection selection) {
        return selection instanceof IStructuredSelection items && items.size() == 1
                ? Optional.ofNullable(Adapters.adapt(items.getFirstElement(), IFile.class))
                        .map(file -> file.getFullPath().toString())
                        .filter(WorkspaceFiles::isStudy)
                : Optional.empty();
    }

    static Optional<String> of(IEditorPart editor) {
        return Optional.ofNullable(ResourceUtil.getFile(editor.getEditorInput()))
                .map(file -> file.getFullPath().toString())
                .or(() -> editor.getEditorInput() instanceof IURIEditorInput input
                                && "file".equals(input.getURI().getScheme())
                        ? Optional.of(Path.of(input.getURI()).toString())
                        : Optional.empty())
                .filter(WorkspaceFiles::isStudy);
    }
}
