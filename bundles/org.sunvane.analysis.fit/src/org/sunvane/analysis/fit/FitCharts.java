package org.sunvane.analysis.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.sunvane.analysis.optimizer.RunSummary;
import org.sunvane.analysis.report.ChartPoints;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Findings;
import org.sunvane.core.result.Series;
import org.sunvane.core.result.Tone;
import org.sunvane.optim.regression.Equation;

/** The fitted formula over its data, and the residuals. */
final class FitCharts {
    private static final int STEPS = 200;
    private static final int MAX_DOTS = 2000;
    private static final int MAX_RESIDUAL_CHARTS = 6;
    private static final int MIN_FOR_HISTOGRAM = 30;

    private FitCharts() {}

    static void add(Solution solution, Findings findings) {
        Regression regression = solution.regression();
        Observations data = regression.data();
        String thinned =
                data.size() > MAX_DOTS ? " An even sample of " + Numbers.grouped(MAX_DOTS) + " rows is drawn." : "";
        findings.add(data.variables().size() == 1 ? curve(solution, thinned) : parity(solution, thinned));
        double[] residuals = regression.residuals(solution.parameters());
        Axis residual = Axis.linear("Residual in " + regression.measure(), regression.unit());
        data.variables().stream()
                .limit(MAX_RESIDUAL_CHARTS)
                .forEach(variable -> findings.add(new Chart.Xy(
                        "Residuals against " + variable.label(),
                        "Observed less fitted. Noise scatters about zero; a pattern means that the formula misses something."
                                + thinned,
                        variable.axis(),
                        residual,
                        List.of(dots("residuals", variable.values(), residuals)))));
        if (data.size() >= MIN_FOR_HISTOGRAM) {
            findings.add(new Chart.Histogram("Distribution of the residuals", "", residual, residuals));
        }
        if (solution.runs().hasSearches()) {
            RunSummary.addCharts(solution.runs(), Axis.log("RMSE", regression.unit()), findings);
        }
    }

    private static Chart curve(Solution solution, String thinned) {
        Regression regression = solution.regression();
        Observations.Quantity x = regression.data().variables().get(0);
        Observations.Quantity y = regression.data().y();
        DoubleSummaryStatistics span = Arrays.stream(x.values()).summaryStatistics();
        double[] grid = ChartPoints.grid(span.getMin(), span.getMax(), STEPS);
        Equation formula = regression.formulaAt(grid);
        List<Series> series = new ArrayList<>();
        if (solution.runs().optimizers().size() == 1) {
            series.add(Series.line("fitted", grid, drawable(formula.values(solution.parameters()))));
        } else {
            solution.runs()
                    .optimizers()
                    .forEach(runs -> series.add(Series.line(
                            runs.label(),
                            grid,
                            drawable(formula.values(runs.best().point())))));
        }
        for (double[] edge : solution.band(formula)) {
            series.add(Series.dashed("95 % confidence", grid, drawable(edge)).in(Tone.QUIET));
        }
        series.add(dots("observed", x.values(), y.values()).in(Tone.REFERENCE));
        return new Chart.Xy(
                "The fit",
                "The band is that of the curve, not of a new observation." + thinned,
                x.axis(),
                axis(regression, y.label()),
                series);
    }

    private static Chart parity(Solution solution, String thinned) {
        Regression regression = solution.regression();
        Observations.Quantity y = regression.data().y();
        DoubleSummaryStatistics span = Arrays.stream(y.values()).summaryStatistics();
        double[] ends = {span.getMin(), span.getMax()};
        return new Chart.Xy(
                "Observed against fitted",
                thinned.strip(),
                axis(regression, "Fitted " + y.label()),
                axis(regression, "Observed " + y.label()),
                List.of(
                        Series.dashed("1:1", ends, ends).in(Tone.REFERENCE),
                        dots("rows", regression.formula().values(solution.parameters()), y.values())));
    }

    private static Axis axis(Regression regression, String label) {
        return new Axis(
                label, regression.data().y().unit(), regression.logarithmic() ? Axis.Scale.LOG : Axis.Scale.LINEAR);
    }

    private static Series dots(String name, double[] x, double[] y) {
        int[] rows = ChartPoints.evenSample(x.length, MAX_DOTS).toArray();
        return Series.points(
                name,
                Arrays.stream(rows).mapToDouble(row -> x[row]).toArray(),
                Arrays.stream(rows).mapToDouble(row -> y[row]).toArray());
    }

    private static double[] drawable(double[] values) {
        return Arrays.stream(values).map(ChartPoints::finite).toArray();
    }
}
