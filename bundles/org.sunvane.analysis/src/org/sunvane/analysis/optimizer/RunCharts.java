package org.sunvane.analysis.optimizer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sunvane.analysis.report.ChartPoints;
import org.sunvane.core.problem.Names;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Series;
import org.sunvane.optim.Convergence;
import org.sunvane.optim.Runs;

/** Charts that compare optimizers on one problem. */
public final class RunCharts {
    /** So many first evaluations of a long run are blind, and their costs would flatten the rest of the chart. */
    private static final double SCATTERED = 30;

    private RunCharts() {}

    /** The median and the best run of each optimizer, against evaluations on a log scale. */
    public static Chart convergence(String title, Axis cost, List<Runs> optimizers) {
        List<Series> series = new ArrayList<>();
        for (Runs runs : optimizers) {
            series.add(series(runs.label(), Series.Style.LINE, runs.medianConvergence()));
            if (runs.all().size() > 1) {
                series.add(series(runs.label(), Series.Style.DASHED, runs.best().convergence()));
            }
        }
        List<String> bestRuns = optimizers.stream()
                .filter(runs -> runs.all().size() > 1)
                .map(runs -> "run " + runs.best().number() + " of " + runs.all().size() + " for " + runs.label())
                .toList();
        String note = bestRuns.isEmpty()
                ? "The best value so far."
                : "The best value so far: the median over the runs (solid) and the run that ended best (dashed), which is "
                        + Names.and(bestRuns) + ".";
        return new Chart.Xy(title, note, Axis.log("Evaluations", ""), cost, series);
    }

    /** Where each optimizer's runs ended. */
    public static Chart spread(String title, Axis cost, List<Runs> optimizers) {
        return new Chart.Boxes(
                title,
                "Where each run ended. A box holds the middle half of the runs.",
                cost,
                optimizers.stream()
                        .map(runs -> new Chart.Values(
                                runs.label(),
                                Arrays.stream(runs.costs())
                                        .filter(Double::isFinite)
                                        .toArray()))
                        .toList());
    }

    private static Series series(String name, Series.Style style, Convergence curve) {
        int size = curve.best().length;
        double scattered = Math.min(SCATTERED, curve.evaluations()[size - 1] / SCATTERED);
        int from = (int) Arrays.stream(curve.evaluations())
                .filter(count -> count < scattered)
                .count();
        double[] costs =
                Arrays.stream(curve.best(), from, size).map(ChartPoints::finite).toArray();
        return new Series(
                name,
                costs.length == 1 ? Series.Style.POINTS : style,
                Arrays.copyOfRange(curve.evaluations(), from, size),
                costs);
    }
}
