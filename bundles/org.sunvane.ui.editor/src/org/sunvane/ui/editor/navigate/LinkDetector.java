package org.sunvane.ui.editor.navigate;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.sunvane.language.ide.navigate.Links;
import org.sunvane.ui.editor.document.StudyDocument;

/** F3 and Ctrl+click: from a name to its block, and from a path to its file. */
public final class LinkDetector extends AbstractHyperlinkDetector {
    @Override
    public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
        IHyperlink[] links = StudyDocument.of(viewer.getDocument()).stream()
                .flatMap(source -> Links.at(source.parse(), region.getOffset()).stream())
                .limit(several ? Long.MAX_VALUE : 1)
                .map(StudyLink::new)
                .toArray(IHyperlink[]::new);
        return links.length == 0 ? null : links;
    }
}
