package org.sunvane.ui.editor.edit;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.sunvane.language.text.Comments;
import org.sunvane.ui.editor.document.Editors;
import org.sunvane.ui.editor.document.Edits;
import org.sunvane.ui.editor.document.StudyDocument;

/** Turns the selected lines into comments, or back. */
public final class ToggleCommentHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        Editors.active(event)
                .ifPresent(editor -> Editors.writable(editor)
                        .map(StudyDocument::document)
                        .ifPresent(document ->
                                Edits.apply(Comments.toggle(document.get(), Editors.selection(editor)), document)));
        return null;
    }
}
