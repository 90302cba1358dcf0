package org.sunvane.ui.editor;

import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.ui.texteditor.ITextEditor;
import org.sunvane.ui.editor.document.StudyDocument;

/** Tells plugin.xml whether a part is a text editor on a study. */
public final class StudyTester extends PropertyTester {
    @Override
    public boolean test(Object part, String property, Object[] arguments, Object expected) {
        return part instanceof ITextEditor editor && StudyDocument.isStudy(editor);
    }
}
