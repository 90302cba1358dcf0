package org.sunvane.engine.sizing;

import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Findings;
import org.sunvane.core.result.Series;
import org.sunvane.plant.dispatch.Totals;
import org.sunvane.plant.dispatch.Trace;
import org.sunvane.plant.time.Frame;

/** The charts of the winner at work: its worst days, its months, and its battery through a year. */
final class OperationCharts {
    private static final int WORST_DAYS = 5;

    private final Frame frame;
    private final Trace trace;

    OperationCharts(Outcome outcome) {
        frame = outcome.inputs().frame();
        trace = outcome.trace();
    }

    static String clock(Frame frame) {
        return frame.offset()
                .map(offset -> offset.equals(ZoneOffset.UTC) ? "UTC" : "UTC" + offset.getId())
                .orElse("that of the data");
    }

    void addTo(Findings findings) {
        int length = Math.min(frame.steps(), WORST_DAYS * Frame.DAY / frame.step());
        // The hardest days go in the middle, so that the chart shows how they came about and how they ended.
        int core = Math.max(1, length * 3 / WORST_DAYS);
        int first = Math.max(0, Math.min(frame.steps() - length, trace.worstStretch(core) - (length - core) / 2));
        boolean hasBattery = trace.design().battery() > 0;
        findings.add(power(first, length));
        if (hasBattery) {
            findings.add(new Chart.Xy(
                    "Charge over the worst days",
                    "The same days. The battery stops at its minimum charge.",
                    time(),
                    Axis.linear("Charge", "%"),
                    List.of(series("charge", Series.Style.AREA, first, length, 1, step -> 100 * trace.charge(step)))));
        }
        findings.add(months());
        if (hasBattery) {
            findings.add(heatMap(frame.time(first + length / 2).toLocalDate()));
        }
    }

    /** With the chart of charge, the paper's Fig. 4. */
    private Chart power(int first, int length) {
        List<Series> series = Stream.of(
                        series("PV", Series.Style.LINE, first, length, 0.5, trace::pv),
                        series("wind", Series.Style.LINE, first, length, 0.5, trace::wind),
                        series("generator", Series.Style.LINE, first, length, 0.5, step -> trace.generator()[step]),
                        series("unmet", Series.Style.AREA, first, length, 0.5, step -> trace.unmet()[step]),
                        series("load", Series.Style.DASHED, first, length, 0.5, trace::load))
                .filter(one ->
                        one.name().equals("load") || Arrays.stream(one.y()).anyMatch(value -> value != 0))
                .toList();
        return new Chart.Xy(
                "Power over the worst days",
                "From " + Words.day(frame.time(first), frame)
                        + ": around the most unmet load, or else the most use of the generator, or else the lowest charge.",
                time(),
                Axis.linear("Power", "kW"),
                series);
    }

    /** @param within where in its step a value stands, from 0 to 1 */
    private Series series(
            String name, Series.Style style, int first, int length, double within, IntToDoubleFunction value) {
        long start = frame.start().toEpochSecond(ZoneOffset.UTC);
        return new Series(
                name,
                style,
                IntStream.range(first, first + length)
                        .mapToDouble(step -> start + (step + within) * frame.step())
                        .toArray(),
                IntStream.range(first, first + length).mapToDouble(value).toArray());
    }

    private Axis time() {
        return Axis.time(frame.offset().isPresent() ? "Time, " + clock(frame) : "Time");
    }

    private Chart months() {
        Map<Month, Totals> byMonth = new EnumMap<>(Month.class);
        Period.months(trace, frame)
                .forEach(period -> byMonth.merge(period.start().getMonth(), period.totals(), (a, b) -> a.plus(b, 1)));
        List<Map.Entry<String, ToDoubleFunction<Totals>>> flows = List.of(
                Map.entry("PV", Totals::pv),
                Map.entry("wind", Totals::wind),
                Map.entry("generator", Totals::generated),
                Map.entry("unmet", Totals::unmet),
                Map.entry("load", month -> -month.load()),
                Map.entry("spilled", month -> -month.spilled()));
        List<Chart.Values> series = flows.stream()
                .map(flow -> new Chart.Values(
                        flow.getKey(),
                        byMonth.values().stream()
                                .mapToDouble(month -> flow.getValue().applyAsDouble(month) * 24 / month.hours())
                                .toArray()))
                .filter(values -> Arrays.stream(values.values()).anyMatch(value -> value != 0))
                .toList();
        return new Chart.Categories(
                "The monthly balance",
                "Where energy comes from, above the line, and where it goes, below. The battery's losses make up the difference.",
                Chart.Categories.Layout.STACKED,
                byMonth.keySet().stream()
                        .map(month -> month.getDisplayName(TextStyle.SHORT, Locale.ENGLISH))
                        .toList(),
                Axis.linear("Mean daily energy", "kWh/d"),
                series);
    }

    /** The year of the data that holds a day. */
    private Chart heatMap(LocalDate within) {
        LocalDate origin = frame.start().toLocalDate();
        LocalDate first = origin.plusYears(ChronoUnit.YEARS.between(origin, within));
        LocalDate end = Collections.min(List.of(
                first.plusYears(1), frame.time(frame.steps() - 1).toLocalDate().plusDays(1)));
        List<LocalDate> days = first.datesUntil(end).toList();
        double[][] charge = days.stream()
                .map(day -> IntStream.rangeClosed(1, 24)
                        .mapToLong(hour -> frame.indexAt(day.atStartOfDay().plusHours(hour)) - 1)
                        .mapToDouble(
                                step -> step >= 0 && step < frame.steps() ? 100 * trace.charge((int) step) : Double.NaN)
                        .toArray())
                .toArray(double[][]::new);
        return new Chart.HeatMap(
                "Charge through the year",
                frame.years() > 1 ? "The year that holds the worst days." : "",
                Axis.time("Day"),
                Axis.linear("Hour of the day", "h"),
                Axis.linear("Charge", "%"),
                days.stream()
                        .mapToDouble(day -> (day.toEpochDay() + 0.5) * Frame.DAY)
                        .toArray(),
                IntStream.range(0, 24).mapToDouble(hour -> hour + 0.5).toArray(),
                charge);
    }
}
