package org.sunvane.analysis.pv.fit;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sunvane.analysis.report.ChartPoints;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Findings;
import org.sunvane.core.result.Percentiles;
import org.sunvane.core.result.Series;
import org.sunvane.pv.fit.Parameter;

/** The parameters of a batch: how they are distributed, and how they go with the light, the heat and the time. */
final class BatchCharts {
    private static final int MAX_DOTS = 300;
    private static final int GROUPS = 15;
    private static final int MIN_IN_GROUP = 5;

    /** Something that can stand on an axis, with its value for each curve. */
    private record Measure(String name, Axis axis, double[] values) {
        boolean canShow(int curve) {
            return Double.isFinite(values[curve]) && (axis.scale() != Axis.Scale.LOG || values[curve] > 0);
        }

        int[] shown(int[] curves) {
            return Arrays.stream(curves).filter(this::canShow).toArray();
        }

        double[] at(int[] curves) {
            double[] chosen = new double[curves.length];
            for (int i = 0; i < curves.length; i++) {
                chosen[i] = values[curves[i]];
            }
            return chosen;
        }
    }

    private final List<FitOutcome> curves;
    private final int[] all;
    private final Findings findings;

    private BatchCharts(List<FitOutcome> curves, Findings findings) {
        this.curves = curves;
        this.findings = findings;
        all = IntStream.range(0, curves.size()).toArray();
    }

    static void add(List<FitOutcome> curves, Findings findings) {
        new BatchCharts(curves, findings).add();
    }

    private void add() {
        Measure photocurrent = measure(Parameter.IPH);
        Measure saturation = measure(Parameter.I01);
        Measure ideality = measure(Parameter.N1);
        Measure series = measure(Parameter.RS);
        Measure shunt = measure(Parameter.RSH);
        Measure misfit = measure("the misfit", Axis.log("Misfit", "%"), outcome -> 100 * outcome.misfit());
        List.of(misfit, ideality, saturation, series, shunt).forEach(this::addDistribution);
        List<Measure> usual = List.of(photocurrent, ideality, series, shunt);
        addTrends(
                measure(
                        "irradiance",
                        Axis.linear("Irradiance", "W/m2"),
                        one -> one.sample().irradiance()),
                usual);
        addTrends(
                measure(
                        "temperature",
                        Axis.linear("Temperature", "degC"),
                        one -> one.sample().temperature()),
                List.of(saturation, ideality, series));
        addTrends(measure("time", Axis.time("Time"), BatchCharts::seconds), usual);
    }

    private static double seconds(FitOutcome outcome) {
        return outcome.sample()
                .time()
                .map(time -> (double) time.toEpochSecond(ZoneOffset.UTC))
                .orElse(Double.NaN);
    }

    private Measure measure(Parameter parameter) {
        boolean decades = parameter.isSaturation() || parameter == Parameter.RSH;
        Axis axis = new Axis(parameter.label(), parameter.unit(), decades ? Axis.Scale.LOG : Axis.Scale.LINEAR);
        return measure(
                parameter.label(), axis, outcome -> parameter.of(outcome.fit().cell()));
    }

    private Measure measure(String name, Axis axis, ToDoubleFunction<FitOutcome> value) {
        return new Measure(name, axis, curves.stream().mapToDouble(value).toArray());
    }

    private void addDistribution(Measure measure) {
        double[] sample = measure.at(measure.shown(all));
        if (sample.length > 0) {
            findings.add(new Chart.Histogram(
                    "Distribution of " + measure.name(), offAxis(all.length - sample.length), measure.axis(), sample));
        }
    }

    private void addTrends(Measure x, List<Measure> parameters) {
        int[] ordered = Arrays.stream(x.shown(all))
                .boxed()
                .sorted(Comparator.comparingDouble(curve -> x.values()[curve]))
                .mapToInt(Integer::intValue)
                .toArray();
        if (ordered.length == 0 || x.values()[ordered[0]] == x.values()[ordered[ordered.length - 1]]) {
            return;
        }
        for (Measure y : parameters) {
            int[] shown = y.shown(ordered);
            if (shown.length > 0) {
                findings.add(trend(ordered, shown, x, y));
            }
        }
    }

    private static Chart trend(int[] ordered, int[] shown, Measure x, Measure y) {
        int[] dots = ChartPoints.evenSample(shown.length, MAX_DOTS)
                .map(i -> shown[i])
                .toArray();
        List<Series> series = new ArrayList<>();
        series.add(Series.points("curves", x.at(dots), y.at(dots)));
        int groups = Math.min(GROUPS, ordered.length / MIN_IN_GROUP);
        if (groups > 2) {
            series.add(Series.line("median", medians(x.at(ordered), groups), medians(y.at(ordered), groups)));
        }
        String thinned = dots.length < shown.length
                ? "An even sample of " + dots.length + " curves is drawn; the medians are of all. "
                : "";
        String note = (thinned + offAxis(ordered.length - shown.length)).strip();
        return new Chart.Xy(y.name() + " against " + x.name(), note, x.axis(), y.axis(), series);
    }

    private static double[] medians(double[] values, int groups) {
        return IntStream.range(0, groups)
                .mapToObj(group -> Arrays.copyOfRange(
                        values, group * values.length / groups, (group + 1) * values.length / groups))
                .mapToDouble(members -> Percentiles.of(members).median())
                .map(ChartPoints::finite)
                .toArray();
    }

    private static String offAxis(int count) {
        return count == 0 ? "" : "Not drawn: " + Numbers.count(count, "curve") + " with a value of zero or infinity.";
    }
}
