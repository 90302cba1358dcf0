package org.sunvane.report.chart;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Series;

/** Leaves out points that a picture of a given size cannot show apart. Extremes and gaps stay. */
public final class Thinning {
    private static final int MAX_UNTHINNED = 1_000;
    /** Marks within a square of this many pixels hide each other. */
    private static final int MARK = 2;

    private Thinning() {}

    public static Chart of(Chart chart, int width, int height) {
        if (!(chart instanceof Chart.Xy xy)) {
            return chart;
        }
        return new Chart.Xy(
                xy.title(),
                xy.note(),
                xy.x(),
                xy.y(),
                xy.series().stream()
                        .map(series -> thin(series, xy, width, height))
                        .toList());
    }

    private static Series thin(Series series, Chart.Xy chart, int width, int height) {
        // The layers of a stack must keep the same points.
        if (series.x().length <= MAX_UNTHINNED
                || series.style() == Series.Style.STACKED
                || !series.labels().isEmpty()) {
            return series;
        }
        BitSet kept = series.style() == Series.Style.POINTS
                ? oneInEachCell(cells(chart.x(), series.x(), width / MARK), cells(chart.y(), series.y(), height / MARK))
                : endsAndExtremes(cells(chart.x(), series.x(), width), plotted(chart.y(), series.y()));
        return new Series(
                series.name(),
                series.style(),
                kept.stream().mapToDouble(i -> series.x()[i]).toArray(),
                kept.stream().mapToDouble(i -> series.y()[i]).toArray(),
                series.subject());
    }

    private static BitSet oneInEachCell(int[] columns, int[] rows) {
        Set<Long> taken = new HashSet<>();
        BitSet kept = new BitSet();
        for (int i = 0; i < columns.length; i++) {
            kept.set(i, columns[i] >= 0 && rows[i] >= 0 && taken.add((long) columns[i] << Integer.SIZE | rows[i]));
        }
        return kept;
    }

    /** Of each run of points in one column of pixels: the first, lowest, highest and last (M4, Jugel et al., 2014). */
    private static BitSet endsAndExtremes(int[] columns, double[] y) {
        BitSet kept = new BitSet();
        int end;
        for (int start = 0; start < y.length; start = end) {
            int lowest = start;
            int highest = start;
            for (end = start;
                    end < y.length && columns[end] == columns[start] && Double.isNaN(y[end]) == Double.isNaN(y[start]);
                    end++) {
                lowest = y[end] < y[lowest] ? end : lowest;
                highest = y[end] > y[highest] ? end : highest;
            }
            IntStream.of(start, lowest, highest, end - 1).forEach(kept::set);
        }
        return kept;
    }

    private static double[] plotted(Axis axis, double[] values) {
        return Arrays.stream(values).map(value -> Axes.plotted(axis, value)).toArray();
    }

    /** Each value's cell when the values' span is cut into so many; -1 where it is not drawn. */
    private static int[] cells(Axis axis, double[] values, int count) {
        double[] along = Arrays.stream(plotted(axis, values))
                .map(value -> axis.scale() == Axis.Scale.LOG ? Math.log(value) : value)
                .toArray();
        DoubleSummaryStatistics span =
                Arrays.stream(along).filter(Double::isFinite).summaryStatistics();
        return Arrays.stream(along)
                .mapToInt(value -> Double.isNaN(value)
                        ? -1
                        : (int) ((value - span.getMin()) / (span.getMax() - span.getMin()) * count))
                .toArray();
    }
}
