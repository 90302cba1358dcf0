package org.sunvane.ui.editor.problems;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocumentListener;
import org.sunvane.ui.editor.document.StudyDocument;
import org.sunvane.ui.editor.document.WorkspaceStudies;

/** Tells when a study is opened, typed in or closed. Closing counts, since it may throw changes away. */
final class BufferWatcher implements IFileBufferListener, IDocumentListener {
    private final Consumer<Path> changed;

    BufferWatcher(Consumer<Path> changed) {
        this.changed = changed;
    }

    @Override
    public void bufferCreated(IFileBuffer buffer) {
        study(buffer).ifPresent(study -> {
            study.document().addDocumentListener(this);
            changed.accept(study.file());
        });
    }

    @Override
    public void bufferDisposed(IFileBuffer buffer) {
        study(buffer).ifPresent(study -> {
            study.document().removeDocumentListener(this);
            changed.accept(study.file());
        });
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        StudyDocument.of(event.getDocument()).map(StudyDocument::file).ifPresent(changed);
    }

    private static Optional<StudyDocument> study(IFileBuffer buffer) {
        return buffer instanceof ITextFileBuffer text
                ? WorkspaceStudies.path(buffer)
                        .filter(file -> WorkspaceStudies.isStudy(file.toString()))
                        .map(file -> new StudyDocument(file, text.getDocument()))
                : Optional.empty();
    }

    // The other events change no text, or come with a change to the document or the workspace.

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {}

    @Override
    public void bufferContentAboutToBeReplaced(IFileBuffer buffer) {}

    @Override
    public void bufferContentReplaced(IFileBuffer buffer) {}

    @Override
    public void stateChanging(IFileBuffer buffer) {}

    @Override
    public void dirtyStateChanged(IFileBuffer buffer, boolean dirty) {}

    @Override
    public void stateValidationChanged(IFileBuffer buffer, boolean validated) {}

    @Override
    public void underlyingFileMoved(IFileBuffer buffer, IPath path) {}

    @Override
    public void underlyingFileDeleted(IFileBuffer buffer) {}

    @Override
    public void stateChangeFailed(IFileBuffer buffer) {}
}
