package org.sunvane.analysis.fit;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.sunvane.analysis.optimizer.RunTables;
import org.sunvane.core.result.Findings;
import org.sunvane.core.result.Table;
import org.sunvane.optim.Run;
import org.sunvane.optim.Runs;
import org.sunvane.optim.regression.Equation;
import org.sunvane.optim.regression.Inference;
import org.sunvane.optim.regression.InformationCriteria;

/** The tables of a fit. */
final class FitTables {
    // The columns that stand beside those named after a formula's parameters, and after its variables.
    private static final Set<String> BESIDE_PARAMETERS =
            Set.of("parameter", "optimizer", "run", "rmse", "evaluations", "time");
    private static final Set<String> BESIDE_VARIABLES = Set.of("line", "observed", "fitted", "residual", "low", "high");

    private record LabelledRun(String optimizer, Run run) {}

    private FitTables() {}

    static void add(Solution solution, Findings findings) {
        if (!solution.estimates().isEmpty()) {
            findings.add(uncertainty(solution));
            findings.add(correlations(solution));
        }
        findings.add(statistics(solution));
        List<Runs> optimizers = solution.runs().optimizers();
        findings.add(runs(
                        "fits",
                        "The best run of each optimizer",
                        solution,
                        optimizers.stream().map(runs -> new LabelledRun(runs.label(), runs.best())))
                .build());
        if (solution.runs().hasSearches()) {
            RunTables.add(
                    List.of(), List.of(solution.runs()), solution.regression().unit(), findings);
            findings.add(runs(
                            "runs",
                            "Every run",
                            solution,
                            optimizers.stream()
                                    .flatMap(
                                            runs -> runs.all().stream().map(run -> new LabelledRun(runs.label(), run))))
                    .number("time", "s", 3, row -> row.run().seconds())
                    .build());
        }
        findings.add(points(solution));
    }

    private static Table uncertainty(Solution solution) {
        return byParameter("uncertainty", "Parameters, standard errors and 95 % intervals", solution)
                .note("From the formula's slopes at the fit, for independent errors. Fixed parameters have no row.")
                .number("value", "", 7, Inference.Estimate::value)
                .number("standard_error", "", 3, Inference.Estimate::standardError)
                .number("low", "", Inference.Estimate::low)
                .number("high", "", Inference.Estimate::high)
                .build();
    }

    private static Table correlations(Solution solution) {
        Table.Builder<Inference.Estimate> table = byParameter(
                        "correlations", "Correlations between the parameters", solution)
                .note("Near 1 or -1, the data fix only a combination of the two.");
        List<Inference.Estimate> estimates = solution.estimates();
        for (int i = 0; i < estimates.size(); i++) {
            int other = i;
            String name =
                    solution.regression().parameters().get(estimates.get(i).parameter());
            table.number(parameterColumn(name), "", 3, estimate -> estimate.correlations()[other])
                    .heading(name);
        }
        return table.build();
    }

    private static Table.Builder<Inference.Estimate> byParameter(String id, String title, Solution solution) {
        return Table.of(id, title, solution.estimates())
                .text(
                        "parameter",
                        estimate -> solution.regression().parameters().get(estimate.parameter()));
    }

    private static Table statistics(Solution solution) {
        Regression regression = solution.regression();
        int points = regression.data().size();
        int free = regression.problem().limits().free().length;
        double squares = regression.problem().cost(solution.parameters());
        InformationCriteria criteria = new InformationCriteria(solution.best().cost(), points, free);
        return Table.of("statistics", "Goodness of fit", 1)
                .note("Of the residuals in " + regression.measure()
                        + ". Between formulas for the same rows and errors, a lower AICc or BIC is better.")
                .number("points", "", 7, row -> points)
                .number("degrees_of_freedom", "", 7, row -> points - free)
                .number("rss", "", 7, row -> squares)
                .heading("Residual sum of squares")
                .number("residual_sd", regression.unit(), row -> Math.sqrt(squares / (points - free)))
                .heading("Residual standard deviation")
                .number("r_squared", "", 6, row -> regression.determination(solution.parameters()))
                .heading("R²")
                .number("aicc", "", row -> criteria.aicc())
                .heading("AICc")
                .number("bic", "", row -> criteria.bic())
                .heading("BIC")
                .build();
    }

    private static Table.Builder<LabelledRun> runs(
            String id, String title, Solution solution, Stream<LabelledRun> runs) {
        Regression regression = solution.regression();
        Table.Builder<LabelledRun> table = Table.of(id, title, runs.toList())
                .text("optimizer", LabelledRun::optimizer)
                .number("run", "", row -> row.run().number())
                .number("rmse", regression.unit(), 7, row -> row.run().cost())
                .heading("RMSE");
        for (int i = 0; i < regression.parameters().size(); i++) {
            int parameter = i;
            table.number(
                            parameterColumn(regression.parameters().get(i)),
                            "",
                            7,
                            row -> row.run().point()[parameter])
                    .heading(regression.parameters().get(i));
        }
        return table.number("evaluations", "", 7, row -> row.run().evaluations());
    }

    private static Table points(Solution solution) {
        Observations data = solution.regression().data();
        Equation formula = solution.regression().formula();
        double[] fitted = formula.values(solution.parameters());
        double[][] band = solution.band(formula);
        Table.Builder<Integer> table = Table.of("points", "Observed and fitted values", data.size())
                .note(
                        "The residual is observed less fitted. Low and high are the 95 % confidence band of the fitted value.")
                .number("line", "", 7, row -> data.rows().get(row).line());
        data.variables()
                .forEach(variable -> table.number(
                                variableColumn(variable.name()), variable.unit(), row -> variable.values()[row])
                        .heading(variable.label()));
        String unit = data.y().unit();
        return table.number("observed", unit, row -> data.y().values()[row])
                .number("fitted", unit, row -> fitted[row])
                .number("residual", unit, 3, row -> data.y().values()[row] - fitted[row])
                .number("low", unit, row -> band[0][row])
                .number("high", unit, row -> band[1][row])
                .build();
    }

    private static String parameterColumn(String name) {
        return BESIDE_PARAMETERS.contains(name) ? name + " (parameter)" : name;
    }

    private static String variableColumn(String name) {
        return BESIDE_VARIABLES.contains(name) ? name + " (variable)" : name;
    }
}
