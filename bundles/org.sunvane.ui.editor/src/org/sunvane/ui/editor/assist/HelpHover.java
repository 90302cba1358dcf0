package org.sunvane.ui.editor.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension2;
import org.eclipse.jface.text.source.ISourceViewer;
import org.sunvane.language.ide.assist.Help;
import org.sunvane.language.ide.assist.Hovers;
import org.sunvane.language.text.Tokens;
import org.sunvane.ui.editor.document.Edits;
import org.sunvane.ui.editor.document.StudyDocument;

/** Explains the word under the pointer. */
public final class HelpHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return Tokens.of(viewer.getDocument().get()).stream()
                .filter(token -> token.offset() <= offset && offset < token.end())
                .findFirst()
                .map(token -> Edits.region(token.range()))
                .orElse(null);
    }

    @Override
    public Help getHoverInfo2(ITextViewer viewer, IRegion region) {
        return StudyDocument.of(viewer.getDocument())
                .filter(source -> !hasProblem(viewer, region))
                .flatMap(source -> Hovers.at(source.parse(), region.getOffset()))
                .orElse(null);
    }

    /** The editor shows a problem with its fixes there, and has no room for both. */
    private static boolean hasProblem(ITextViewer viewer, IRegion region) {
        List<Annotation> here = new ArrayList<>();
        if (viewer instanceof ISourceViewer source
                && source.getAnnotationModel() instanceof IAnnotationModelExtension2 model) {
            model.getAnnotationIterator(region.getOffset(), region.getLength(), true, true)
                    .forEachRemaining(here::add);
        }
        return here.stream()
                .anyMatch(annotation -> annotation.getType().matches(".*\\.texteditor\\.(error|warning|info)"));
    }

    /** @deprecated as in the interface, which still demands it */
    @Deprecated
    @Override
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        return Optional.ofNullable(getHoverInfo2(viewer, region))
                .map(Help::meaning)
                .orElse(null);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return HelpControl.creator();
    }
}
