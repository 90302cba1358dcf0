package org.sunvane.report.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.result.Axis;

/** Makes axes whose labels are the same in every locale and time zone. */
final class Axes {
    private static final int TICK_DIGITS = 10;
    private static final int MAX_LABELLED_CELLS = 12;

    private Axes() {}

    static ValueAxis of(Axis axis) {
        return style(
                switch (axis.scale()) {
                    case LINEAR -> new Linear(axis.caption());
                    case LOG -> new Logarithmic(axis.caption());
                    case TIME -> new TimeAxis(axis.caption());
                });
    }

    /** For cells with these centres. A few cells each get their own value as a tick, since no other value was computed. */
    static ValueAxis ofCells(Axis axis, double[] centres) {
        ValueAxis cells = axis.scale() == Axis.Scale.LINEAR && centres.length <= MAX_LABELLED_CELLS
                ? style(new Cells(axis.caption(), centres))
                : of(axis);
        cells.setLowerMargin(0);
        cells.setUpperMargin(0);
        return cells;
    }

    /** A value where the axis expects it; NaN, which leaves a gap, if the axis has no place for it. */
    static double plotted(Axis axis, double value) {
        if (!Double.isFinite(value) || axis.scale() == Axis.Scale.LOG && value <= 0) {
            return Double.NaN;
        }
        return axis.scale() == Axis.Scale.TIME ? 1000 * value : value;
    }

    static <A extends org.jfree.chart.axis.Axis> A style(A axis) {
        axis.setLabelFont(Theme.NORMAL);
        axis.setLabelPaint(Theme.INK);
        axis.setTickLabelFont(Theme.SMALL);
        axis.setTickLabelPaint(Theme.MUTED);
        axis.setAxisLinePaint(Theme.MUTED);
        axis.setTickMarkPaint(Theme.MUTED);
        if (axis instanceof ValueAxis values) {
            values.setLowerMargin(0.03);
            values.setUpperMargin(0.03);
        }
        return axis;
    }

    /** Round values in a range, about as many as asked for. */
    static List<Double> round(double low, double high, double count) {
        double rough = (high - low) / count;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power * (rough / power > 7 ? 10 : rough / power > 3.2 ? 5 : rough / power > 1.4 ? 2 : 1);
        List<Double> values = new ArrayList<>();
        for (int i = 0; i <= 2 * count + 1 && (Math.ceil(low / step) + i) * step <= high; i++) {
            values.add((Math.ceil(low / step) + i) * step);
        }
        return values;
    }

    /** How many labels fit along an edge without crowding. */
    private static double room(Rectangle2D area, RectangleEdge edge) {
        return Math.max(2, RectangleEdge.isTopOrBottom(edge) ? area.getWidth() / 85 : area.getHeight() / 48);
    }

    private static List<NumberTick> ticks(List<Double> values, RectangleEdge edge) {
        TextAnchor anchor = RectangleEdge.isTopOrBottom(edge)
                ? TextAnchor.TOP_CENTER
                : edge == RectangleEdge.LEFT ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT;
        DoubleFunction<String> label = notation(values);
        return values.stream()
                .map(value -> new NumberTick(value, label.apply(value), anchor, anchor, 0))
                .toList();
    }

    /** One way to write all of an axis's values: with exponents, with thousands marked, or plainly. */
    static DoubleFunction<String> notation(List<Double> values) {
        DoubleSummaryStatistics sizes =
                values.stream().mapToDouble(Math::abs).filter(size -> size > 0).summaryStatistics();
        if (sizes.getMax() >= 1e10 || sizes.getMax() < 0.99e-3 || sizes.getMin() < 0.99e-4) {
            return value -> Numbers.scientific(value, TICK_DIGITS);
        }
        if (sizes.getMax() >= 1e4 && values.stream().allMatch(value -> Math.abs(value - Math.rint(value)) < 1e-6)) {
            return Numbers::grouped;
        }
        return value -> Numbers.plain(value, TICK_DIGITS);
    }

    private static class Linear extends NumberAxis {
        private static final long serialVersionUID = 1L;

        Linear(String label) {
            super(label);
            setAutoRangeIncludesZero(false);
            setAutoRangeStickyZero(true);
            setAutoRangeMinimumSize(Double.MIN_NORMAL, false);
        }

        /** Values that are all equal, or differ only by rounding, get a range that ticks can divide. */
        @Override
        protected void autoAdjustRange() {
            super.autoAdjustRange();
            double middle = getRange().getCentralValue();
            if (getRange().getLength() <= Math.max(1e-200, 1e-8 * Math.abs(middle))) {
                double half = Math.abs(middle) < 1e-200 ? 1 : 0.05 * Math.abs(middle);
                setRange(new org.jfree.data.Range(middle - half, middle + half), false, false);
            }
        }

        @Override
        public List<NumberTick> refreshTicks(
                Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
            return ticks(round(getLowerBound(), getUpperBound(), room(area, edge)), edge);
        }
    }

    private static final class Cells extends Linear {
        private static final long serialVersionUID = 1L;

        private final double[] centres;

        Cells(String label, double[] centres) {
            super(label);
            this.centres = centres.clone();
        }

        @Override
        public List<NumberTick> refreshTicks(
                Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
            List<Double> visible =
                    Arrays.stream(centres).filter(getRange()::contains).boxed().toList();
            int stride = (int) Math.max(1, Math.ceil(visible.size() / (2 * room(area, edge))));
            return ticks(
                    IntStream.iterate(0, i -> i < visible.size(), i -> i + stride)
                            .mapToObj(visible::get)
                            .toList(),
                    edge);
        }
    }

    private static final class Logarithmic extends LogAxis {
        private static final long serialVersionUID = 1L;

        Logarithmic(String label) {
            super(label);
            setSmallestValue(1e-300);
            setAutoRangeMinimumSize(Double.MIN_NORMAL, false);
        }

        @Override
        protected void autoAdjustRange() {
            if (getPlot() instanceof org.jfree.chart.plot.ValueAxisPlot plot) {
                org.jfree.data.Range data = plot.getDataRange(this);
                double high = data == null || data.getUpperBound() <= 0 ? 10 : data.getUpperBound();
                double low = data == null || data.getLowerBound() <= 0 ? high / 1000 : data.getLowerBound();
                double margin = high / low < 1 + 1e-8 ? 1.05 : Math.pow(high / low, 0.04);
                setRange(new org.jfree.data.Range(low / margin, high * margin), false, false);
            }
        }

        @Override
        public List<NumberTick> refreshTicks(
                Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
            double low = getLowerBound();
            double high = getUpperBound();
            double decades = Math.log10(high) - Math.log10(low);
            if (decades < 1) {
                return ticks(round(low, high, room(area, edge)), edge);
            }
            int stride = (int) Math.ceil(decades / (1.5 * room(area, edge)));
            List<Double> values = new ArrayList<>();
            for (int power = (int) Math.floor(Math.log10(low) / stride) * stride;
                    power <= Math.log10(high);
                    power += stride) {
                for (int lead : decades < 2.2 ? List.of(1, 2, 5) : List.of(1)) {
                    values.add(lead * Math.pow(10, power));
                }
            }
            return ticks(
                    values.stream()
                            .filter(value -> value >= low && value <= high)
                            .toList(),
                    edge);
        }
    }
}
