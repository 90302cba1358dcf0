package org.sunvane.ui.editor.rename;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.ltk.core.refactoring.DocumentChange;
import org.eclipse.ltk.core.refactoring.TextChange;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.language.StudyCodes;
import org.sunvane.language.text.Edit;
import org.sunvane.ui.editor.document.Edits;
import org.sunvane.ui.editor.document.WorkspaceStudies;

/** Makes a refactoring's change to a study, through its editor's buffer if it is open. */
final class StudyChanges {
    private StudyChanges() {}

    /** @throws ProblemException if the study is outside the workspace and not open */
    static TextChange of(Path file, List<Edit> edits) {
        TextChange change = change(file);
        change.setTextType("study");
        change.setEdit(Edits.tree(edits));
        return change;
    }

    private static TextChange change(Path file) {
        String name = file.getFileName().toString();
        List<IFile> resources = WorkspaceStudies.resources(file);
        Optional<IFile> open = WorkspaceStudies.buffer(file)
                .flatMap(buffer -> resources.stream()
                        .filter(resource -> resource.getFullPath().equals(buffer.getLocation()))
                        .findFirst());
        return open.or(() -> resources.stream().findFirst())
                .<TextChange>map(resource -> new TextFileChange(name, resource))
                .or(() -> WorkspaceStudies.buffer(file).map(buffer -> new DocumentChange(name, buffer.getDocument())))
                .orElseThrow(() -> Problem.error(
                                StudyCodes.RENAME_REFUSED,
                                Place.of(file),
                                file + " is outside the workspace. Open it, and rename again.")
                        .stop());
    }
}
