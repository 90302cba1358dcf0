package org.sunvane.ui.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.TextTitle;
import org.sunvane.core.result.Chart;

/** A chart painted into pixels, with what is needed to tell what lies under the pointer. Made off the UI thread. */
final class RenderedChart {
    /**
     * What to paint.
     *
     * @param width in points, as is the height
     * @param zoom pixels to a point, in percent
     */
    record Request(ZoomedChart zoomedChart, int width, int height, int zoom, ChartBackground background) {}

    private static final PaletteData RGB = new PaletteData(0xFF0000, 0xFF00, 0xFF);

    private final Request request;
    private final BufferedImage image;
    private final ImageData pixels;
    private final Rectangle2D plotArea;
    private final Plot plot;

    RenderedChart(Request request) {
        this.request = request;
        JFreeChart drawn = request.zoomedChart().draw();
        drawn.setTitle((TextTitle) null); // The view names its chart.
        ChartRenderingInfo layout = new ChartRenderingInfo(null);
        image = paint(drawn, request.width(), request.height(), request.zoom(), layout);
        request.background().applyTo(image);
        pixels = convert(image);
        plotArea = layout.getPlotInfo().getDataArea();
        plot = drawn.getPlot();
    }

    /** @param layout learns where the plot lies */
    private static BufferedImage paint(JFreeChart chart, int width, int height, int zoom, ChartRenderingInfo layout) {
        BufferedImage image = blank(width, height, zoom);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setColor(Color.WHITE);
            graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
            graphics.scale(zoom / 100.0, zoom / 100.0);
            graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
            chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height), layout);
        } finally {
            graphics.dispose();
        }
        return image;
    }

    Request request() {
        return request;
    }

    /** The pixels for a zoom. They are exact at the zoom requested, and resampled at any other. */
    ImageData pixels(int zoom) {
        if (zoom == request.zoom()) {
            return pixels;
        }
        BufferedImage resampled = blank(request.width(), request.height(), zoom);
        Graphics2D graphics = resampled.createGraphics();
        try {
            graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            graphics.drawImage(image, 0, 0, resampled.getWidth(), resampled.getHeight(), null);
        } finally {
            graphics.dispose();
        }
        return convert(resampled);
    }

    /** A point of the canvas as fractions of the plot, rightwards and upwards; the nearest edge for one outside. */
    Point2D fraction(int x, int y) {
        return new Point2D.Double(
                unit((x - plotArea.getMinX()) / Math.max(1, plotArea.getWidth())),
                unit((plotArea.getMaxY() - y) / Math.max(1, plotArea.getHeight())));
    }

    Optional<Tooltip> tooltipAt(int x, int y) {
        if (!plotArea.contains(x, y)) {
            return Optional.empty();
        }
        Chart chart = request.zoomedChart().chart();
        if (plot instanceof CategoryPlot categories) {
            return new CategoryTooltips(chart, categories, plotArea).at(x, y);
        }
        return plot instanceof XYPlot xy ? new XyTooltips(chart, xy, plotArea).at(x, y) : Optional.empty();
    }

    /** The values of the nearest wanted point, if one is within reach. */
    Optional<Point2D> pointAt(int x, int y, Predicate<Point2D> wanted) {
        return plot instanceof XYPlot xy
                ? new XyTooltips(request.zoomedChart().chart(), xy, plotArea).pointAt(x, y, wanted)
                : Optional.empty();
    }

    Rectangle2D plotArea() {
        return plotArea.getBounds2D();
    }

    private static double unit(double value) {
        return Math.max(0, Math.min(value, 1));
    }

    private static BufferedImage blank(int width, int height, int zoom) {
        return new BufferedImage(
                Math.round(width * zoom / 100f), Math.round(height * zoom / 100f), BufferedImage.TYPE_INT_RGB);
    }

    private static ImageData convert(BufferedImage source) {
        int width = source.getWidth();
        ImageData data = new ImageData(width, source.getHeight(), 24, RGB);
        int[] row = new int[width];
        for (int y = 0; y < source.getHeight(); y++) {
            source.getRaster().getDataElements(0, y, width, 1, row);
            data.setPixels(0, y, width, row, 0);
        }
        return data;
    }
}
