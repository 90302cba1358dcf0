package org.sunvane.report.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYItemRendererState;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYDataset;

/** Draws many points as the round ends of a few paths. As a shape each, they would make an SVG ten times as long. */
final class DenseScatterRenderer extends XYLineAndShapeRenderer {
    private static final long serialVersionUID = 1L;
    /** A faint path does not darken where it covers itself, so the points are dealt out over several. */
    private static final int LAYERS = 6;

    DenseScatterRenderer() {
        super(false, true);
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
        if (info != null && info.getOwner() != null && info.getOwner().getEntityCollection() != null) {
            // The caller wants to know where each point lies.
            super.drawItem(graphics, state, area, info, plot, xs, ys, points, series, item, crosshair, pass);
        } else if (isItemPass(pass) && item - state.getFirstItemIndex() < LAYERS) {
            Path2D dots = new Path2D.Double();
            for (int i = item; i <= state.getLastItemIndex(); i += LAYERS) {
                double x = xs.valueToJava2D(points.getXValue(series, i), area, plot.getDomainAxisEdge());
                double y = ys.valueToJava2D(points.getYValue(series, i), area, plot.getRangeAxisEdge());
                if (x >= area.getMinX() && x <= area.getMaxX() && y >= area.getMinY() && y <= area.getMaxY()) {
                    dots.moveTo(x, y);
                    dots.lineTo(x, y);
                }
            }
            float width = (float) getItemShape(series, item).getBounds2D().getWidth();
            graphics.setStroke(new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            graphics.setPaint(getItemPaint(series, item));
            graphics.draw(dots);
        }
    }
}
