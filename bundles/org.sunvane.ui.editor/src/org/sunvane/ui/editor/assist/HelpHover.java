package org.sunvane.ui.editor.assist;

import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.sunvane.language.ide.assist.Hovers;
import org.sunvane.language.ide.text.Tokens;
import org.sunvane.ui.editor.Edits;
import org.sunvane.ui.editor.StudyDocument;

/** Explains the word under the pointer. */
public final class HelpHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return Tokens.of(viewer.getDocument().get()).stream()
                .filter(token -> token.offset() <= offset && offset < token.end())
                .findFirst()
                .map(token -> Edits.region(token.stretch()))
                .orElse(null);
    }

    @Override
    public String getHoverInfo2(ITextViewer viewer, IRegion region) {
        return StudyDocument.of(viewer.getDocument())
                .flatMap(source -> Hovers.at(source.parse(), region.getOffset()))
                .map(Markup::html)
                .orElse(null);
    }

    /** @deprecated as in the interface, which still demands it */
    @Deprecated
    @Override
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        return getHoverInfo2(viewer, region);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return Markup::control;
    }
}
