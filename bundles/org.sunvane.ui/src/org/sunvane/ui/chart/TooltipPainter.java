package org.sunvane.ui.chart;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Draws the tooltip of the value under the pointer. Unlike the system's, it follows the pointer with no delay. */
final class TooltipPainter {
    private static final int PADDING = 6;
    private static final int GAP = 12;
    private static final int RING = 5;
    private static final Color DARK = new Color(40, 46, 54);
    private static final Color LIGHT = new Color(245, 245, 245);

    private final ChartCanvas canvas;
    private Optional<Point> pointer = Optional.empty();

    TooltipPainter(ChartCanvas canvas) {
        this.canvas = canvas;
    }

    void listen() {
        canvas.addListener(SWT.MouseMove, event -> {
            boolean dragging = (event.stateMask & SWT.BUTTON_MASK) != 0;
            point(dragging ? Optional.empty() : Optional.of(new Point(event.x, event.y)));
        });
        canvas.addListener(SWT.MouseExit, event -> point(Optional.empty()));
        canvas.addListener(SWT.Paint, event -> tip().ifPresent(tip -> paint(event.gc, tip)));
    }

    private void point(Optional<Point> where) {
        pointer = where;
        canvas.redraw();
    }

    private Optional<Tooltip> tip() {
        return pointer.flatMap(at -> canvas.rendered().flatMap(rendered -> rendered.tooltipAt(at.x, at.y)));
    }

    private void paint(GC gc, Tooltip tip) {
        int x = (int) Math.round(tip.x());
        int y = (int) Math.round(tip.y());
        Point text = gc.textExtent(tip.text(), SWT.DRAW_DELIMITER);
        Rectangle box = new Rectangle(x + GAP, y + GAP, text.x + 2 * PADDING, text.y + 2 * PADDING);
        Rectangle area = canvas.getClientArea();
        if (box.x + box.width > area.width) {
            box.x = Math.max(0, x - GAP - box.width);
        }
        if (box.y + box.height > area.height) {
            box.y = Math.max(0, y - GAP - box.height);
        }
        gc.setAntialias(SWT.ON);
        boolean onWhite = canvas.background().equals(ChartBackground.WHITE);
        gc.setForeground(onWhite ? DARK : LIGHT);
        gc.setBackground(onWhite ? DARK : LIGHT);
        gc.setLineWidth(2);
        if (tip.marked()) {
            gc.drawOval(x - RING, y - RING, 2 * RING, 2 * RING);
        }
        gc.fillRoundRectangle(box.x, box.y, box.width, box.height, PADDING, PADDING);
        gc.setForeground(onWhite ? LIGHT : DARK);
        gc.drawText(tip.text(), box.x + PADDING, box.y + PADDING, SWT.DRAW_DELIMITER | SWT.DRAW_TRANSPARENT);
    }
}
