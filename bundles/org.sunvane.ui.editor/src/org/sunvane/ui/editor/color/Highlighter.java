package org.sunvane.ui.editor.color;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.ui.PlatformUI;

/** Highlights a study as it is typed, and again when the theme changes. */
public final class Highlighter extends PresentationReconciler {
    private IPropertyChangeListener themeListener;

    public Highlighter() {
        TokenDamagerRepairer painter = new TokenDamagerRepairer();
        setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
        setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
    }

    @Override
    public void install(ITextViewer viewer) {
        super.install(viewer);
        themeListener = event -> {
            if (event.getProperty().startsWith(Palette.PREFIX)) {
                viewer.invalidateTextPresentation();
            }
        };
        PlatformUI.getWorkbench().getThemeManager().addPropertyChangeListener(themeListener);
    }

    @Override
    public void uninstall() {
        PlatformUI.getWorkbench().getThemeManager().removePropertyChangeListener(themeListener);
        super.uninstall();
    }
}
