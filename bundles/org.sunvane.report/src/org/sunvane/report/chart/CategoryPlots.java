package org.sunvane.report.chart;

import java.awt.BasicStroke;
import java.awt.geom.Ellipse2D;
import java.util.Arrays;
import java.util.List;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.BoxAndWhiskerRenderer;
import org.jfree.chart.renderer.category.CategoryItemRenderer;
import org.jfree.chart.renderer.category.LineAndShapeRenderer;
import org.jfree.chart.renderer.category.ScatterRenderer;
import org.jfree.chart.renderer.category.StackedBarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.data.statistics.BoxAndWhiskerCalculator;
import org.jfree.data.statistics.BoxAndWhiskerItem;
import org.jfree.data.statistics.DefaultBoxAndWhiskerCategoryDataset;
import org.jfree.data.statistics.DefaultMultiValueCategoryDataset;
import org.jfree.data.statistics.Statistics;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;

/** Plots over named categories. */
final class CategoryPlots {
    /** A dataset's key. Two categories may have one name, so their order tells them apart. */
    private record Label(int index, String text) implements Comparable<Label> {
        @Override
        public int compareTo(Label other) {
            return Integer.compare(index, other.index);
        }

        @Override
        public String toString() {
            return text;
        }
    }

    private CategoryPlots() {}

    static CategoryPlot values(Chart.Categories chart) {
        DefaultCategoryDataset dataset = new DefaultCategoryDataset();
        boolean lines = chart.layout() == Chart.Categories.Layout.LINES;
        CategoryItemRenderer renderer = lines ? new LineAndShapeRenderer() : bars(chart);
        for (int s = 0; s < chart.series().size(); s++) {
            Chart.Values series = chart.series().get(s);
            for (int c = 0; c < chart.categories().size(); c++) {
                double value = Axes.plotted(chart.y(), series.values()[c]);
                dataset.addValue(
                        Double.isNaN(value) ? null : Double.valueOf(value),
                        new Label(s, series.name()),
                        new Label(c, chart.categories().get(c)));
            }
            renderer.setSeriesPaint(s, Theme.colour(series.subject(), s));
            renderer.setSeriesStroke(s, new BasicStroke(1.8f));
            renderer.setSeriesShape(s, new Ellipse2D.Double(-2.5, -2.5, 5, 5));
        }
        CategoryPlot plot = plot(chart.y(), chart.categories(), chart.layout() == Chart.Categories.Layout.ROWS);
        if (!lines && plot.getRangeAxis() instanceof NumberAxis linear) {
            linear.setAutoRangeIncludesZero(true);
        }
        plot.setDataset(dataset);
        plot.setRenderer(renderer);
        return plot;
    }

    static CategoryPlot boxes(Chart.Boxes chart) {
        DefaultBoxAndWhiskerCategoryDataset boxes = new DefaultBoxAndWhiskerCategoryDataset();
        DefaultMultiValueCategoryDataset points = new DefaultMultiValueCategoryDataset();
        Label series = new Label(0, chart.y().label());
        for (int i = 0; i < chart.samples().size(); i++) {
            Chart.Values sample = chart.samples().get(i);
            List<Double> sorted = Arrays.stream(sample.values())
                    .map(value -> Axes.plotted(chart.y(), value))
                    .filter(Double::isFinite)
                    .sorted()
                    .boxed()
                    .toList();
            if (!sorted.isEmpty()) {
                boxes.add(box(sorted), series, new Label(i, sample.name()));
                points.add(sorted, series, new Label(i, sample.name()));
            }
        }
        BoxAndWhiskerRenderer outline = new BoxAndWhiskerRenderer();
        outline.setMeanVisible(false);
        outline.setMaximumBarWidth(0.09);
        outline.setWhiskerWidth(0.5);
        outline.setUseOutlinePaintForWhiskers(true);
        outline.setSeriesPaint(0, Theme.faded(Theme.colour(0), 0.25));
        outline.setSeriesOutlinePaint(0, Theme.colour(0));
        outline.setSeriesVisibleInLegend(0, false);
        ScatterRenderer marks = new ScatterRenderer();
        marks.setDrawOutlines(false);
        marks.setSeriesPaint(0, Theme.faded(Theme.colour(1), 0.55));
        marks.setSeriesShape(0, new Ellipse2D.Double(-2.2, -2.2, 4.4, 4.4));
        CategoryPlot plot = plot(chart.y(), List.of(), true);
        plot.setDataset(0, boxes);
        plot.setRenderer(0, outline);
        plot.setDataset(1, points);
        plot.setRenderer(1, marks);
        return plot;
    }

    /** Whiskers reach the extremes, since the values themselves are drawn too. */
    private static BoxAndWhiskerItem box(List<Double> sorted) {
        double least = sorted.get(0);
        double most = sorted.get(sorted.size() - 1);
        double median = Statistics.calculateMedian(sorted, false);
        return new BoxAndWhiskerItem(
                median,
                median,
                BoxAndWhiskerCalculator.calculateQ1(sorted),
                BoxAndWhiskerCalculator.calculateQ3(sorted),
                least,
                most,
                least,
                most,
                List.of());
    }

    private static BarRenderer bars(Chart.Categories chart) {
        BarRenderer bars =
                chart.layout() == Chart.Categories.Layout.STACKED ? new StackedBarRenderer() : new BarRenderer();
        bars.setBarPainter(new StandardBarPainter());
        bars.setShadowVisible(false);
        bars.setItemMargin(0.02);
        bars.setMaximumBarWidth(0.14);
        bars.setIncludeBaseInRange(chart.y().scale() != Axis.Scale.LOG);
        return bars;
    }

    private static CategoryPlot plot(Axis values, List<String> names, boolean lying) {
        CategoryAxis categories = Axes.style(lying ? new CategoryAxis() : new SlantingAxis(names));
        categories.setTickLabelPaint(Theme.INK);
        categories.setLowerMargin(0.02);
        categories.setUpperMargin(0.02);
        categories.setCategoryMargin(0.25);
        categories.setMaximumCategoryLabelLines(2);
        if (lying) {
            categories.setMaximumCategoryLabelWidthRatio(0.48f);
        }
        CategoryPlot plot = new CategoryPlot(null, categories, Axes.of(values), null);
        plot.setOrientation(lying ? PlotOrientation.HORIZONTAL : PlotOrientation.VERTICAL);
        plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setRangeGridlinePaint(Theme.GRID);
        plot.setRangeGridlineStroke(Theme.HAIR);
        return plot;
    }
}
