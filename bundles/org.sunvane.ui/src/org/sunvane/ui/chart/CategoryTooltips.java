package org.sunvane.ui.chart;

import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.data.statistics.BoxAndWhiskerCategoryDataset;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;

/** Gives all the values of the category under the pointer. */
record CategoryTooltips(Chart chart, CategoryPlot plot, Rectangle2D area) {
    Optional<Tooltip> at(int x, int y) {
        int count = plot.getDataset().getColumnCount();
        double along = plot.getOrientation().isVertical() ? x : y;
        return IntStream.range(0, count)
                .boxed()
                .min(Comparator.comparingDouble(category ->
                        Math.abs(plot.getDomainAxis().getCategoryMiddle(category, count, area, plot.getDomainAxisEdge())
                                - along)))
                .map(category -> new Tooltip(
                        x, y, false, (plot.getDataset().getColumnKey(category) + "\n" + values(category)).strip()));
    }

    private String values(int category) {
        if (chart instanceof Chart.Boxes samples && plot.getDataset() instanceof BoxAndWhiskerCategoryDataset boxes) {
            Axis axis = samples.y();
            return String.join(
                    "\n",
                    "Minimum: " + value(axis, boxes.getMinRegularValue(0, category)),
                    "Median: " + value(axis, boxes.getMedianValue(0, category)),
                    "Maximum: " + value(axis, boxes.getMaxRegularValue(0, category)),
                    "Quartiles: " + value(axis, boxes.getQ1Value(0, category)) + " to "
                            + value(axis, boxes.getQ3Value(0, category)));
        }
        Chart.Categories categories = (Chart.Categories) chart;
        return categories.series().stream()
                .filter(series -> !Double.isNaN(series.values()[category]))
                .map(series -> (series.name().isEmpty() ? "" : series.name() + ": ")
                        + Tooltip.value(categories.y(), series.values()[category]))
                .collect(Collectors.joining("\n"));
    }

    private static String value(Axis axis, Number number) {
        return Tooltip.value(axis, number.doubleValue());
    }
}
