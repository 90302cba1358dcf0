package org.sunvane.ui.series;

import java.awt.BasicStroke;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.Layer;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Series;
import org.sunvane.ui.series.TimeTable.Period;

/** How columns over time are drawn. Columns of one unit share a panel, except as heat maps. */
enum Mode {
    LINES("Lines", false),
    HEAT_MAP("Heat map", true),
    MEAN_DAY("Mean day", true),
    DURATION("Duration curve", false);

    /** The room for the values' axis, in points. It is the same in each panel, so that their times line up. */
    private static final int AXIS_WIDTH = 70;

    private static final java.awt.Color GAP = new java.awt.Color(0xC8, 0x1E, 0x28, 60);

    private final String label;
    private final boolean needsTimeOfDay;

    /** @param finish adds to each drawing of the chart what its description cannot say */
    record Panel(Chart chart, Consumer<JFreeChart> finish) {}

    Mode(String label, boolean needsTimeOfDay) {
        this.label = label;
        this.needsTimeOfDay = needsTimeOfDay;
    }

    String label() {
        return label;
    }

    boolean suits(TimeTable table) {
        return !needsTimeOfDay || table.isSubDaily();
    }

    /** Whether time runs along the horizontal axis, so that to zoom is to choose a period. */
    boolean isOverTime() {
        return this == LINES || this == HEAT_MAP;
    }

    /** @param pixels the width of a panel */
    List<Panel> panels(TimeTable table, List<Channel> channels, Period period, int pixels) {
        Function<Channel, String> panel =
                channel -> this == HEAT_MAP || channel.unit().isEmpty() ? channel.caption() : channel.unit();
        return channels.stream()
                .collect(Collectors.groupingBy(panel, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(group -> panel(table, group, period, pixels))
                .toList();
    }

    private Panel panel(TimeTable table, List<Channel> channels, Period period, int pixels) {
        return switch (this) {
            case LINES -> {
                List<Downsampling.Interval> gaps = channels.stream()
                        .flatMap(channel -> Downsampling.gaps(table, channel, period, pixels).stream())
                        .distinct()
                        .toList();
                yield new Panel(
                        chart(
                                table,
                                Axis.time(table.clock()),
                                channels,
                                channel -> Downsampling.line(table, channel, period, pixels)),
                        drawn -> finishLines(drawn.getXYPlot(), period, gaps));
            }
            case HEAT_MAP ->
                new Panel(
                        Downsampling.heatMap(table, channels.get(0), period),
                        drawn -> showPeriod(drawn.getXYPlot(), period));
            case MEAN_DAY ->
                new Panel(
                        chart(
                                table,
                                Axis.linear("Time of day", "h"),
                                channels,
                                channel -> Downsampling.meanDay(table, channel, period)),
                        drawn -> {});
            case DURATION ->
                new Panel(
                        chart(
                                table,
                                Axis.linear("Share of the time at or above", "%"),
                                channels,
                                channel -> Downsampling.duration(channel, period)),
                        drawn -> {});
        };
    }

    private static Chart chart(TimeTable table, Axis x, List<Channel> channels, Function<Channel, Series> reduction) {
        Axis y = channels.size() == 1
                ? channels.get(0).axis()
                : Axis.linear("", channels.get(0).unit());
        return new Chart.Xy(
                table.title(), "", x, y, channels.stream().map(reduction).toList());
    }

    private static void finishLines(XYPlot plot, Period period, List<Downsampling.Interval> gaps) {
        showPeriod(plot, period);
        AxisSpace space = new AxisSpace();
        space.setLeft(AXIS_WIDTH);
        plot.setFixedRangeAxisSpace(space);
        gaps.forEach(gap -> plot.addDomainMarker(
                new IntervalMarker(
                        1000 * gap.from(), 1000 * gap.to(), GAP, new BasicStroke(0), GAP, new BasicStroke(1), 1),
                Layer.FOREGROUND));
    }

    /** JFreeChart plots a time as milliseconds. */
    private static void showPeriod(XYPlot plot, Period period) {
        plot.getDomainAxis().setRange(1000 * period.from(), 1000 * period.to());
    }
}
