package org.sunvane.report.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.renderer.xy.XYItemRendererState;
import org.jfree.data.xy.XYDataset;
import org.sunvane.core.result.Chart;

/** Draws a heat map's cells as one picture. As thousands of shapes they would show seams and swell an SVG. */
final class HeatRenderer extends XYBlockRenderer {
    private static final long serialVersionUID = 1L;
    private static final int PIXELS_PER_POINT = 2;

    HeatRenderer(Chart.HeatMap map) {
        setPaintScale(new HeatScale(map));
    }

    /** Paints every cell off screen and copies the result, so that {@link #getPassCount} can be zero. */
    @Override
    public XYItemRendererState initialise(
            Graphics2D graphics, Rectangle2D area, XYPlot plot, XYDataset cells, PlotRenderingInfo info) {
        XYItemRendererState state = super.initialise(graphics, area, plot, cells, info);
        java.awt.Rectangle bounds = area.getBounds();
        BufferedImage picture = new BufferedImage(
                PIXELS_PER_POINT * Math.max(1, bounds.width),
                PIXELS_PER_POINT * Math.max(1, bounds.height),
                BufferedImage.TYPE_INT_ARGB);
        Graphics2D offScreen = picture.createGraphics();
        offScreen.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
        offScreen.translate(-bounds.x, -bounds.y);
        for (int cell = 0; cell < cells.getItemCount(0); cell++) {
            drawItem(
                    offScreen,
                    state,
                    area,
                    info,
                    plot,
                    plot.getDomainAxis(),
                    plot.getRangeAxis(),
                    cells,
                    0,
                    cell,
                    new CrosshairState(),
                    0);
        }
        offScreen.dispose();
        graphics.drawImage(picture, bounds.x, bounds.y, bounds.width, bounds.height, null);
        return state;
    }

    @Override
    public int getPassCount() {
        return 0;
    }
}
