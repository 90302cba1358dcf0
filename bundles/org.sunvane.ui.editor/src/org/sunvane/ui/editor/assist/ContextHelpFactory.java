package org.sunvane.ui.editor.assist;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.help.IContext;
import org.eclipse.help.IContextProvider;
import org.eclipse.help.IHelpResource;
import org.eclipse.ui.texteditor.ITextEditor;
import org.sunvane.language.ide.Category;
import org.sunvane.language.ide.navigate.Outline;
import org.sunvane.ui.editor.document.Editors;
import org.sunvane.ui.editor.document.StudyDocument;

/** Makes F1 in a study open the reference at the kind of block that holds the caret. */
public final class ContextHelpFactory implements IAdapterFactory {
    private static final String MANUAL = "/org.sunvane.help/docs/";

    @Override
    public <T> T getAdapter(Object adaptable, Class<T> type) {
        return adaptable instanceof ITextEditor editor
                        && StudyDocument.isStudy(editor)
                        && type == IContextProvider.class
                ? type.cast(new Provider(editor))
                : null;
    }

    private record Provider(ITextEditor editor) implements IContextProvider {
        @Override
        public int getContextChangeMask() {
            return SELECTION;
        }

        @Override
        public IContext getContext(Object target) {
            int caret = Editors.selection(editor).offset();
            return StudyDocument.of(editor).stream()
                    .flatMap(study -> Outline.of(study.document().get()).stream())
                    .filter(entry ->
                            entry.category() != Category.IMPORT && entry.whole().touches(caret))
                    .findFirst()
                    .map(block ->
                            new Topic("The keys of " + block.detail(), MANUAL + "reference.html#" + block.detail()))
                    .orElse(new Topic("The study language", MANUAL + "language.html"));
        }

        @Override
        public String getSearchExpression(Object target) {
            return null;
        }
    }

    private record Topic(String label, String href) implements IContext, IHelpResource {
        @Override
        public IHelpResource[] getRelatedTopics() {
            return new IHelpResource[] {this};
        }

        @Override
        public String getText() {
            return "A study is a list of named blocks. Ctrl+Space offers what fits at the caret.";
        }

        @Override
        public String getLabel() {
            return label;
        }

        @Override
        public String getHref() {
            return href;
        }
    }
}
