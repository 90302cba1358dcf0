package org.sunvane.report.chart;

import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYAreaRenderer;
import org.jfree.chart.renderer.xy.XYItemRendererState;
import org.jfree.data.Range;
import org.jfree.data.xy.DefaultIntervalXYDataset;
import org.jfree.data.xy.IntervalXYDataset;
import org.jfree.data.xy.XYDataset;

/** Fills one layer of a stack. Its dataset keeps the layer's own values, with its foot and its top as their interval. */
final class BandRenderer extends XYAreaRenderer {
    private static final long serialVersionUID = 1L;

    /** Lays values on a stack, whose heights it raises. A missing value adds nothing. */
    static XYDataset lay(String name, double[] x, double[] y, double[] heights) {
        double[] foot = heights.clone();
        Arrays.setAll(heights, i -> foot[i] + (Double.isNaN(y[i]) ? 0 : y[i]));
        DefaultIntervalXYDataset band = new DefaultIntervalXYDataset();
        band.addSeries(name, new double[][] {x, x, x, y, foot, heights.clone()});
        return band;
    }

    @Override
    public Range findRangeBounds(XYDataset dataset) {
        return findRangeBounds(dataset, true);
    }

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
        if (item != state.getFirstItemIndex() || !(points instanceof IntervalXYDataset band)) {
            return;
        }
        Path2D shape = new Path2D.Double();
        int count = band.getItemCount(series);
        // Out along the top, and back along the foot.
        for (int corner = 0; corner < 2 * count; corner++) {
            int i = corner < count ? corner : 2 * count - 1 - corner;
            double value = corner < count ? band.getEndYValue(series, i) : band.getStartYValue(series, i);
            double x = xs.valueToJava2D(band.getXValue(series, i), area, plot.getDomainAxisEdge());
            double y = ys.valueToJava2D(Math.max(value, ys.getLowerBound()), area, plot.getRangeAxisEdge());
            if (Double.isNaN(x + y)) {
                continue;
            }
            if (shape.getCurrentPoint() == null) {
                shape.moveTo(x, y);
            }
            shape.lineTo(x, y);
        }
        graphics.setPaint(getItemPaint(series, item));
        graphics.fill(shape);
    }
}
