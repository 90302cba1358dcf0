package org.sunvane.ui.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.TableItem;

/**
 * Keeps the items of virtual tables from the theme engine, which has no rule for them.
 *
 * <p>When such a table is emptied while a row has the focus, GTK asks for that row once more, and SWT makes an item that
 * the table never disposes of. Once the table is gone, the engine fails on that item at the next change of theme, and
 * leaves the window half changed. The list of completions is such a table too.
 */
public final class VirtualItems {
    private static final String NOT_STYLED = "org.eclipse.e4.ui.css.disabled";

    private VirtualItems() {}

    /** For the UI thread. A filter hears of each new widget before the engine does. */
    public static void hideFromThemes() {
        Display.getCurrent().addFilter(SWT.Skin, event -> {
            if (event.widget instanceof TableItem item
                    && (item.getParent().isDisposed() || (item.getParent().getStyle() & SWT.VIRTUAL) != 0)) {
                item.setData(NOT_STYLED, true);
            }
        });
    }
}
