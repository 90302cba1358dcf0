package org.sunvane.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYAreaRenderer;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.DefaultIntervalXYDataset;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.DefaultXYZDataset;
import org.jfree.data.xy.XYDataset;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Series;

/** Plots over two numeric axes. */
final class XyPlots {
    /** With more points than this, marks get small and faint and lines thin. */
    private static final int DENSE_POINTS = 300;

    private static final int MAX_BINS = 40;
    private static final double LABEL_MARGIN = 0.1;

    private XyPlots() {}

    static XYPlot series(Chart.Xy chart) {
        boolean labelled =
                chart.series().stream().anyMatch(series -> !series.labels().isEmpty());
        XYPlot plot = style(labelled && isMap(chart) ? new MapPlot() : new XYPlot(), chart.x(), chart.y());
        if (labelled) {
            plot.addAnnotation(new PointLabels(chart));
            for (var axis : List.of(plot.getDomainAxis(), plot.getRangeAxis())) {
                axis.setLowerMargin(LABEL_MARGIN);
                axis.setUpperMargin(LABEL_MARGIN);
            }
        }
        List<String> names = chart.series().stream().map(Series::name).toList();
        List<String> distinct = names.stream().distinct().toList();
        double[] heights = {};
        for (int i = 0; i < names.size(); i++) {
            Series series = chart.series().get(i);
            double[][] points = new double[2][series.x().length];
            for (int k = 0; k < series.x().length; k++) {
                double x = Axes.plotted(chart.x(), series.x()[k]);
                double y = Axes.plotted(chart.y(), series.y()[k]);
                points[0][k] = x;
                points[1][k] = Double.isNaN(x) ? x : y;
            }
            boolean stacked = series.style() == Series.Style.STACKED;
            if (stacked && !(i > 0 && carries(chart.series().get(i - 1), series))) {
                heights = new double[series.x().length];
            }
            XYDataset dataset = stacked
                    ? BandRenderer.lay(series.name(), points[0], points[1], heights)
                    : dataset(series.name(), points);
            XYItemRenderer renderer = renderer(series, Theme.colour(series.subject(), distinct.indexOf(series.name())));
            renderer.setSeriesVisibleInLegend(
                    0, names.indexOf(series.name()) == i && !series.name().isEmpty());
            plot.setDataset(i, dataset);
            plot.setRenderer(i, renderer);
            if ((stacked || series.style() == Series.Style.AREA) && plot.getRangeAxis() instanceof NumberAxis linear) {
                linear.setAutoRangeIncludesZero(true);
            }
        }
        return plot;
    }

    private static boolean isMap(Chart.Xy chart) {
        return chart.x().scale() == Axis.Scale.LINEAR
                && chart.y().scale() == Axis.Scale.LINEAR
                && !chart.x().unit().isEmpty()
                && chart.x().unit().equals(chart.y().unit());
    }

    private static boolean carries(Series below, Series above) {
        return below.style() == Series.Style.STACKED && Arrays.equals(below.x(), above.x());
    }

    private static XYDataset dataset(String name, double[][] points) {
        DefaultXYDataset dataset = new DefaultXYDataset();
        dataset.addSeries(name, points);
        return dataset;
    }

    static XYPlot histogram(Chart.Histogram chart) {
        boolean log = chart.x().scale() == Axis.Scale.LOG;
        DoubleUnaryOperator back = log ? Math::exp : DoubleUnaryOperator.identity();
        double[] sample = Arrays.stream(chart.sample())
                .map(value -> Axes.plotted(chart.x(), value))
                .filter(Double::isFinite)
                .map(value -> log ? Math.log(value) : value)
                .toArray();
        DoubleSummaryStatistics span = Arrays.stream(sample).summaryStatistics();
        int count = (int) Math.min(MAX_BINS, Math.ceil(2 * Math.cbrt(sample.length))); // Rice's rule
        double spread = span.getMax() - span.getMin();
        double width = (spread > 0 ? spread : Math.max(1, Math.abs(span.getMin())) / 10) / count;
        double[][] bins = new double[6][count]; // x, its two ends, then the same for y
        for (double value : sample) {
            bins[3][(int) Math.min(count - 1, (value - span.getMin()) / width)]++;
        }
        for (int i = 0; i < count; i++) {
            bins[0][i] = back.applyAsDouble(span.getMin() + (i + 0.5) * width);
            bins[1][i] = back.applyAsDouble(span.getMin() + i * width);
            bins[2][i] = back.applyAsDouble(span.getMin() + (i + 1) * width);
            bins[5][i] = bins[3][i];
        }
        DefaultIntervalXYDataset dataset = new DefaultIntervalXYDataset();
        dataset.addSeries(chart.x().label(), bins);
        XYBarRenderer bars = new XYBarRenderer(0.08);
        bars.setBarPainter(new StandardXYBarPainter());
        bars.setShadowVisible(false);
        bars.setSeriesPaint(0, Theme.colour(0));
        XYPlot plot = plot(chart.x(), Axis.linear("Count", ""));
        ((NumberAxis) plot.getRangeAxis()).setAutoRangeIncludesZero(true);
        plot.setDataset(dataset);
        plot.setRenderer(bars);
        return plot;
    }

    static XYPlot heatMap(Chart.HeatMap chart) {
        int rows = chart.ys().length;
        double[][] cells = new double[3][chart.xs().length * rows];
        for (int i = 0; i < cells[0].length; i++) {
            cells[0][i] = Axes.plotted(chart.x(), chart.xs()[i / rows]);
            cells[1][i] = Axes.plotted(chart.y(), chart.ys()[i % rows]);
            cells[2][i] = chart.values()[i / rows][i % rows];
        }
        DefaultXYZDataset dataset = new DefaultXYZDataset();
        dataset.addSeries(chart.z().caption(), cells);
        XYPlot plot = plot(chart.x(), chart.y());
        plot.setDomainAxis(Axes.ofCells(chart.x(), chart.xs()));
        plot.setRangeAxis(Axes.ofCells(chart.y(), chart.ys()));
        plot.setDataset(dataset);
        plot.setRenderer(new HeatRenderer(chart));
        return plot;
    }

    private static XYItemRenderer renderer(Series series, Color colour) {
        boolean dense = series.x().length > DENSE_POINTS;
        Series.Style style = series.style();
        if (style == Series.Style.AREA || style == Series.Style.STACKED) {
            XYAreaRenderer area = style == Series.Style.AREA ? new AreaRenderer() : new BandRenderer();
            area.setSeriesPaint(0, Theme.faded(colour, style == Series.Style.AREA ? 0.45 : 0.8));
            area.setLegendArea(new Rectangle2D.Double(-4, -4, 8, 8));
            return area;
        }
        boolean marks = style != Series.Style.LINE && style != Series.Style.DASHED;
        XYLineAndShapeRenderer lines = dense && style == Series.Style.POINTS
                ? new DenseScatterRenderer()
                : new XYLineAndShapeRenderer(style != Series.Style.POINTS && style != Series.Style.HIGHLIGHT, marks);
        float[] dashes = style == Series.Style.DASHED ? new float[] {6, 4} : null;
        float thickness = series.x().length > 3 * DENSE_POINTS ? 1 : 1.8f;
        double radius = dense ? 1.6 : 3;
        lines.setDrawSeriesLineAsPath(true);
        lines.setDrawOutlines(style == Series.Style.HIGHLIGHT);
        lines.setUseOutlinePaint(true);
        lines.setSeriesOutlinePaint(0, Theme.INK);
        lines.setSeriesPaint(0, style == Series.Style.POINTS ? Theme.faded(colour, dense ? 0.4 : 0.9) : colour);
        lines.setSeriesStroke(
                0, new BasicStroke(thickness, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        lines.setSeriesShape(
                0,
                style == Series.Style.HIGHLIGHT
                        ? ShapeUtils.createDiamond(7)
                        : new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
        lines.setLegendShape(
                0, style == Series.Style.HIGHLIGHT ? ShapeUtils.createDiamond(5) : new Ellipse2D.Double(-3, -3, 6, 6));
        return lines;
    }

    private static XYPlot plot(Axis x, Axis y) {
        return style(new XYPlot(), x, y);
    }

    private static XYPlot style(XYPlot plot, Axis x, Axis y) {
        plot.setDomainAxis(Axes.of(x));
        plot.setRangeAxis(Axes.of(y));
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setDomainGridlinePaint(Theme.GRID);
        plot.setDomainGridlineStroke(Theme.HAIR);
        plot.setRangeGridlinePaint(Theme.GRID);
        plot.setRangeGridlineStroke(Theme.HAIR);
        return plot;
    }
}
