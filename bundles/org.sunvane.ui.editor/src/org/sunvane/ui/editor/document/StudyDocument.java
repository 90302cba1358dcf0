package org.sunvane.ui.editor.document;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.texteditor.ITextEditor;
import org.sunvane.language.ide.OpenStudy;

/** An editor's document that holds a study, with the file that its paths are relative to. */
public record StudyDocument(Path file, IDocument document) {
    /** Empty for any other document, and for one with no file behind it, such as an old revision. */
    public static Optional<StudyDocument> of(IDocument document) {
        return Optional.ofNullable(document)
                .map(FileBuffers.getTextFileBufferManager()::getTextFileBuffer)
                .flatMap(WorkspaceStudies::path)
                .filter(file -> WorkspaceStudies.isStudy(file.toString()))
                .map(file -> new StudyDocument(file, document));
    }

    public static Optional<StudyDocument> of(ITextEditor editor) {
        return Optional.ofNullable(editor.getDocumentProvider())
                .flatMap(provider -> of(provider.getDocument(editor.getEditorInput())));
    }

    public static boolean isStudy(ITextEditor editor) {
        return editor.getEditorInput() != null
                && WorkspaceStudies.isStudy(editor.getEditorInput().getName());
    }

    /** A model of the text as it is now. It belongs to the calling thread. */
    public OpenStudy parse() {
        return OpenStudy.parse(file, document.get(), WorkspaceStudies::openText);
    }
}
