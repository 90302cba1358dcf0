package org.sunvane.ui.chart;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.IntervalXYDataset;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.XYZDataset;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;

/** Finds what lies under the pointer in a plot with two numeric axes. */
record XyTooltips(Chart chart, XYPlot plot, Rectangle2D area) {
    /** How far from the pointer a point may be, in points. */
    private static final double REACH = 40;

    private record Hit(XYDataset data, int item, double x, double y) {
        double xValue() {
            return data.getXValue(0, item);
        }

        double yValue() {
            return data.getYValue(0, item);
        }

        Tooltip tip(String... lines) {
            return new Tooltip(x, y, true, String.join("\n", lines).strip());
        }
    }

    Optional<Tooltip> at(int x, int y) {
        if (chart instanceof Chart.Xy xy) {
            return nearest(x, y, REACH, any -> true)
                    .map(hit -> hit.tip(
                            hit.data().getSeriesKey(0).toString(),
                            Tooltip.line(xy.x(), hit.xValue()),
                            Tooltip.line(xy.y(), hit.yValue())));
        }
        if (chart instanceof Chart.HeatMap map && plot.getDataset() instanceof XYZDataset cells) {
            return nearest(x, y, Double.MAX_VALUE, any -> true)
                    .filter(hit -> !Double.isNaN(cells.getZValue(0, hit.item())))
                    .map(hit -> hit.tip(
                            Tooltip.line(map.z(), cells.getZValue(0, hit.item())),
                            Tooltip.line(map.x(), hit.xValue()),
                            Tooltip.line(map.y(), hit.yValue())));
        }
        if (chart instanceof Chart.Histogram histogram && plot.getDataset() instanceof IntervalXYDataset bins) {
            return IntStream.range(0, bins.getItemCount(0))
                    .filter(bin -> across(bins.getStartXValue(0, bin)) <= x && x <= across(bins.getEndXValue(0, bin)))
                    .mapToObj(bin -> new Tooltip(
                            x,
                            y,
                            false,
                            Tooltip.line(histogram.x(), bins.getStartXValue(0, bin)) + " to "
                                    + Tooltip.value(histogram.x(), bins.getEndXValue(0, bin)) + "\nCount: "
                                    + Numbers.grouped(bins.getYValue(0, bin))))
                    .findFirst();
        }
        return Optional.empty();
    }

    Optional<Point2D> pointAt(int x, int y, Predicate<Point2D> wanted) {
        return nearest(x, y, REACH, hit -> wanted.test(values(hit))).map(this::values);
    }

    /** As the chart's description has them. JFreeChart plots a time as milliseconds. */
    private Point2D values(Hit hit) {
        boolean time = chart instanceof Chart.Xy xy && xy.x().scale() == Axis.Scale.TIME;
        return new Point2D.Double(time ? hit.xValue() / 1000 : hit.xValue(), hit.yValue());
    }

    /** Of two points in one place, that of the later series wins, as it is drawn on top. */
    private Optional<Hit> nearest(int x, int y, double reach, Predicate<Hit> wanted) {
        Hit nearest = null;
        double least = reach;
        for (XYDataset data : new TreeMap<>(plot.getDatasets()).values()) {
            for (int item = 0; data != null && item < data.getItemCount(0); item++) {
                double across = across(data.getXValue(0, item));
                if (Math.abs(across - x) <= least) {
                    double top = data instanceof IntervalXYDataset band
                            ? band.getEndYValue(0, item)
                            : data.getYValue(0, item);
                    double down = plot.getRangeAxis().valueToJava2D(top, area, plot.getRangeAxisEdge());
                    double distance = Point2D.distance(x, y, across, down);
                    Hit hit = new Hit(data, item, across, down);
                    if (distance <= least && area.intersects(across - 1, down - 1, 2, 2) && wanted.test(hit)) {
                        least = distance;
                        nearest = hit;
                    }
                }
            }
        }
        return Optional.ofNullable(nearest);
    }

    private double across(double value) {
        return Double.isNaN(value) ? value : plot.getDomainAxis().valueToJava2D(value, area, plot.getDomainAxisEdge());
    }
}
