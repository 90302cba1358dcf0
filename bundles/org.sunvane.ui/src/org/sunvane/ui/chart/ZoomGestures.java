package org.sunvane.ui.chart;

import java.awt.geom.Point2D;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;

/** Zooms and pans a chart by mouse and keyboard. */
final class ZoomGestures {
    static final Point2D CENTRE = new Point2D.Double(0.5, 0.5);

    /** The magnification of one press of a key or button. */
    static final double STEP = 1.5;

    private static final double WHEEL_STEP = 1.2;
    private static final double KEY_PAN = 0.1;

    /** A shorter drag along an axis leaves that axis alone, so a flat drag zooms in time only. */
    private static final int MIN_DRAG = 8;

    private final ChartCanvas canvas;
    private Optional<Point> pressed = Optional.empty();
    private Point pointer = new Point(0, 0);
    private boolean panning;

    ZoomGestures(ChartCanvas canvas) {
        this.canvas = canvas;
    }

    void listen() {
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, this::drag);
        canvas.addListener(SWT.MouseUp, this::release);
        canvas.addListener(SWT.MouseVerticalWheel, this::wheel);
        canvas.addListener(SWT.MouseDoubleClick, event -> canvas.changeViewport(old -> Viewport.WHOLE));
        canvas.addListener(SWT.KeyDown, this::key);
        canvas.addListener(SWT.Paint, event -> paintBand(event.gc));
    }

    private void press(Event event) {
        canvas.forceFocus();
        if (event.button <= 2) {
            pointer = new Point(event.x, event.y);
            pressed = Optional.of(pointer);
            panning = event.button == 2 || (event.stateMask & SWT.SHIFT) != 0;
        }
    }

    private void drag(Event event) {
        if (pressed.isEmpty()) {
            return;
        }
        Point before = pointer;
        pointer = new Point(event.x, event.y);
        if (panning) {
            canvas.rendered().ifPresent(rendered -> {
                Point2D from = rendered.fraction(before.x, before.y);
                Point2D to = rendered.fraction(event.x, event.y);
                canvas.changeViewport(old -> old.moved(from.getX() - to.getX(), from.getY() - to.getY()));
            });
        } else {
            canvas.redraw();
        }
    }

    private void release(Event event) {
        pointer = new Point(event.x, event.y);
        if (pressed.isPresent() && !panning && band().isEmpty()) {
            canvas.click(pointer);
        }
        band().ifPresent(band -> canvas.rendered()
                .ifPresent(rendered -> canvas.changeViewport(old -> old.part(
                        rendered.fraction(band.x, band.y),
                        rendered.fraction(band.x + band.width, band.y + band.height)))));
        pressed = Optional.empty();
        canvas.redraw();
    }

    private void wheel(Event event) {
        double factor = Math.pow(WHEEL_STEP, Integer.signum(event.count));
        canvas.rendered()
                .ifPresent(rendered ->
                        canvas.changeViewport(old -> old.zoomed(factor, rendered.fraction(event.x, event.y))));
    }

    private void key(Event event) {
        switch (event.character == 0 ? event.keyCode : event.character) {
            case '+', '=' -> canvas.changeViewport(old -> old.zoomed(STEP, CENTRE));
            case '-' -> canvas.changeViewport(old -> old.zoomed(1 / STEP, CENTRE));
            case '0', SWT.HOME -> canvas.changeViewport(old -> Viewport.WHOLE);
            case SWT.ARROW_LEFT -> canvas.changeViewport(old -> old.moved(-KEY_PAN, 0));
            case SWT.ARROW_RIGHT -> canvas.changeViewport(old -> old.moved(KEY_PAN, 0));
            case SWT.ARROW_UP -> canvas.changeViewport(old -> old.moved(0, KEY_PAN));
            case SWT.ARROW_DOWN -> canvas.changeViewport(old -> old.moved(0, -KEY_PAN));
            default -> {
                // Not a key of the chart.
            }
        }
    }

    /** The rectangle being dragged out, if it is more than a click. */
    private Optional<Rectangle> band() {
        return pressed.filter(start -> !panning).flatMap(start -> {
            int width = Math.abs(pointer.x - start.x);
            int height = Math.abs(pointer.y - start.y);
            Rectangle band = canvas.getClientArea();
            if (width >= MIN_DRAG) {
                band.x = Math.min(pointer.x, start.x);
                band.width = width;
            }
            if (height >= MIN_DRAG) {
                band.y = Math.min(pointer.y, start.y);
                band.height = height;
            }
            return Math.max(width, height) >= MIN_DRAG ? Optional.of(band) : Optional.empty();
        });
    }

    private void paintBand(GC gc) {
        band().ifPresent(band -> {
            gc.setBackground(canvas.getDisplay().getSystemColor(SWT.COLOR_LIST_SELECTION));
            gc.setAlpha(60);
            gc.fillRectangle(band);
            gc.setAlpha(255);
        });
    }
}
