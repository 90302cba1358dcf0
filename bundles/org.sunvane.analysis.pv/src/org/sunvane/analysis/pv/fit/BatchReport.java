package org.sunvane.analysis.pv.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.result.Figure;
import org.sunvane.core.result.Findings;
import org.sunvane.core.result.Percentiles;
import org.sunvane.core.result.Table;
import org.sunvane.core.settings.Types;
import org.sunvane.pv.fit.Parameter;
import org.sunvane.pv.fit.Status;

/** What a batch shows as a whole: what became of its curves, how the parameters spread, and the worst fits. */
final class BatchReport {
    private static final int WORST_LISTED = 10;
    private static final int WORST_DRAWN = 4;
    /** So few curves are all drawn, and have no distribution worth a chart. */
    private static final int FEW = 8;

    private BatchReport() {}

    /** @param figuresOnly whether the charts and tables may be left out */
    static void add(FitOutcomes outcomes, boolean figuresOnly, Findings findings) {
        List<FitOutcome> curves = outcomes.simplest();
        List<FitOutcome> fitted = curves.stream().filter(FitOutcome::isFitted).toList();
        List<FitOutcome> lit = worstFirst(fitted, false);
        List<FitOutcome> dark = worstFirst(fitted, true);
        Map<Status, Integer> counts = new EnumMap<>(Status.class);
        curves.forEach(outcome -> counts.merge(outcome.status(), 1, Integer::sum));
        // Light and dark errors cannot be pooled, and flawed curves would bend the trends.
        boolean ofDark = lit.isEmpty();
        List<FitOutcome> alike = fitted.stream()
                .filter(outcome -> outcome.sample().dark() == ofDark)
                .toList();
        List<FitOutcome> valid =
                alike.stream().filter(outcome -> outcome.status() == Status.OK).toList();
        List<FitOutcome> typical = valid.isEmpty() ? alike : valid;
        if (typical.isEmpty()) {
            findings.say("The simplest model fits none of the curves; the table of fits has the others.");
            return;
        }
        String which = Numbers.count(
                typical.size(),
                (valid.isEmpty() ? "" : "valid ") + (ofDark ? "dark " : dark.isEmpty() ? "" : "light ") + "curve");
        addSummary(curves.size(), fitted.size(), counts, typical, which, findings);
        if (figuresOnly) {
            return;
        }
        if (!lit.isEmpty()) {
            findings.add(CurveCharts.light(
                    lit.size() > FEW ? "The worst fits" : "I-V curves",
                    "Points are measured and lines fitted.",
                    drawn(lit)));
        }
        if (!dark.isEmpty()) {
            findings.add(CurveCharts.dark(
                    dark.size() > FEW ? "The worst dark fits" : "Dark I-V curves",
                    "Points are measured and lines fitted.",
                    drawn(dark),
                    outcome -> outcome.sample().name()));
        }
        if (typical.size() > FEW) {
            BatchCharts.add(typical, findings);
        }
        findings.add(Table.of("statuses", "What became of the curves", List.copyOf(counts.keySet()))
                .text("status", Types::word)
                .number("curves", "", 7, counts::get)
                .text("meaning", BatchReport::meaning)
                .build());
        findings.add(distributions(typical, which));
        findings.add(worst(lit, dark));
    }

    private static void addSummary(
            int curves,
            int fitted,
            Map<Status, Integer> counts,
            List<FitOutcome> typical,
            String which,
            Findings findings) {
        FitTask task = typical.get(0).task();
        double misfit = percentiles(typical, FitOutcome::misfit).median();
        String measure = task.sample().dark()
                ? "RMS error in ln I is " + Numbers.significant(misfit, 3)
                : "RMSE is " + Numbers.percent(misfit) + " of the largest current";
        findings.say("The " + FitTask.adjective(task.model()) + " model was fitted to "
                + (fitted == curves
                        ? Wording.all(curves)
                        : Numbers.grouped(fitted) + " of " + Numbers.count(curves, "curve"))
                + (typical.size() == curves ? ". The median " : ". Over the " + which + ", the median ") + measure
                + " (the " + Types.word(task.objective())
                + " objective).");
        List<String> others = counts.entrySet().stream()
                .filter(entry -> entry.getKey() != Status.OK)
                .map(entry -> Numbers.grouped(entry.getValue()) + " " + Types.word(entry.getKey()))
                .toList();
        if (!others.isEmpty()) {
            findings.say("Flagged: " + Names.and(others) + ". The table of fits gives the reason for each.");
        }
        if (UncertaintyReport.of(typical.get(0)).isEmpty()) {
            findings.say("The fits have no standard errors or intervals. uncertainty = yes adds them; past "
                    + PvFitKeys.UNCERTAIN_BY_DEFAULT + " curves they are off by default.");
        }
        findings.add(Figure.of("curves_fitted", "Curves fitted", fitted, "")
                .withDigits(7)
                .withNote("of " + Numbers.grouped(curves)));
        findings.add(Figure.of(
                        task.sample().dark() ? "median_log_rmse" : "median_rmse",
                        task.sample().dark() ? "Median error in ln I" : "Median RMSE",
                        percentiles(typical, outcome -> outcome.fit().rms()).median(),
                        task.objective().unit())
                .withDigits(3)
                .withNote(task.label()));
        for (Parameter parameter : List.of(Parameter.N1, Parameter.RS, Parameter.RSH)) {
            findings.add(Figure.of(
                            "median_" + Types.word(parameter),
                            "Median " + parameter.label(),
                            percentiles(typical, parameter).median(),
                            parameter.unit())
                    .withDigits(3)
                    .withNote("for one cell"));
        }
    }

    private static Percentiles percentiles(List<FitOutcome> outcomes, ToDoubleFunction<FitOutcome> value) {
        return Percentiles.of(outcomes.stream().mapToDouble(value).toArray());
    }

    private static Percentiles percentiles(List<FitOutcome> outcomes, Parameter parameter) {
        return percentiles(outcomes, outcome -> parameter.of(outcome.fit().cell()));
    }

    private static List<FitOutcome> worstFirst(List<FitOutcome> fitted, boolean dark) {
        record Judged(FitOutcome outcome, double misfit) {}
        return fitted.stream()
                .filter(outcome -> outcome.sample().dark() == dark)
                .map(outcome -> new Judged(outcome, outcome.misfit()))
                .sorted(Comparator.comparingDouble(Judged::misfit).reversed())
                .map(Judged::outcome)
                .toList();
    }

    private static List<FitOutcome> drawn(List<FitOutcome> worstFirst) {
        return worstFirst.size() > FEW ? worstFirst.subList(0, WORST_DRAWN) : worstFirst;
    }

    private static Table distributions(List<FitOutcome> typical, String which) {
        record Row(String name, String unit, Percentiles spread) {}
        FitTask task = typical.get(0).task();
        List<Row> rows = new ArrayList<>();
        rows.add(new Row(
                task.sample().dark() ? "log_rmse" : "rmse",
                task.objective().unit(),
                percentiles(typical, outcome -> outcome.fit().rms())));
        task.model()
                .parameters()
                .forEach(parameter ->
                        rows.add(new Row(parameter.label(), parameter.unit(), percentiles(typical, parameter))));
        Table.Builder<Row> table = Table.of("distributions", "Spread of the parameters", rows)
                .note("Percentiles over the " + which + " (" + task.label() + ").")
                .text("parameter", Row::name)
                .text("unit", Row::unit);
        for (int percent : Arrays.asList(0, 5, 25, 50, 75, 95, 100)) {
            String name = percent == 0 ? "min" : percent == 100 ? "max" : percent == 50 ? "median" : "p" + percent;
            table.number(name, "", 4, row -> row.spread().at(percent / 100.0))
                    .heading(
                            percent == 0
                                    ? "Minimum"
                                    : percent == 100
                                            ? "Maximum"
                                            : percent == 50 ? "Median" : percent + "th percentile");
        }
        return table.build();
    }

    private static Table worst(List<FitOutcome> lit, List<FitOutcome> dark) {
        List<FitOutcome> rows = new ArrayList<>(lit.subList(0, Math.min(WORST_LISTED, lit.size())));
        rows.addAll(dark.subList(0, Math.min(WORST_LISTED, dark.size())));
        return FitTables.byTask("worst", "The worst fits", rows, FitOutcome::task)
                .note(
                        "The misfit is the RMSE over the largest current, or for a dark curve the RMS error in ln I. To look at one of them, name it under curves.")
                .text("status", row -> Types.word(row.status()))
                .number("misfit", "%", 3, row -> 100 * row.misfit())
                .number("rmse", "A", 4, row -> FitTables.rmse(row.fit()))
                .heading("RMSE")
                .text("reason", FitOutcome::reason)
                .setting(PvFitKeys.CURVES.name(), row -> row.sample().quotedName())
                .build();
    }

    private static String meaning(Status status) {
        return switch (status) {
            case OK -> "Sound, and fitted.";
            case STEPPED -> "Has a step, as from partial shade. Fitted, but left out of the distributions.";
            case PARTIAL -> "Stops before the knee. Fitted, but left out of the distributions.";
            case NIGHT -> "No light to speak of.";
            case EMPTY -> "No points.";
            case TOO_SHORT -> "Too few points for the model.";
            case FAILED -> "No finite error inside the bounds, or values beyond any device.";
        };
    }
}
