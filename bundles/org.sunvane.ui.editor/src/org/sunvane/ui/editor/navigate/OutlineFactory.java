package org.sunvane.ui.editor.navigate;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.texteditor.ITextEditor;
import org.sunvane.ui.editor.document.StudyDocument;

/** Gives an editor on a study its page in the Outline view. */
public final class OutlineFactory implements IAdapterFactory {
    @Override
    public <T> T getAdapter(Object adaptable, Class<T> type) {
        return adaptable instanceof ITextEditor editor
                        && StudyDocument.isStudy(editor)
                        && type.isAssignableFrom(OutlinePage.class)
                ? type.cast(new OutlinePage(editor))
                : null;
    }
}
