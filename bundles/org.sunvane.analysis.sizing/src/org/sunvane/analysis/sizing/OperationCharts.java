package org.sunvane.analysis.sizing;

import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunvane.analysis.report.Months;
import org.sunvane.core.geo.Zones;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Findings;
import org.sunvane.core.result.Series;
import org.sunvane.core.result.Subject;
import org.sunvane.core.result.Tone;
import org.sunvane.plant.dispatch.Flows;
import org.sunvane.plant.dispatch.Trajectory;
import org.sunvane.plant.time.Frame;

/** The charts of the winner at work: its worst days, its months, and its battery through a year. */
final class OperationCharts {
    private static final int WORST_DAYS = 5;

    private final Frame frame;
    private final WinnerOperation operation;
    private final Trajectory run;
    private final double[] planned;

    OperationCharts(SizingResult result, WinnerOperation operation) {
        this.operation = operation;
        frame = result.inputs().frame();
        run = operation.trajectory();
        planned = result.inputs().conditions().load();
    }

    /** Where the energy of each period comes from, as positive values, and where it goes, as negative ones. */
    static List<Chart.Values> balance(List<Flows> periods) {
        record Flow(String name, Subject subject, ToDoubleFunction<Flows> energy) {}
        return Stream.of(
                        new Flow("PV", Tone.SUN, Flows::pv),
                        new Flow("wind", Tone.WIND, Flows::wind),
                        new Flow("generator", Tone.FUEL, Flows::generated),
                        new Flow("import", Subject.GRID, flows -> flows.grid().imported()),
                        new Flow("unmet", Tone.ALARM, Flows::unmet),
                        new Flow("load", Tone.REFERENCE, flows -> -flows.load()),
                        new Flow(
                                "export", Subject.EXPORT, flows -> -flows.grid().exported()),
                        new Flow("curtailed", Tone.QUIET, flows -> -flows.curtailed()))
                .map(flow -> new Chart.Values(
                        flow.name, periods.stream().mapToDouble(flow.energy).toArray(), flow.subject))
                .filter(values -> isUsed(values.values()))
                .toList();
    }

    static String clock(Frame frame) {
        return frame.offset().map(Zones::describe).orElse("that of the data");
    }

    void addTo(Findings findings) {
        int length = Math.min(frame.steps(), WORST_DAYS * Frame.DAY / frame.step());
        // The hardest days go in the middle, so that the chart shows how they came about and how they ended.
        int core = Math.max(1, length * 3 / WORST_DAYS);
        int first = Math.max(0, Math.min(frame.steps() - length, run.worstStretch(core) - (length - core) / 2));
        boolean hasBattery = run.design().battery() > 0;
        findings.add(EnergyFlowChart.of(operation, frame.years()));
        findings.add(months());
        findings.add(meanDay());
        findings.add(power(first, length));
        if (hasBattery) {
            findings.add(charge(first, length));
            findings.add(heatMap(frame.time(first + length / 2).toLocalDate()));
        }
    }

    /** With the chart of charge, the paper's Fig. 4. */
    private Chart power(int first, int length) {
        double[] times = times(first, length, 0.5);
        Flows all = operation.year();
        String strain = all.unmetHours() > 0
                ? "the most unmet load"
                : all.generatorHours() > 0
                        ? "the most use of the generator"
                        : all.grid().imported() > 0 ? "the most import" : "the lowest charge";
        return new Chart.Xy(
                "Power over the worst days",
                "The days with " + strain + ", from " + Words.day(frame.time(first), frame)
                        + ". Power above the load's line charges the battery, or is "
                        + (run.conditions().grid().isPresent() ? "exported." : "curtailed."),
                time(),
                Axis.linear("Power", "kW"),
                powers(
                        times,
                        power -> IntStream.range(first, first + length)
                                .mapToDouble(power)
                                .toArray()));
    }

    private Chart charge(int first, int length) {
        double[] times = times(first, length, 1);
        double[] ends = {times[0], times[length - 1]};
        double[] charge = IntStream.range(first, first + length)
                .mapToDouble(step -> 100 * run.stateOfCharge(step))
                .toArray();
        double floor = 100 * run.equipment().battery().minimumCharge();
        return new Chart.Xy(
                "State of charge over the worst days",
                "The battery on the same days.",
                time(),
                Axis.linear("State of charge", "%"),
                List.of(
                        new Series("charge", Series.Style.AREA, times, charge, Tone.STORAGE),
                        Series.dashed("full", ends, new double[] {100, 100}).in(Tone.QUIET),
                        Series.dashed("minimum", ends, new double[] {floor, floor})
                                .in(Tone.ALARM)));
    }

    private Chart meanDay() {
        boolean moved = !operation.moves().isEmpty();
        double[] hours = IntStream.range(0, 24).mapToDouble(hour -> hour + 0.5).toArray();
        List<Series> series = new ArrayList<>(powers(hours, this::byHour));
        if (moved) {
            series.add(Series.dashed("load as planned", hours, byHour(step -> planned[step]))
                    .in(Tone.REFERENCE));
        }
        return new Chart.Xy(
                "A mean day",
                "Mean powers at each hour, stacked."
                        + (moved ? " Energy management has moved the optional loads." : ""),
                Axis.linear("Hour of the day", "h"),
                Axis.linear("Power", "kW"),
                series);
    }

    /** NaN for an hour of the day that the data lack. */
    private double[] byHour(IntToDoubleFunction power) {
        double[] sums = new double[24];
        int[] counts = new int[24];
        long start = frame.start().toLocalTime().toSecondOfDay();
        for (int step = 0; step < frame.steps(); step++) {
            int hour = (int) ((start + (long) step * frame.step()) / 3600 % 24);
            sums[hour] += power.applyAsDouble(step);
            counts[hour]++;
        }
        return IntStream.range(0, 24)
                .mapToDouble(hour -> sums[hour] / counts[hour])
                .toArray();
    }

    /** The load, and each other power that is not always 0, as a way of sampling them shows them. */
    private List<Series> powers(double[] x, Function<IntToDoubleFunction, double[]> sample) {
        return Stream.of(
                        new Series("PV", Series.Style.STACKED, x, sample.apply(run::pv), Tone.SUN),
                        new Series("wind", Series.Style.STACKED, x, sample.apply(run::wind), Tone.WIND),
                        new Series(
                                "battery",
                                Series.Style.STACKED,
                                x,
                                sample.apply(step -> Math.max(0, run.battery(step))),
                                Tone.STORAGE),
                        new Series("generator", Series.Style.STACKED, x, sample.apply(run::generator), Tone.FUEL),
                        new Series(
                                        "import",
                                        Series.Style.STACKED,
                                        x,
                                        sample.apply(step -> Math.max(0, run.exchange(step))))
                                .in(Subject.GRID),
                        new Series("unmet", Series.Style.STACKED, x, sample.apply(run::unmet), Tone.ALARM),
                        new Series("load", Series.Style.LINE, x, sample.apply(run::load), Tone.REFERENCE))
                .filter(one -> one.subject() == Tone.REFERENCE || isUsed(one.y()))
                .toList();
    }

    private static boolean isUsed(double[] values) {
        return Arrays.stream(values).anyMatch(value -> Math.abs(value) > 0);
    }

    /** @param within where in its step a value stands, from 0 to 1 */
    private double[] times(int first, int length, double within) {
        long start = frame.start().toEpochSecond(ZoneOffset.UTC);
        return IntStream.range(first, first + length)
                .mapToDouble(step -> start + (step + within) * frame.step())
                .toArray();
    }

    private Axis time() {
        return Axis.time(frame.offset().isPresent() ? "Time, " + clock(frame) : "Time");
    }

    private Chart months() {
        Map<Month, Flows> byMonth = new EnumMap<>(Month.class);
        Period.months(run, frame)
                .forEach(period -> byMonth.merge(period.start().getMonth(), period.flows(), (a, b) -> a.plus(b, 1)));
        List<Chart.Values> series = balance(byMonth.values().stream()
                .map(month -> month.times(24 / month.hours()))
                .toList());
        return new Chart.Categories(
                "The monthly balance",
                "Where energy comes from, above the line, and where it goes, below. Losses make up the difference.",
                Chart.Categories.Layout.STACKED,
                byMonth.keySet().stream().map(Months::shortName).toList(),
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
                        .mapToDouble(step ->
                                step >= 0 && step < frame.steps() ? 100 * run.stateOfCharge((int) step) : Double.NaN)
                        .toArray())
                .toArray(double[][]::new);
        String dates = " From " + Words.day(first.atStartOfDay(), frame)
                + (frame.years() > 1 ? ", the year with the worst days." : ".");
        return new Chart.HeatMap(
                "State of charge through the year",
                (run.conditions().grid().isPresent()
                                ? "The battery at each hour of each day."
                                : "Dark stripes are the spells that size the battery.")
                        + (frame.typical() ? "" : dates),
                Axis.time("Day"),
                Axis.linear("Hour of the day", "h"),
                Axis.linear("State of charge", "%"),
                days.stream()
                        .mapToDouble(day -> (day.toEpochDay() + 0.5) * Frame.DAY)
                        .toArray(),
                IntStream.range(0, 24).mapToDouble(hour -> hour + 0.5).toArray(),
                charge);
    }
}
