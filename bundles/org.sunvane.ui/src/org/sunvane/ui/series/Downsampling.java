package org.sunvane.ui.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Percentiles;
import org.sunvane.core.result.Series;
import org.sunvane.core.unit.Constants;
import org.sunvane.ui.series.TimeTable.Period;

/** Reduces any number of rows to what a chart can show. Only a duration curve needs more than one pass over them. */
final class Downsampling {
    private static final double DAY = Constants.SECONDS_PER_DAY;
    private static final double HOUR = 3600;

    /** A quarter of an hour is the finest time of day that is told apart. */
    private static final int MAX_SLOTS = 96;

    private static final int MAX_DAY_COLUMNS = 732;
    private static final int DURATION_POINTS = 1001;

    private Downsampling() {}

    /** A stretch of time [s]. */
    record Interval(double from, double to) {}

    /**
     * A line that looks as that through all rows would: of each column of pixels it keeps the first, lowest, highest
     * and last value (M4; Jugel et al., 2014). A column with no value breaks it.
     */
    static Series line(TimeTable table, Channel channel, Period period, int pixels) {
        double[] values = channel.values();
        // One row more at either end, so that the line reaches the edges.
        int first = Math.max(0, period.first() - 1);
        int end = Math.min(values.length, period.end() + 1);
        IntStream.Builder kept = IntStream.builder();
        int[] edges = edges(first, end, pixels);
        for (int column = 1; column < edges.length; column++) {
            extremes(values, edges[column - 1], edges[column]).forEach(kept);
        }
        int[] rows = kept.build().toArray();
        // Marks show which points are measured, and a value between two gaps has no line.
        boolean few = end - first <= pixels / 12;
        return new Series(
                channel.name(),
                few ? Series.Style.LINE_AND_POINTS : Series.Style.LINE,
                Arrays.stream(rows).mapToDouble(row -> table.seconds()[row]).toArray(),
                Arrays.stream(rows).mapToDouble(row -> values[row]).toArray(),
                channel.subject());
    }

    /** Where values are missing, widened to whole columns of pixels so that none is lost from sight. */
    static List<Interval> gaps(TimeTable table, Channel channel, Period period, int pixels) {
        List<Interval> gaps = new ArrayList<>();
        int[] edges = edges(Math.max(0, period.first() - 1), period.end(), pixels);
        int start = -1;
        for (int column = 0; column < edges.length; column++) {
            boolean missing = column + 1 < edges.length && hasGap(channel.values(), edges[column], edges[column + 1]);
            if (missing && start < 0) {
                start = edges[column];
            } else if (!missing && start >= 0) {
                gaps.add(new Interval(table.seconds()[start], table.seconds()[edges[column] - 1] + table.step()));
                start = -1;
            }
        }
        return gaps;
    }

    /** The mean at each time of day, plotted at the middle of its slot [h]. */
    static Series meanDay(TimeTable table, Channel channel, Period period) {
        double[] hours = slotHours(table);
        double[][] means = means(table, channel, period, 1, Double.POSITIVE_INFINITY);
        return new Series(channel.name(), Series.Style.LINE_AND_POINTS, hours, means[0], channel.subject());
    }

    /** Days across and the time of day upwards. Of a long period, each column is the mean of several days. */
    static Chart.HeatMap heatMap(TimeTable table, Channel channel, Period period) {
        double midnight = midnight(period);
        double days = Math.ceil((period.to() - midnight) / DAY);
        double width = DAY * Math.ceil(days / MAX_DAY_COLUMNS);
        int columns = (int) Math.ceil(days * DAY / width);
        return new Chart.HeatMap(
                table.title() + ": " + channel.name(),
                "",
                Axis.time(width > DAY ? "Means of " + Numbers.count(Math.round(width / DAY), "day") : table.clock()),
                Axis.linear("Time of day", "h"),
                channel.axis(),
                IntStream.range(0, columns)
                        .mapToDouble(column -> midnight + (column + 0.5) * width)
                        .toArray(),
                slotHours(table),
                means(table, channel, period, columns, width));
    }

    /** The value that is reached or exceeded, against the share of the rows that have a value [%]. */
    static Series duration(Channel channel, Period period) {
        Percentiles sorted = Percentiles.of(Arrays.copyOfRange(channel.values(), period.first(), period.end()));
        double[] shares = IntStream.range(0, DURATION_POINTS)
                .mapToDouble(point -> point / (DURATION_POINTS - 1.0))
                .toArray();
        return Series.line(
                        channel.name(),
                        Arrays.stream(shares).map(share -> 100 * share).toArray(),
                        Arrays.stream(shares).map(share -> sorted.at(1 - share)).toArray())
                .in(channel.subject());
    }

    /** Cuts rows into at most so many groups of equal size, and returns where each starts and the last ends. */
    private static int[] edges(int first, int end, int groups) {
        int count = Math.max(1, Math.min(groups, end - first));
        return IntStream.rangeClosed(0, count)
                .map(group -> first + (int) ((long) group * (end - first) / count))
                .toArray();
    }

    /** The rows to keep of a group, in order; its first if it has no value. */
    private static IntStream extremes(double[] values, int from, int to) {
        int first = from;
        while (first < to && Double.isNaN(values[first])) {
            first++;
        }
        if (first == to) {
            return IntStream.range(from, to).limit(1);
        }
        int last = to - 1;
        while (Double.isNaN(values[last])) {
            last--;
        }
        int lowest = first;
        int highest = first;
        for (int row = first; row <= last; row++) {
            if (values[row] < values[lowest]) {
                lowest = row;
            } else if (values[row] > values[highest]) {
                highest = row;
            }
        }
        return IntStream.of(first, Math.min(lowest, highest), Math.max(lowest, highest), last)
                .distinct();
    }

    private static boolean hasGap(double[] values, int from, int to) {
        for (int row = from; row < to; row++) {
            if (Double.isNaN(values[row])) {
                return true;
            }
        }
        return false;
    }

    private static double[] slotHours(TimeTable table) {
        int slots = slots(table);
        return IntStream.range(0, slots)
                .mapToDouble(slot -> (slot + 0.5) * DAY / slots / HOUR)
                .toArray();
    }

    /** Each slot holds a whole number of rows where the step allows it, so that none gets more than its neighbour. */
    private static int slots(TimeTable table) {
        int perDay = (int) Math.max(1, DAY / table.step());
        return IntStream.iterate(Math.min(perDay, MAX_SLOTS), slots -> slots - 1)
                .filter(slots -> perDay % slots == 0 || slots <= 24)
                .findFirst()
                .orElseThrow();
    }

    private static double midnight(Period period) {
        return DAY * Math.floor(period.from() / DAY);
    }

    /** The means by column of time, each so many seconds wide, and by time of day; NaN where there is no value. */
    private static double[][] means(TimeTable table, Channel channel, Period period, int columns, double width) {
        int slots = slots(table);
        double midnight = midnight(period);
        double[][] sums = new double[columns][slots];
        int[][] counts = new int[columns][slots];
        for (int row = period.first(); row < period.end(); row++) {
            double value = channel.values()[row];
            if (!Double.isNaN(value)) {
                long since = (long) (table.seconds()[row] - midnight);
                int column = (int) (since / width);
                int slot = (int) (since % (long) DAY * slots / (long) DAY);
                sums[column][slot] += value;
                counts[column][slot]++;
            }
        }
        for (int column = 0; column < columns; column++) {
            for (int slot = 0; slot < slots; slot++) {
                sums[column][slot] /= counts[column][slot];
            }
        }
        return sums;
    }
}
