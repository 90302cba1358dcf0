package org.sunvane.language.ide;

import com.google.inject.Binder;
import org.eclipse.xtext.ide.editor.folding.IFoldingRangeProvider;
import org.eclipse.xtext.ide.editor.syntaxcoloring.ISemanticHighlightingCalculator;
import org.eclipse.xtext.resource.IResourceDescription;
import org.eclipse.xtext.validation.IResourceValidator;
import org.sunvane.language.ide.navigate.Folds;
import org.sunvane.language.ide.server.BufferValidator;
import org.sunvane.language.ide.server.ImportAwareDescriptions;
import org.sunvane.language.ide.server.SemanticTokens;

/** What the language adds for Xtext's language server. */
public class StudyIdeModule extends AbstractStudyIdeModule {
    private final Buffers buffers;

    public StudyIdeModule(Buffers buffers) {
        this.buffers = buffers;
    }

    public void configureBuffers(Binder binder) {
        // The workspace belongs to the server's injector; bound as it is, this one would inject it again.
        binder.bind(Buffers.class).toInstance(buffers::text);
    }

    public Class<? extends IResourceValidator> bindIResourceValidator() {
        return BufferValidator.class;
    }

    public Class<? extends IResourceDescription.Manager> bindIResourceDescriptionManager() {
        return ImportAwareDescriptions.class;
    }

    public Class<? extends IFoldingRangeProvider> bindIFoldingRangeProvider() {
        return Folds.class;
    }

    public Class<? extends ISemanticHighlightingCalculator> bindISemanticHighlightingCalculator() {
        return SemanticTokens.class;
    }
}
