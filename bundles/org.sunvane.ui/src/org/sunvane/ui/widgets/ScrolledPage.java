package org.sunvane.ui.widgets;

import java.util.ArrayList;
import java.util.List;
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
    private static final int SPACING = 8;

    /** @param key holds all that the content shows, so that a section with an equal key need not be built again */
    public record Section(Record key, Consumer<Composite> content) {}

    private final ScrolledComposite scroller;
    private final Composite page;

    public ScrolledPage(Composite parent) {
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.getVerticalBar().setIncrement(WHEEL_STEP);
        page = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(14, 10).spacing(0, SPACING).applyTo(page);
        scroller.setContent(page);
        scroller.addListener(SWT.Resize, event -> fit());
    }

    public Control control() {
        return scroller;
    }

    /** Shows these sections and no others, each in a grid of one column. The page stays scrolled as it is. */
    public void show(List<Section> sections) {
        Point origin = scroller.getOrigin();
        scroller.setRedraw(false);
        try {
            List<Control> unused = new ArrayList<>(List.of(page.getChildren()));
            for (Section section : sections) {
                Control control = unused.stream()
                        .filter(old -> section.key().equals(old.getData()))
                        .findFirst()
                        .orElseGet(() -> create(section));
                unused.remove(control);
                control.moveBelow(null);
            }
            unused.forEach(Control::dispose);
            fit();
            page.layout(false);
            scroller.setOrigin(origin);
        } finally {
            scroller.setRedraw(true);
        }
    }

    private Control create(Section section) {
        Composite grid = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, SPACING).applyTo(grid);
        Controls.across().applyTo(grid);
        grid.setData(section.key());
        section.content().accept(grid);
        return grid;
    }

    private void fit() {
        int width = scroller.getSize().x - scroller.getVerticalBar().getSize().x;
        scroller.setMinHeight(page.computeSize(Math.max(1, width), SWT.DEFAULT, false).y);
    }
}
