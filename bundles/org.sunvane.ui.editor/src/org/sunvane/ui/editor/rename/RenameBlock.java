package org.sunvane.ui.editor.rename;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.DocumentChange;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextChange;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.language.ide.navigate.Declared;
import org.sunvane.language.ide.navigate.Rename;
import org.sunvane.ui.editor.Edits;
import org.sunvane.ui.editor.StudyFiles;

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
        List<Path> studies = StudyFiles.known();
        try {
            Rename.edits(block, newName, studies, StudyFiles::openText).forEach((file, edits) -> {
                TextChange change = change(file);
                change.setTextType("study");
                change.setEdit(Edits.tree(edits));
                changes.add(change);
            });
        } catch (ProblemException e) {
            return RefactoringStatus.createFatalErrorStatus(e.getMessage());
        }
        return new RefactoringStatus();
    }

    private static TextChange change(Path file) {
        String name = file.getFileName().toString();
        List<IFile> resources = StudyFiles.resources(file);
        Optional<IFile> open = StudyFiles.buffer(file)
                .flatMap(buffer -> resources.stream()
                        .filter(resource -> resource.getFullPath().equals(buffer.getLocation()))
                        .findFirst());
        return open.or(() -> resources.stream().findFirst())
                .<TextChange>map(resource -> new TextFileChange(name, resource))
                .or(() -> StudyFiles.buffer(file).map(buffer -> new DocumentChange(name, buffer.getDocument())))
                .orElseThrow(() -> Problem.error(
                                Rename.REFUSED,
                                Place.of(file),
                                file + " is outside the workspace. Open it, and rename again.")
                        .stop());
    }

    @Override
    public Change createChange(IProgressMonitor monitor) {
        return new CompositeChange(getName(), changes.toArray(Change[]::new));
    }
}
