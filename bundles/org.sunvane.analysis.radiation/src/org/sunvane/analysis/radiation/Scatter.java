package org.sunvane.analysis.radiation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunvane.analysis.report.ChartPoints;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Series;
import org.sunvane.radiation.Element;
import org.sunvane.radiation.fit.Comparison;
import org.sunvane.radiation.fit.Fit;
import org.sunvane.radiation.fit.Trial;
import org.sunvane.radiation.model.Formula;
import org.sunvane.radiation.model.Predictor;
import org.sunvane.radiation.model.Target;
import org.sunvane.radiation.station.Points;

/** The papers' scatter plots: measurements against one predictor, with the curves of the models that use only that. */
enum Scatter {
    SUNSHINE("Clearness against sunshine", Target.CLEARNESS, Predictor.RELATIVE_SUNSHINE, "Relative sunshine N/N0"),
    RANGE("Clearness against the temperature range", Target.CLEARNESS, Predictor.RANGE, "Temperature range dT"),
    DUMAS("Radiation against Dumas's F", Target.RADIATION, Predictor.ACTION, "F = N0 dT"),
    DUMAS_SUNSHINE("Sunshine against Dumas's F", Target.SUNSHINE, Predictor.ACTION, "F = N0 dT");

    private static final int MAX_POINTS = 1000;
    private static final int MAX_CURVES = 6;
    private static final int CURVE_POINTS = 120;

    private final String title;
    private final Target target;
    private final Predictor predictor;
    private final String label;

    Scatter(String title, Target target, Predictor predictor, String label) {
        this.title = title;
        this.target = target;
        this.predictor = predictor;
        this.label = label;
    }

    /** @param suffix ends the title. There is no chart if no model uses just this predictor. */
    Optional<Chart> chart(Source source, Comparison comparison, String suffix) {
        List<Trial> drawable = comparison.trials().stream().filter(this::draws).toList();
        if (drawable.isEmpty()) {
            return Optional.empty();
        }
        Points recorded = source.station()
                .points(comparison.step(), drawable.get(0).fit().formula().needs());
        Points points = recorded.where(point -> recorded.values(Predictor.EXTRATERRESTRIAL)[point] > 0);
        double[] x = points.values(predictor);
        double[] y = target == Target.CLEARNESS ? points.clearness() : points.measured(target.scored());
        List<Series> series = new ArrayList<>(List.of(Series.points("measured", thin(x), thin(y))));
        DoubleSummaryStatistics span = Arrays.stream(x).summaryStatistics();
        double[] grid = ChartPoints.grid(span.getMin(), span.getMax(), CURVE_POINTS);
        selected(drawable, MAX_CURVES)
                .forEach(trial -> series.add(Series.line(trial.name(), grid, curve(trial.fit(), grid))));
        Axis vertical = switch (target) {
            case CLEARNESS -> Axis.linear("Clearness index G/G0", "");
            case RADIATION -> Axis.linear("Global radiation", Wording.UNIT);
            case SUNSHINE -> Axis.linear("Sunshine", Element.SUNSHINE.unit());
        };
        return Optional.of(new Chart.Xy(
                title + suffix, thinning(x.length), Axis.linear(label, predictor.unit()), vertical, series));
    }

    /** The best few, making room for the usual model and for one that overfits. */
    static List<Trial> selected(List<Trial> trials, int most) {
        Stream<Trial> always = Stream.concat(
                trials.stream().filter(trial -> trial.name().equals(Wording.DEFAULT_MODEL)),
                trials.stream().filter(Trial::overfits).limit(1));
        Set<String> kept = Stream.concat(always, trials.stream())
                .map(Trial::name)
                .distinct()
                .limit(most)
                .collect(Collectors.toSet());
        return trials.stream().filter(trial -> kept.contains(trial.name())).toList();
    }

    static double[] thin(double[] values) {
        int stride = stride(values.length);
        return IntStream.range(0, values.length)
                .filter(i -> i % stride == 0)
                .mapToDouble(i -> values[i])
                .toArray();
    }

    static String thinning(int points) {
        return stride(points) == 1 ? "" : "One point in " + stride(points) + " is drawn; the fits use all.";
    }

    private static int stride(int points) {
        return 1 + (points - 1) / MAX_POINTS;
    }

    private boolean draws(Trial trial) {
        Formula formula = trial.fit().formula();
        return formula.target() == target
                && !formula.predictors().isEmpty()
                && formula.predictors().stream()
                        .allMatch(one -> one == predictor || this == RANGE && one == Predictor.ROOT_RANGE);
    }

    /** A curve that leaves the possible values of clearness is broken off there. */
    private double[] curve(Fit fit, double[] grid) {
        return Arrays.stream(grid)
                .map(x ->
                        fit.formula().value(fit.coefficients(), one -> one == Predictor.ROOT_RANGE ? Math.sqrt(x) : x))
                .map(y -> Double.isFinite(y) && (target != Target.CLEARNESS || y >= 0 && y <= 1) ? y : Double.NaN)
                .toArray();
    }
}
