package org.sunvane.ui.editor.rename;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.language.ide.navigate.Declared;
import org.sunvane.language.ide.navigate.Rename;
import org.sunvane.ui.editor.document.WorkspaceStudies;

/** Renames a block in its study and in every study of the workspace that sees it, with preview and undo. */
final class RenameBlock extends Refactoring {
    private final Declared block;
    private final List<Change> changes = new ArrayList<>();
    private String newName;

    RenameBlock(Declared block) {
        this.block = block;
        newName = block.name();
    }

    String oldName() {
        return block.name();
    }

    void setNewName(String name) {
        newName = name;
    }

    @Override
    public String getName() {
        return "Rename " + block.kind() + " " + block.name();
    }

    @Override
    public RefactoringStatus checkInitialConditions(IProgressMonitor monitor) {
        return new RefactoringStatus();
    }

    @Override
    public RefactoringStatus checkFinalConditions(IProgressMonitor monitor) throws CoreException {
        changes.clear();
        List<Path> studies = WorkspaceStudies.known();
        try {
            Rename.edits(block, newName, studies, WorkspaceStudies::openText)
                    .forEach((file, edits) -> changes.add(StudyChanges.of(file, edits)));
        } catch (ProblemException e) {
            return RefactoringStatus.createFatalErrorStatus(e.getMessage());
        }
        return new RefactoringStatus();
    }

    @Override
    public Change createChange(IProgressMonitor monitor) {
        return new CompositeChange(getName(), changes.toArray(Change[]::new));
    }
}
