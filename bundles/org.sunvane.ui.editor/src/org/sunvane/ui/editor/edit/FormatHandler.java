package org.sunvane.ui.editor.edit;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.texteditor.ITextEditor;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.language.ide.OpenStudy;
import org.sunvane.language.ide.format.StudyFormatter;
import org.sunvane.language.text.TextRange;
import org.sunvane.ui.editor.document.Editors;
import org.sunvane.ui.editor.document.Edits;
import org.sunvane.ui.editor.document.StudyDocument;

/** Formats the selection, or with no selection the whole study. */
public final class FormatHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        Editors.active(event).ifPresent(editor -> Editors.writable(editor).ifPresent(source -> format(editor, source)));
        return null;
    }

    private static void format(ITextEditor editor, StudyDocument source) {
        TextRange selection = Editors.selection(editor);
        try {
            OpenStudy study = source.parse();
            Edits.apply(
                    selection.length() == 0 ? StudyFormatter.edits(study) : StudyFormatter.edits(study, selection),
                    source.document());
        } catch (ProblemException e) {
            Editors.refuse(
                    editor,
                    "Fix the syntax error on line " + e.problem().place().line() + " first.");
        }
    }
}
