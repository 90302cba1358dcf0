package org.sunvane.ui.editor.document;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.sunvane.language.text.Edit;
import org.sunvane.language.text.TextRange;

/** Carries the language's edits over to Eclipse's documents. */
public final class Edits {
    private Edits() {}

    public static IRegion region(TextRange range) {
        return new Region(range.offset(), range.length());
    }

    public static TextEdit tree(List<Edit> edits) {
        TextEdit all = new MultiTextEdit();
        for (Edit edit : edits) {
            all.addChild(new ReplaceEdit(edit.range().offset(), edit.range().length(), edit.replacement()));
        }
        return all;
    }

    /** Applies edits that were worked out from the document's present text, as one step to undo. */
    public static void apply(List<Edit> edits, IDocument document) {
        Optional<IDocumentUndoManager> undo =
                Optional.ofNullable(DocumentUndoManagerRegistry.getDocumentUndoManager(document));
        undo.ifPresent(IDocumentUndoManager::beginCompoundChange);
        try {
            tree(edits).apply(document, TextEdit.NONE);
        } catch (BadLocationException e) {
            throw new IllegalStateException("The edits are not for this text", e);
        } finally {
            undo.ifPresent(IDocumentUndoManager::endCompoundChange);
        }
    }
}
