package org.sunvane.analysis.radiation;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunvane.analysis.report.Months;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Series;
import org.sunvane.radiation.Element;
import org.sunvane.radiation.Estimate;
import org.sunvane.radiation.Step;
import org.sunvane.radiation.fit.Comparison;
import org.sunvane.radiation.fit.Trial;

/** The charts of one station: all of them at its finest step, and the scatter plots at each other step. */
record RadiationCharts(StationResult result) {
    /** A ranking leaves out models this many times worse than the best, whose bars would flatten the rest. */
    private static final double FAR_WORSE = 6;

    private static final int MIN_POINTS = 2;
    private static final int MAX_LINES = 5;
    private static final int MAX_TIMES = 750;
    private static final int SHOWN_OF_LONG_RECORD = 366;

    private static final Axis RADIATION = Axis.linear("Global radiation", Wording.UNIT);

    List<Chart> all() {
        List<Chart> charts = new ArrayList<>();
        if (result.calibration().isEmpty()) {
            timeSeries().ifPresent(charts::add);
        }
        for (Comparison comparison : result.comparisons()) {
            if (comparison.trials().stream().allMatch(trial -> trial.points().size() < MIN_POINTS)) {
                continue;
            }
            Stream<Chart> scatters = Arrays.stream(Scatter.values())
                    .flatMap(kind -> kind.chart(result.source(), comparison, suffix(comparison.step())).stream());
            if (comparison == result.comparisons().get(0)) {
                ranking(comparison).ifPresent(charts::add);
                charts.add(agreement(comparison.trials().get(0)));
                scatters.forEach(charts::add);
                charts.add(percentages(comparison));
            } else {
                scatters.forEach(charts::add);
            }
        }
        if (result.calibration().isPresent()) {
            timeSeries().ifPresent(charts::add);
        }
        return charts;
    }

    private Optional<Chart> ranking(Comparison comparison) {
        List<Comparison.Entry> ranked = comparison.ranked();
        if (ranked.size() < 2) {
            return Optional.empty();
        }
        List<Comparison.Entry> shown = ranked.stream()
                .filter(entry -> entry.sharedRmse() <= FAR_WORSE * ranked.get(0).sharedRmse())
                .toList();
        int hidden = ranked.size() - shown.size();
        // Long-term means are ranked on single months, which scatter more; only their own kind shows overfitting.
        boolean twoKinds = shown.get(0).trial().unseen() != shown.get(0).trial().alike();
        List<Chart.Values> bars = new ArrayList<>();
        bars.add(bars(twoKinds ? "months of unseen years" : "unseen data", shown, Comparison.Entry::sharedRmse));
        if (twoKinds) {
            bars.add(bars("unseen means", shown, entry -> entry.trial().alike().rmse()));
        }
        String kind = twoKinds ? "means" : "data";
        bars.add(bars("fitted " + kind, shown, entry -> entry.trial().score().rmse()));
        String note =
                "Shorter is better. A model that overfits has a much longer bar on unseen " + kind + " than on its own."
                        + (hidden == 0
                                ? ""
                                : " Not shown: " + Numbers.count(hidden, "model") + " over " + Numbers.show(FAR_WORSE)
                                        + " times worse than the best.");
        return Optional.of(new Chart.Categories(
                "Ranking" + suffix(comparison.step()),
                note,
                Chart.Categories.Layout.ROWS,
                shown.stream().map(entry -> entry.trial().name()).toList(),
                Axis.linear("RMSE", Wording.UNIT),
                bars));
    }

    private static Chart.Values bars(
            String name, List<Comparison.Entry> entries, ToDoubleFunction<Comparison.Entry> error) {
        return new Chart.Values(name, entries.stream().mapToDouble(error).toArray());
    }

    private Chart agreement(Trial trial) {
        Element element = trial.fit().formula().target().scored();
        double[] measured = trial.points().measured(element);
        double[] diagonal = {0, Arrays.stream(measured).max().orElseThrow()};
        return new Chart.Xy(
                "Estimated against measured" + suffix(trial.step()),
                Scatter.thinning(measured.length),
                Axis.linear("Measured " + element.label(), element.unit()),
                Axis.linear("Estimated", element.unit()),
                List.of(
                        Series.points(
                                trial.name(),
                                Scatter.thin(measured),
                                Scatter.thin(trial.fit().predict(trial.points()))),
                        Series.dashed("equal", diagonal, diagonal)));
    }

    private Chart percentages(Comparison comparison) {
        return new Chart.Categories(
                "Percentage of estimation" + suffix(comparison.step()),
                "100 times estimated over measured. A model with no seasonal bias stays at 100.",
                Chart.Categories.Layout.LINES,
                Months.SHORT_NAMES,
                Axis.linear("Estimated / measured", "%"),
                Scatter.selected(comparison.trials(), MAX_LINES).stream()
                        .map(trial ->
                                new Chart.Values(trial.name(), trial.score().percentages()))
                        .toList());
    }

    private Optional<Chart> timeSeries() {
        StationResult.Filling filling = result.fillings().get(0);
        if (filling.values().size() - filling.count(Estimate.Origin.MISSING) < MIN_POINTS) {
            return Optional.empty();
        }
        List<Estimate> shown = window(filling.values());
        boolean longTerm = filling.step() == Step.CLIMATOLOGY;
        double[] times = shown.stream()
                .mapToDouble(value -> time(filling.step(), value.start()))
                .toArray();
        Series.Style estimated = shown.stream().anyMatch(value -> value.origin() == Estimate.Origin.MEASURED)
                ? Series.Style.POINTS
                : Series.Style.LINE;
        List<Series> series = Stream.of(
                        Series.dashed("prediction interval", times, column(shown, Estimate::lower)),
                        Series.dashed("prediction interval", times, column(shown, Estimate::upper)),
                        Series.line(
                                "measured",
                                times,
                                column(
                                        shown,
                                        value -> value.origin() == Estimate.Origin.MEASURED
                                                ? value.radiation()
                                                : Double.NaN)),
                        modelled(filling, shown, times),
                        new Series(
                                "estimated",
                                estimated,
                                times,
                                column(
                                        shown,
                                        value -> value.origin() == Estimate.Origin.ESTIMATED
                                                ? value.radiation()
                                                : Double.NaN)))
                .filter(one -> Arrays.stream(one.y()).anyMatch(Double::isFinite))
                .toList();
        String note = shown.size() == filling.values().size()
                ? ""
                : "This is " + Wording.count(shown.size(), filling.step())
                        + " of the record; the estimates table has all.";
        return Optional.of(new Chart.Xy(
                "Radiation over time" + suffix(filling.step()),
                note,
                longTerm ? Axis.linear("Month", "") : Axis.time("Date"),
                RADIATION,
                series));
    }

    /** What the first model gives where radiation was measured. */
    private Series modelled(StationResult.Filling filling, List<Estimate> shown, double[] times) {
        int from = filling.values().indexOf(shown.get(0));
        return Series.line(
                result.test(filling).map(Trial::name).orElse(""),
                times,
                Arrays.copyOfRange(result.modelled(filling), from, from + shown.size()));
    }

    /** All of a short record; of a long one, the latest stretch with the most estimates and the fewest gaps. */
    private static List<Estimate> window(List<Estimate> values) {
        if (values.size() <= MAX_TIMES) {
            return values;
        }
        return IntStream.iterate(values.size(), end -> end >= SHOWN_OF_LONG_RECORD, end -> end - SHOWN_OF_LONG_RECORD)
                .mapToObj(end -> values.subList(end - SHOWN_OF_LONG_RECORD, end))
                .max(Comparator.comparingInt(stretch -> stretch.stream()
                        .mapToInt(value -> switch (value.origin()) {
                            case ESTIMATED -> 2;
                            case MEASURED -> 1;
                            case MISSING -> 0;
                        })
                        .sum()))
                .orElseThrow();
    }

    private static double[] column(List<Estimate> values, ToDoubleFunction<Estimate> part) {
        return values.stream().mapToDouble(part).toArray();
    }

    private String suffix(Step step) {
        return result.source().suffix(step);
    }

    /** A period's place on a time axis; for a long-term mean, its month. */
    static double time(Step step, LocalDate start) {
        return step == Step.CLIMATOLOGY
                ? start.getMonthValue()
                : start.atStartOfDay().toEpochSecond(ZoneOffset.UTC);
    }
}
