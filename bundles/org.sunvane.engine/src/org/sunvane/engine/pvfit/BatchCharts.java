package org.sunvane.engine.pvfit;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Findings;
import org.sunvane.core.result.Series;
import org.sunvane.pv.fit.Parameter;

/** The parameters of a batch: how they are distributed, and how they go with the light, the heat and the time. */
final class BatchCharts {
    private static final int MOST_DOTS = 500;
    private static final int GROUPS = 15;
    private static final int LEAST_IN_GROUP = 5;

    /** Something of a fitted curve that can stand on an axis. */
    private record Measure(Axis axis, ToDoubleFunction<Outcome> value) {
        static Measure of(Parameter parameter) {
            boolean decades = parameter.isSaturation() || parameter == Parameter.RSH;
            Axis axis = new Axis(parameter.label(), parameter.unit(), decades ? Axis.Scale.LOG : Axis.Scale.LINEAR);
            return new Measure(axis, outcome -> parameter.of(outcome.fit().cell()));
        }

        boolean canShow(Outcome outcome) {
            double number = value.applyAsDouble(outcome);
            return Double.isFinite(number) && (axis.scale() != Axis.Scale.LOG || number > 0);
        }
    }

    private static final Measure IRRADIANCE = new Measure(
            Axis.linear("Irradiance", "W/m2"), outcome -> outcome.sample().irradiance());
    private static final Measure TEMPERATURE = new Measure(
            Axis.linear("Temperature", "degC"), outcome -> outcome.sample().temperature());
    private static final Measure TIME = new Measure(
            Axis.time("Time"),
            outcome -> outcome.sample()
                    .time()
                    .map(time -> (double) time.toEpochSecond(ZoneOffset.UTC))
                    .orElse(Double.NaN));
    private static final Measure MISFIT = new Measure(Axis.log("Misfit", "%"), outcome -> 100 * outcome.misfit());

    private BatchCharts() {}

    static void add(List<Outcome> curves, Findings findings) {
        for (Measure measure : List.of(
                MISFIT,
                Measure.of(Parameter.N1),
                Measure.of(Parameter.I01),
                Measure.of(Parameter.RS),
                Measure.of(Parameter.RSH))) {
            double[] sample = curves.stream()
                    .filter(measure::canShow)
                    .mapToDouble(measure.value())
                    .toArray();
            if (sample.length > 0) {
                findings.add(new Chart.Histogram(
                        "Distribution of "
                                + (measure == MISFIT
                                        ? "the misfit"
                                        : measure.axis().label()),
                        offAxis(curves.size() - sample.length),
                        measure.axis(),
                        sample));
            }
        }
        addTrends(
                curves,
                IRRADIANCE,
                "irradiance",
                List.of(Parameter.IPH, Parameter.N1, Parameter.RS, Parameter.RSH),
                findings);
        addTrends(curves, TEMPERATURE, "temperature", List.of(Parameter.I01, Parameter.N1, Parameter.RS), findings);
        addTrends(curves, TIME, "time", List.of(Parameter.IPH, Parameter.N1, Parameter.RS, Parameter.RSH), findings);
    }

    private static void addTrends(
            List<Outcome> curves, Measure x, String name, List<Parameter> parameters, Findings findings) {
        List<Outcome> ordered = curves.stream()
                .filter(x::canShow)
                .sorted(Comparator.comparingDouble(x.value()))
                .toList();
        if (ordered.isEmpty()
                || x.value().applyAsDouble(ordered.get(0))
                        == x.value().applyAsDouble(ordered.get(ordered.size() - 1))) {
            return;
        }
        for (Parameter parameter : parameters) {
            Measure y = Measure.of(parameter);
            List<Outcome> shown = ordered.stream().filter(y::canShow).toList();
            if (!shown.isEmpty()) {
                findings.add(trend(parameter.label() + " against " + name, ordered, shown, x, y));
            }
        }
    }

    private static Chart trend(String title, List<Outcome> ordered, List<Outcome> shown, Measure x, Measure y) {
        int count = Math.min(MOST_DOTS, shown.size());
        List<Outcome> dots = IntStream.range(0, count)
                .mapToObj(i -> shown.get((int) ((long) i * shown.size() / count)))
                .toList();
        List<Series> series = new ArrayList<>();
        series.add(Series.points(
                "curves",
                dots.stream().mapToDouble(x.value()).toArray(),
                dots.stream().mapToDouble(y.value()).toArray()));
        int groups = Math.min(GROUPS, ordered.size() / LEAST_IN_GROUP);
        if (groups > 2) {
            series.add(Series.line("median", medians(ordered, groups, x), medians(ordered, groups, y)));
        }
        String thinned =
                count < shown.size() ? "An even sample of " + count + " curves is drawn; the medians are of all. " : "";
        return new Chart.Xy(
                title, (thinned + offAxis(ordered.size() - shown.size())).strip(), x.axis(), y.axis(), series);
    }

    private static double[] medians(List<Outcome> ordered, int groups, Measure measure) {
        return IntStream.range(0, groups)
                .mapToObj(group ->
                        ordered.subList(group * ordered.size() / groups, (group + 1) * ordered.size() / groups))
                .mapToDouble(members -> Spread.of(members, measure.value()).median())
                .map(median -> Double.isFinite(median) ? median : Double.NaN)
                .toArray();
    }

    private static String offAxis(int count) {
        return count == 0
                ? ""
                : "The axis has no room for " + Numbers.count(count, "curve") + " with a value of zero or infinity.";
    }
}
