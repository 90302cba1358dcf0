package org.sunvane.ui.workbench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.ProblemException;

/** Takes the user to a place in a study or a data file, inside the workspace or outside it. */
public final class Places {
    private static final byte[] ZIP_SIGNATURE = {'P', 'K', 3, 4};

    private Places() {}

    /** Returns the text editor that shows the place, if it is one. */
    public static Optional<ITextEditor> open(IWorkbenchPage page, Place place) {
        Path file = place.file();
        if (!Files.isRegularFile(file)) {
            Failures.refuse("Go to Source", "There is no file " + file + ". It may have been moved since the run.");
            return Optional.empty();
        }
        try {
            IFileStore store = EFS.getLocalFileSystem().fromLocalFile(file.toFile());
            Optional<String> preferred = editorFor(file);
            String id = preferred.isPresent()
                    ? preferred.get()
                    : IDE.getEditorDescriptorForFileStore(store, false).getId();
            Optional<ITextEditor> editor = open(page, file, id).map(part -> Adapters.adapt(part, ITextEditor.class));
            editor.filter(text -> place.line() > 0).ifPresent(text -> select(text, place));
            return editor;
        } catch (PartInitException e) {
            Failures.show(e);
            return Optional.empty();
        }
    }

    /** Opens a file in that editor, even if another has it open. */
    public static Optional<IEditorPart> open(IWorkbenchPage page, Path file, String editor) {
        try {
            return Optional.ofNullable(
                    page.openEditor(input(file), editor, true, IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID));
        } catch (PartInitException e) {
            Failures.show(e);
            return Optional.empty();
        }
    }

    public static IEditorInput input(Path file) {
        return WorkspaceFiles.at(file)
                .filter(IFile::exists)
                .<IEditorInput>map(FileEditorInput::new)
                .orElseGet(
                        () -> new FileStoreEditorInput(EFS.getLocalFileSystem().fromLocalFile(file.toFile())));
    }

    /** Opens a study and writes into it, or tells the user why that cannot be done. */
    public static void edit(IWorkbenchPage page, Path study, Consumer<ITextEditor> writer) {
        try {
            open(page, Place.of(study)).ifPresent(writer);
        } catch (ProblemException e) {
            Failures.refuse("Write into the Study", e.problem().message());
        }
    }

    /**
     * The editor that can show a line of a data file, which the system's spreadsheet program cannot. Empty for a study
     * and for a workbook, which open as usual.
     */
    public static Optional<String> editorFor(Path file) {
        return WorkspaceFiles.isStudy(file) || !isText(file)
                ? Optional.empty()
                : Optional.of(EditorsUI.DEFAULT_TEXT_EDITOR_ID);
    }

    private static boolean isText(Path file) {
        try (InputStream content = Files.newInputStream(file)) {
            return !Arrays.equals(content.readNBytes(ZIP_SIGNATURE.length), ZIP_SIGNATURE);
        } catch (IOException e) {
            return false;
        }
    }

    private static void select(ITextEditor editor, Place place) {
        IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
        try {
            // The file may have been shortened since the run.
            IRegion line = document.getLineInformation(Math.min(place.line(), document.getNumberOfLines()) - 1);
            int start = Math.min(Math.max(place.column() - 1, 0), line.getLength());
            int rest = line.getLength() - start;
            editor.selectAndReveal(
                    line.getOffset() + start, place.column() > 0 ? Math.min(place.length(), rest) : rest);
        } catch (BadLocationException e) {
            throw new IllegalStateException("The line was counted in this document", e);
        }
    }
}
