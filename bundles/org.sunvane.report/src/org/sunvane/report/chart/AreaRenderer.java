package org.sunvane.report.chart;

import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYAreaRenderer;
import org.jfree.chart.renderer.xy.XYItemRendererState;
import org.jfree.data.xy.XYDataset;

/** Fills from a line to zero, or to the foot of a log axis. A missing value leaves a gap, where JFreeChart draws 0. */
final class AreaRenderer extends XYAreaRenderer {
    private static final long serialVersionUID = 1L;

    @Override
    public void drawItem(
            Graphics2D graphics,
            XYItemRendererState state,
            Rectangle2D area,
            PlotRenderingInfo info,
            XYPlot plot,
            ValueAxis xs,
            ValueAxis ys,
            XYDataset points,
            int series,
            int item,
            CrosshairState crosshair,
            int pass) {
        if (item != state.getFirstItemIndex()) {
            return;
        }
        double foot = ys.valueToJava2D(Math.max(0, ys.getLowerBound()), area, plot.getRangeAxisEdge());
        Path2D shape = new Path2D.Double();
        double last = Double.NaN;
        for (int i = 0, count = points.getItemCount(series); i <= count; i++) {
            if (i < count && !Double.isNaN(points.getYValue(series, i))) {
                double x = xs.valueToJava2D(points.getXValue(series, i), area, plot.getDomainAxisEdge());
                if (Double.isNaN(last)) {
                    shape.moveTo(x, foot);
                }
                shape.lineTo(x, ys.valueToJava2D(points.getYValue(series, i), area, plot.getRangeAxisEdge()));
                last = x;
            } else if (!Double.isNaN(last)) {
                shape.lineTo(last, foot);
                last = Double.NaN;
            }
        }
        graphics.setPaint(getItemPaint(series, item));
        graphics.fill(shape);
    }
}
