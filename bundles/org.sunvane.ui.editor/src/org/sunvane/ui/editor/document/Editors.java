package org.sunvane.ui.editor.document;

import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.sunvane.language.text.TextRange;

/** What commands need of the editor that they act on. */
public final class Editors {
    private Editors() {}

    public static Optional<ITextEditor> active(ExecutionEvent event) {
        return Optional.ofNullable(Adapters.adapt(HandlerUtil.getActiveEditor(event), ITextEditor.class));
    }

    /** The editor's study, if it may be changed. For a read-only file, the user is asked first. */
    public static Optional<StudyDocument> writable(ITextEditor editor) {
        boolean refused = editor instanceof ITextEditorExtension2 checked && !checked.validateEditorInputState();
        return refused ? Optional.empty() : StudyDocument.of(editor);
    }

    public static TextRange selection(ITextEditor editor) {
        ITextSelection selection =
                (ITextSelection) editor.getSelectionProvider().getSelection();
        return new TextRange(selection.getOffset(), selection.getLength());
    }

    /** Says in the status line why nothing was done. */
    public static void refuse(ITextEditor editor, String reason) {
        editor.getAdapter(IEditorStatusLine.class).setMessage(true, reason, null);
    }
}
