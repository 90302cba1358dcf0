package org.sunvane.analysis.radiation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Findings;
import org.sunvane.core.result.Series;
import org.sunvane.core.result.Table;
import org.sunvane.core.run.Progress;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;
import org.sunvane.radiation.Step;
import org.sunvane.radiation.fit.Comparison;
import org.sunvane.radiation.fit.Trial;
import org.sunvane.radiation.fit.YearlyFit;

/** Coefficients fitted to each year alone, at each station's finest step. */
record YearlyReport(List<StationResult> stations, Settings settings, Findings findings) {
    /** A year with fewer months is left out of the chart, since the seasons that it lacks move its coefficients. */
    private static final int MIN_MONTHS_DRAWN = 10;

    private record Row(Source source, Step step, YearlyFit year) {}

    void add(Progress progress) {
        List<Row> rows = new ArrayList<>();
        for (StationResult station : stations) {
            Comparison finest = station.comparisons().get(0);
            Calibration calibration = station.calibration().orElseThrow();
            if (finest.step() == Step.CLIMATOLOGY || station.source().typical()) {
                warn(
                        station,
                        "Long-term means and typical years have no years to fit. Give dated records, and a finer step in steps.");
                continue;
            }
            List<Trial> trials = chosen(finest, calibration.models());
            for (Trial trial : trials) {
                List<YearlyFit> years = YearlyFit.of(trial, calibration.effort(progress));
                years.forEach(year -> rows.add(new Row(station.source(), finest.step(), year)));
                reportLeftOut(station, trial, years);
                if (trial == trials.get(0)) {
                    chart(station, trial, years).ifPresent(findings::add);
                }
            }
        }
        if (!rows.isEmpty()) {
            Table.Builder<Row> table = ModelTables.start(
                            stations, "coefficients_by_year", "Coefficients by year", rows, Row::source)
                    .note("Each year is fitted alone. A step in them can mark a change of instrument.")
                    .text("model", row -> row.year.fit().name())
                    .text("step", row -> Types.word(row.step))
                    .text("year", row -> String.valueOf(row.year.year()))
                    .number("months", "", row -> row.year.fit().months().size())
                    .number("n", "", row -> row.year.points())
                    .heading("Points")
                    .number("rmse", "", 4, row -> row.year.score().rmse())
                    .heading("RMSE")
                    .text(
                            "unit",
                            row -> row.year.fit().formula().target().scored().unit());
            findings.add(CoefficientColumns.add(table, rows, row -> row.year.fit(), true)
                    .build());
        }
    }

    /** Those that the study names; or else the Ångström-Prescott line and the best. The line comes first. */
    private static List<Trial> chosen(Comparison comparison, ModelChoice models) {
        List<Trial> fitted = comparison.trials().stream()
                .filter(trial -> trial.fit().formula().unknowns() > 0)
                .toList();
        return Stream.concat(
                        comparison.trial(Wording.DEFAULT_MODEL).stream(),
                        fitted.stream().limit(models.isAutomatic() ? 1 : fitted.size()))
                .distinct()
                .toList();
    }

    private void reportLeftOut(StationResult station, Trial trial, List<YearlyFit> years) {
        List<String> lacking = IntStream.range(0, trial.points().size())
                .map(trial.points()::year)
                .distinct()
                .filter(year -> years.stream().noneMatch(fit -> fit.year() == year))
                .mapToObj(String::valueOf)
                .toList();
        if (!lacking.isEmpty()) {
            warn(
                    station,
                    "The points of " + Names.and(lacking) + " alone do not decide the coefficients of " + trial.name()
                            + ", so it has no row there. Use a finer step or fewer coefficients.");
        }
    }

    private static Optional<Chart> chart(StationResult station, Trial trial, List<YearlyFit> all) {
        List<YearlyFit> years = all.stream()
                .filter(year -> year.fit().months().size() >= MIN_MONTHS_DRAWN)
                .toList();
        if (years.size() < 2) {
            return Optional.empty();
        }
        double[] x = years.stream().mapToDouble(YearlyFit::year).toArray();
        List<String> names = CoefficientColumns.names(trial.fit());
        List<Series> series = new ArrayList<>();
        for (String name : names) {
            int index = names.indexOf(name);
            double whole = trial.fit().coefficients()[index];
            series.add(new Series(
                    name,
                    Series.Style.LINE_AND_POINTS,
                    x,
                    years.stream()
                            .mapToDouble(year -> year.fit().coefficients()[index])
                            .toArray()));
            series.add(Series.dashed(name, new double[] {x[0], x[x.length - 1]}, new double[] {whole, whole}));
        }
        return Optional.of(new Chart.Xy(
                "Coefficients of " + trial.name() + " by year"
                        + station.source().suffix(trial.step()),
                "Dashed lines are the fit to all years."
                        + (years.size() < all.size()
                                ? " Years with fewer than " + MIN_MONTHS_DRAWN + " months are not drawn."
                                : ""),
                Axis.linear("Year", ""),
                Axis.linear("Coefficient", ""),
                series));
    }

    private void warn(StationResult station, String message) {
        findings.add(Problem.warning(
                RadiationCodes.NO_YEARLY_FIT,
                settings.place(RadiationKeys.BY_YEAR),
                station.source().prefix() + message));
    }
}
