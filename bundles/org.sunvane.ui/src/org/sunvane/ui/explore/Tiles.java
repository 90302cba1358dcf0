package org.sunvane.ui.explore;

import java.util.List;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.sunvane.core.result.Figure;
import org.sunvane.ui.widgets.Controls;

/** Headline figures, each in a frame, on as many lines as they need. */
final class Tiles {
    private static final int MIN_WIDTH = 80;
    private static final int MAX_NOTE_LENGTH = 32;
    private static final int CORNER = 8;
    private static final int FRAME_ALPHA = 60;

    private Tiles() {}

    /** @param withNotes whether a short note is shown below its value, and not only in a tooltip */
    static void add(Composite parent, List<Figure> figures, boolean withNotes) {
        if (figures.isEmpty()) {
            return;
        }
        Composite tiles = new Composite(parent, SWT.NONE);
        RowLayoutFactory.fillDefaults().spacing(6).fill(true).applyTo(tiles);
        Controls.across().applyTo(tiles);
        figures.forEach(figure -> add(tiles, figure, withNotes));
    }

    private static void add(Composite parent, Figure figure, boolean withNote) {
        Composite tile = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(10, 5).spacing(0, 0).applyTo(tile);
        Label label = Controls.label(tile, SWT.NONE, figure.label());
        Label value = Controls.bold(Controls.label(tile, SWT.NONE, figure.text()), 3);
        if (withNote && !figure.note().isEmpty() && figure.note().length() <= MAX_NOTE_LENGTH) {
            Controls.label(tile, SWT.NONE, figure.note());
        }
        List.of(tile, label, value).forEach(control -> control.setToolTipText(figure.note()));
        tile.setLayoutData(new RowData(Math.max(MIN_WIDTH, tile.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT));
        // A faint line in the colour of the text suits either theme.
        tile.addListener(SWT.Paint, event -> {
            event.gc.setAntialias(SWT.ON);
            event.gc.setAlpha(FRAME_ALPHA);
            event.gc.setForeground(label.getForeground());
            event.gc.drawRoundRectangle(0, 0, tile.getSize().x - 1, tile.getSize().y - 1, CORNER, CORNER);
        });
    }
}
