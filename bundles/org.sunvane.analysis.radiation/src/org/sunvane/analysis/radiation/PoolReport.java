package org.sunvane.analysis.radiation;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Figure;
import org.sunvane.core.result.Findings;
import org.sunvane.core.result.Table;
import org.sunvane.core.run.Progress;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;
import org.sunvane.radiation.Step;
import org.sunvane.radiation.fit.Comparison;
import org.sunvane.radiation.fit.Fit;
import org.sunvane.radiation.fit.PooledComparison;
import org.sunvane.radiation.fit.Trial;

/** A pooled calibration: its coefficients, and its errors at each station when that is left out. */
record PoolReport(Pool pool, List<StationResult> stations, Settings settings, Findings findings) {
    private record Model(PooledComparison comparison, PooledComparison.Entry entry) {
        Fit fit() {
            return entry.fit();
        }
    }

    void addSummary(Progress progress) {
        for (Step step : pool.steps()) {
            progress.task("Pooling " + Wording.values(step));
            PooledComparison comparison = pool.at(step, progress);
            reportFailures(comparison);
            Optional<PooledComparison.Entry> best = comparison.ranked().stream().findFirst();
            best.ifPresentOrElse(
                    entry -> reportBest(entry, comparison),
                    () -> findings.add(Problem.warning(
                            RadiationCodes.NOT_RANKED,
                            settings.place(RadiationKeys.POOLED),
                            "No model of radiation can be fitted and tested at every station on " + Wording.values(step)
                                    + ". Pool stations that record the same variables.")));
            best.filter(any -> step == pool.steps().get(0))
                    .ifPresent(entry -> findings.add(Figure.of("pooled_rmse", "Pooled RMSE", entry.rmse(), Wording.UNIT)
                            .withDigits(3)
                            .withNote(entry.fit().name() + ", at stations left out")));
        }
    }

    void addDetails(Progress progress) {
        List<Model> models = pool.steps().stream()
                .map(step -> pool.at(step, progress))
                .flatMap(comparison -> comparison.entries().stream().map(entry -> new Model(comparison, entry)))
                .toList();
        if (models.isEmpty()) {
            return;
        }
        models.stream()
                .filter(model -> model.entry.isRanked())
                .findFirst()
                .map(this::chart)
                .ifPresent(findings::add);
        Table.Builder<Model> table = Table.of("pooled", "One calibration for all stations, best first", models)
                .note(
                        "Fitted to the points of all stations alike. The error is the root mean square over the stations, each predicted by a fit to the others.")
                .text("model", model -> model.fit().name())
                .text("step", model -> Types.word(model.comparison.step()))
                .number(
                        "rank",
                        "",
                        model -> model.entry.isRanked()
                                ? model.comparison.entries().indexOf(model.entry) + 1
                                : Double.NaN)
                .number("left_out_rmse", Wording.UNIT, 4, model -> model.entry.rmse())
                .heading("RMSE at stations left out");
        findings.add(CoefficientColumns.add(table, models, Model::fit, false).build());
        findings.add(byStation(models));
    }

    private void reportBest(PooledComparison.Entry best, PooledComparison comparison) {
        int worst = IntStream.range(0, stations.size())
                .boxed()
                .max(Comparator.comparingDouble(
                        station -> best.leftOut().get(station).sharedRmse()))
                .orElseThrow();
        Trial there = best.leftOut().get(worst).trial();
        findings.say("Pooled over " + stations.size() + " stations, "
                + best.fit().name() + " predicts " + Wording.values(comparison.step())
                + (comparison.ranked().size() > 1
                        ? " best of " + comparison.ranked().size() + " models,"
                        : "")
                + " with an RMSE of " + Wording.amount(best.rmse(), Wording.UNIT)
                + " at a station that its fit has not seen. It does worst at "
                + stations.get(worst).source().name() + ", with "
                + Wording.amount(best.leftOut().get(worst).sharedRmse(), Wording.UNIT)
                + " and a bias of " + Wording.amount(there.score().mbe(), Wording.UNIT) + ".");
    }

    private void reportFailures(PooledComparison comparison) {
        Map<String, List<Comparison.Failure>> byReason = comparison.failures().stream()
                .collect(Collectors.groupingBy(
                        failure -> failure.reason().message(), LinkedHashMap::new, Collectors.toList()));
        byReason.forEach((reason, failures) -> findings.add(pool.models()
                .notice(
                        failures.get(0).reason().code(),
                        failures.get(0).model().name(),
                        Names.and(failures.stream()
                                        .map(failure -> failure.model().name())
                                        .toList()) + " cannot be pooled. " + reason)));
    }

    private Chart chart(Model best) {
        List<Chart.Values> bars = List.of(
                new Chart.Values(
                        "fitted to the other stations",
                        best.entry.leftOut().stream()
                                .mapToDouble(entry -> entry.trial().score().rmse())
                                .toArray()),
                new Chart.Values(
                        "fitted to its own other years",
                        IntStream.range(0, stations.size())
                                .mapToDouble(station -> ownError(best, station))
                                .toArray()));
        return new Chart.Categories(
                "Pooled " + best.fit().name() + " at each station, " + Wording.values(best.comparison.step()),
                "The difference is what a station's own measurements are worth.",
                Chart.Categories.Layout.ROWS,
                stations.stream().map(station -> station.source().name()).toList(),
                Axis.linear("RMSE", Wording.UNIT),
                bars);
    }

    private Table byStation(List<Model> models) {
        record Row(Model model, int station) {
            Trial trial() {
                return model.entry.leftOut().get(station).trial();
            }
        }
        List<Row> rows = models.stream()
                .flatMap(model -> IntStream.range(0, stations.size()).mapToObj(station -> new Row(model, station)))
                .toList();
        Table.Builder<Row> table = Table.of("left_out", "Each station left out of the pool", rows)
                .note(
                        "The coefficients are those of the other stations. Beside their errors stands that of the station's own calibration on unseen data.")
                .text("model", row -> row.trial().name())
                .text("step", row -> Types.word(row.trial().step()))
                .text("site", row -> stations.get(row.station).source().name())
                .number("n", "", row -> row.trial().points().size())
                .heading("Points")
                .number("rmse", "", 4, row -> row.trial().score().rmse())
                .heading("RMSE")
                .number("mbe", "", 3, row -> row.trial().score().mbe())
                .heading("Bias")
                .number("own_cv_rmse", "", 4, row -> ownError(row.model, row.station))
                .heading("RMSE of its own")
                .text("unit", row -> Wording.unit(row.trial()));
        return CoefficientColumns.add(table, rows, row -> row.trial().fit(), false)
                .build();
    }

    /** On points of the kind that was pooled; NaN if the station has no calibration of its own at that step. */
    private double ownError(Model model, int station) {
        return stations.get(station)
                .trial(model.comparison.step(), model.fit().name())
                .map(trial -> trial.alike().rmse())
                .orElse(Double.NaN);
    }
}
