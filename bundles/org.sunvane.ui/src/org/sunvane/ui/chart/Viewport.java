package org.sunvane.ui.chart;

import java.awt.geom.Point2D;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;

/**
 * The part of a chart that is in sight. Positions are fractions of the whole plot, rightwards and upwards, so they mean
 * the same on linear, logarithmic and time axes.
 */
public record Viewport(Span across, Span up) {
    public static final Viewport WHOLE = new Viewport(Span.WHOLE, Span.WHOLE);

    /** A stretch of one axis, within 0 to 1. Its methods take fractions of the stretch itself. */
    public record Span(double from, double size) {
        public static final Span WHOLE = new Span(0, 1);

        /** A minute in two years; much less and an axis could no longer tell its ticks apart. */
        private static final double MIN_SIZE = 1e-6;

        public Span {
            size = Math.max(MIN_SIZE, Math.min(size, 1));
            from = Math.max(0, Math.min(from, 1 - size));
        }

        Span part(double one, double other) {
            return new Span(from + size * Math.min(one, other), size * Math.abs(other - one));
        }

        /** Magnifies, and keeps what is at the anchor where it is. */
        public Span zoomed(double factor, double anchor) {
            double next = new Span(0, size / factor).size();
            return new Span(from + (size - next) * anchor, next);
        }

        public Span moved(double by) {
            return new Span(from + size * by, size);
        }

        private void applyTo(ValueAxis axis) {
            if (size < 1) {
                axis.zoomRange(from, from + size);
            }
        }
    }

    Viewport part(Point2D corner, Point2D opposite) {
        return new Viewport(across.part(corner.getX(), opposite.getX()), up.part(corner.getY(), opposite.getY()));
    }

    Viewport zoomed(double factor, Point2D anchor) {
        return new Viewport(across.zoomed(factor, anchor.getX()), up.zoomed(factor, anchor.getY()));
    }

    Viewport moved(double right, double upwards) {
        return new Viewport(across.moved(right), up.moved(upwards));
    }

    /** Narrows the axes of a plot that shows everything. Categories always stay in sight. */
    void applyTo(Plot plot) {
        if (plot instanceof XYPlot xy) {
            // An automatic range of values would follow the other axis.
            xy.getRangeAxis().setAutoRange(false);
            across.applyTo(xy.getDomainAxis());
            up.applyTo(xy.getRangeAxis());
        } else if (plot instanceof CategoryPlot categories) {
            (categories.getOrientation().isVertical() ? up : across).applyTo(categories.getRangeAxis());
        }
    }
}
