package org.sunvane.analysis.radiation;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunvane.analysis.report.Months;
import org.sunvane.core.result.Table;
import org.sunvane.core.settings.Types;
import org.sunvane.radiation.Estimate;
import org.sunvane.radiation.Step;
import org.sunvane.radiation.fit.Comparison;
import org.sunvane.radiation.fit.Fit;
import org.sunvane.radiation.fit.Trial;
import org.sunvane.radiation.model.Candidate;

/** The tables about models: their errors, coefficients and ranges. */
record ModelTables(List<StationResult> results) {
    private record Scored(Source source, Comparison.Entry entry, int position) {
        Trial trial() {
            return entry.trial();
        }
    }

    private record Fitted(Source source, Step step, Fit fit) {}

    private record Part(Fitted of, int index) {}

    List<Table> all() {
        List<Scored> scored = results.stream()
                .flatMap(result -> result.comparisons().stream()
                        .flatMap(comparison -> IntStream.range(
                                        0, comparison.entries().size())
                                .mapToObj(i -> new Scored(
                                        result.source(), comparison.entries().get(i), i + 1))))
                .toList();
        List<Fitted> fits = results.stream().flatMap(ModelTables::fits).toList();
        return Stream.of(sites(), models(scored), coefficients(fits), percentages(scored), ranges(fits))
                .filter(table -> table.rows() > 0)
                .toList();
    }

    /** Starts a table, with a column of sites if there are several. */
    static <R> Table.Builder<R> start(
            List<StationResult> results, String id, String title, List<R> rows, Function<R, Source> source) {
        Table.Builder<R> table = Table.of(id, title, rows);
        return results.size() > 1 ? table.text("site", row -> source.apply(row).name()) : table;
    }

    private static Stream<Fitted> fits(StationResult result) {
        if (result.calibration().isPresent()) {
            return result.comparisons().stream()
                    .flatMap(comparison -> comparison.trials().stream())
                    .map(trial -> new Fitted(result.source(), trial.step(), trial.fit()));
        }
        return result.fillings().stream()
                .flatMap(filling -> Stream.concat(Stream.of(filling.models().get(0)), filling.used().stream())
                        .distinct()
                        .map(model -> new Fitted(result.source(), filling.step(), model.fit())));
    }

    private Table sites() {
        record Row(StationResult result, Comparison comparison, Trial best) {
            double usual(ToDoubleFunction<Trial> value) {
                return comparison
                        .trial(Wording.DEFAULT_MODEL)
                        .filter(trial -> trial.fit().coefficients().length == 2)
                        .map(value::applyAsDouble)
                        .orElse(Double.NaN);
            }
        }
        List<Row> rows = results.stream()
                .filter(any -> results.size() > 1)
                .flatMap(result -> result.comparisons().stream()
                        .flatMap(comparison -> comparison.ranked().stream()
                                .limit(1)
                                .map(best -> new Row(result, comparison, best.trial()))))
                .toList();
        return start(
                        results,
                        "sites",
                        "Across the sites",
                        rows,
                        row -> row.result().source())
                .note("The best model at each site and step, beside the Ångström-Prescott line.")
                .number(
                        "latitude",
                        "deg",
                        row -> row.result().source().station().site().latitude())
                .text("step", row -> Types.word(row.comparison().step()))
                .number("n", "", row -> row.best().points().size())
                .heading("Points")
                .number(
                        "mean_radiation",
                        Wording.UNIT,
                        3,
                        row -> Estimate.yearlyMean(
                                row.result().fillings().get(0).values()))
                .heading("Mean radiation")
                .text("best_model", row -> row.best().name())
                .heading("Best model")
                .number("cv_rmse", Wording.UNIT, 3, row -> row.best().unseen().rmse())
                .heading("Cross-validated RMSE")
                .number(
                        "angstrom_a",
                        "",
                        3,
                        row -> row.usual(trial -> trial.fit().coefficients()[0]))
                .heading("Ångström a")
                .number(
                        "angstrom_b",
                        "",
                        3,
                        row -> row.usual(trial -> trial.fit().coefficients()[1]))
                .heading("Ångström b")
                .number(
                        "angstrom_cv_rmse",
                        Wording.UNIT,
                        3,
                        row -> row.usual(trial -> trial.unseen().rmse()))
                .heading("Ångström, cross-validated RMSE")
                .build();
    }

    private Table models(List<Scored> rows) {
        return start(results, "models", "Models, best first", rows, Scored::source)
                .note(
                        "Errors are predicted less measured. r correlates predicted with measured radiation (sunshine, where the unit is h), and r of the fit the"
                                + " quantity fitted on. The cross-validated RMSE is that on what was left out of the fit; for long-term means, one of the twelve"
                                + " is also left out. The rank goes by that RMSE over the points that all ranked models predict.")
                .text("model", row -> row.trial().name())
                .text("step", row -> Types.word(row.trial().step()))
                .number("n", "", row -> row.trial().points().size())
                .heading("Points")
                .number("rmse", "", 4, row -> row.trial().score().rmse())
                .heading("RMSE")
                .number("mbe", "", 3, row -> row.trial().score().mbe())
                .heading("Bias")
                .number("r", "", 4, row -> row.trial().score().r())
                .heading("r")
                .number("cv_rmse", "", 4, row -> row.trial().unseen().rmse())
                .heading("Cross-validated RMSE")
                .text("unit", row -> Wording.unit(row.trial()))
                .number(
                        "rank",
                        "",
                        row -> row.entry().standing() == Comparison.Standing.RANKED ? row.position() : Double.NaN)
                .number("shared_rmse", "", 4, row -> row.entry().sharedRmse())
                .heading("RMSE on shared points")
                .number("mae", "", 4, row -> row.trial().score().mae())
                .heading("MAE")
                .number("r_fit", "", 4, row -> row.trial().score().rFit())
                .heading("r of the fit")
                .text("fitted_on", row -> Types.word(row.trial().fit().formula().target()))
                .text(
                        "left_out",
                        row -> row.trial().fit().formula().unknowns() == 0
                                ? "all"
                                : Types.word(row.trial().unseen().scheme()))
                .number(
                        "cv_month_rmse",
                        "",
                        4,
                        row -> row.trial().step() == Step.CLIMATOLOGY
                                ? row.trial().alike().rmse()
                                : Double.NaN)
                .heading("RMSE of a month left out")
                .text("remark", row -> remark(row.entry()))
                .build();
    }

    private static String remark(Comparison.Entry entry) {
        Trial trial = entry.trial();
        return Stream.of(
                        trial.overfits() ? "overfits" : "",
                        trial.fit().onBound().length > 0 ? "on a bound" : "",
                        trial.undefined() > 0 ? "no value on " + Wording.count(trial.undefined(), trial.step()) : "",
                        switch (entry.standing()) {
                            case RANKED, PARTLY_UNDEFINED -> "";
                            case FEW_SHARED_POINTS -> "shares few points";
                            case NOT_VALIDATED -> "too few points to validate";
                            case PREDICTS_SUNSHINE -> "predicts sunshine";
                        })
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
    }

    private Table coefficients(List<Fitted> fits) {
        return parts("coefficients", "Coefficients", fits, fit -> fit.coefficients().length)
                .note(
                        "Standard errors take the errors as independent; runs of similar days make the true ones larger."
                                + " A coefficient that is given, or on a bound, has none. Copy values from the CSV file: high orders need every digit.")
                .text(
                        "name",
                        row -> row.of()
                                .fit()
                                .formula()
                                .coefficients()
                                .get(row.index())
                                .name())
                .number("value", "", 7, row -> row.of().fit().coefficients()[row.index()])
                .number("standard_error", "", 2, row -> row.of().fit().standardErrors()[row.index()])
                .build();
    }

    private Table ranges(List<Fitted> fits) {
        Function<Part, Candidate.Span> span = row -> row.of().fit().ranges().get(row.index());
        return parts(
                        "ranges",
                        "Where each model holds",
                        fits,
                        fit -> fit.ranges().size())
                .note("The values that its fit has seen. An estimate outside them is flagged.")
                .text("variable", row -> span.apply(row).predictor().symbol())
                .number("low", "", 3, row -> span.apply(row).low())
                .number("high", "", 3, row -> span.apply(row).high())
                .text("unit", row -> span.apply(row).predictor().unit())
                .build();
    }

    private Table.Builder<Part> parts(String id, String title, List<Fitted> fits, ToIntFunction<Fit> count) {
        List<Part> rows = fits.stream()
                .flatMap(one -> IntStream.range(0, count.applyAsInt(one.fit())).mapToObj(i -> new Part(one, i)))
                .toList();
        return start(results, id, title, rows, row -> row.of().source())
                .text("model", row -> row.of().fit().name())
                .text("step", row -> Types.word(row.of().step()));
    }

    private Table percentages(List<Scored> rows) {
        Table.Builder<Scored> table = start(results, "percentages", "Percentage of estimation", rows, Scored::source)
                .note(
                        "100 times estimated over measured, for each calendar month; the worst deviation is the furthest from 100.")
                .text("model", row -> row.trial().name())
                .text("step", row -> Types.word(row.trial().step()))
                .number("worst_deviation", "%", 3, row -> row.trial().score().worstDeviation());
        IntStream.range(0, 12)
                .forEach(month -> table.number(
                        Months.SHORT_NAMES.get(month).toLowerCase(Locale.ROOT),
                        "%",
                        4,
                        row -> row.trial().score().percentages()[month]));
        return table.build();
    }
}
