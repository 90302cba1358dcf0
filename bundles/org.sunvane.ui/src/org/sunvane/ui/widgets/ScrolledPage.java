package org.sunvane.ui.widgets;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A page that is as wide as its parent and scrolls up and down. */
public final class ScrolledPage {
    private static final int WHEEL_STEP = 20;

    private final ScrolledComposite scroller;

    public ScrolledPage(Composite parent) {
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.getVerticalBar().setIncrement(WHEEL_STEP);
        scroller.addListener(SWT.Resize, event -> fit());
    }

    public Control control() {
        return scroller;
    }

    /** Replaces the content by what is put into a new grid of one column. The page stays scrolled as it is. */
    public void fill(Consumer<Composite> content) {
        Point origin = scroller.getOrigin();
        scroller.setRedraw(false);
        try {
            Controls.clear(scroller);
            Composite page = new Composite(scroller, SWT.NONE);
            GridLayoutFactory.fillDefaults().margins(14, 10).spacing(0, 8).applyTo(page);
            content.accept(page);
            scroller.setContent(page);
            fit();
            scroller.setOrigin(origin);
        } finally {
            scroller.setRedraw(true);
        }
    }

    private void fit() {
        if (scroller.getContent() != null && !scroller.getContent().isDisposed()) {
            int width = scroller.getSize().x - scroller.getVerticalBar().getSize().x;
            scroller.setMinHeight(scroller.getContent().computeSize(Math.max(1, width), SWT.DEFAULT).y);
        }
    }
}
