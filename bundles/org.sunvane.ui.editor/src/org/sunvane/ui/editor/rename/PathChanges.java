package org.sunvane.ui.editor.rename;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.sunvane.language.ide.OpenStudy;
import org.sunvane.language.ide.navigate.MovedFiles;
import org.sunvane.language.text.Edit;
import org.sunvane.ui.editor.document.WorkspaceStudies;

/** Gathers the resources that one refactoring renames or moves, and updates the paths in the workspace's studies. */
final class PathChanges {
    static final String NAME = "Update paths in studies";

    private final Map<Path, Path> moves = new LinkedHashMap<>();

    /** A project or a link keeps its place on disk, or takes its studies along. */
    void add(Object element, IContainer folder, Optional<String> newName) {
        if (element instanceof IResource resource && resource.getType() != IResource.PROJECT && !resource.isLinked()) {
            WorkspaceStudies.path(resource)
                    .ifPresent(from -> WorkspaceStudies.path(folder)
                            .ifPresent(to -> moves.put(from, to.resolve(newName.orElse(resource.getName())))));
        }
    }

    /** It must be applied before the move, since a study may be among what moves. Null if no study is affected. */
    Change create() throws CoreException {
        MovedFiles moved = new MovedFiles(moves);
        CompositeChange changes = new CompositeChange(NAME);
        for (Path study : WorkspaceStudies.known()) {
            List<Edit> edits = OpenStudy.readable(study, WorkspaceStudies::openText)
                    .map(moved::edits)
                    .orElse(List.of());
            if (!edits.isEmpty()) {
                changes.add(StudyChanges.of(study, edits));
            }
        }
        return changes.getChildren().length == 0 ? null : changes;
    }
}
