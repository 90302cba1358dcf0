package org.sunvane.radiation.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.sunvane.radiation.model.Formula;
import org.sunvane.radiation.model.Predictor;
import org.sunvane.radiation.station.Points;

/**
 * A model's errors at points that its fit has not seen.
 *
 * @param errors predicted less measured, in the unit that the model is scored in; NaN where the other points did not
 *     decide the coefficients
 */
public record Validation(Scheme scheme, Points points, double[] errors) {
    /** What is left out of each fit. */
    public enum Scheme {
        YEAR,
        MONTH,
        POINT
    }

    /**
     * Refitting a nonlinear model costs points times folds. Past this many, which is 23 years of days, each fold takes
     * one Gauss-Newton step from the whole fit, whose error shrinks as folds multiply.
     */
    static final long MAX_REFITTED = 200_000;

    private static final int MONTHS = 12;

    /** Leaves out a year at a time if every fit then keeps twelve months; failing that a month, or else a point. */
    static Validation of(Regression whole, double[] coefficients, long maxRefitted) {
        Points points = whole.points();
        Scheme scheme =
                hasYears(points) ? Scheme.YEAR : edges(points, Scheme.MONTH).length > 3 ? Scheme.MONTH : Scheme.POINT;
        int[] edges = edges(points, scheme);
        int folds = edges.length - 1;
        Linearization linearization = whole.linearize(coefficients);
        List<QrFactor> others = allButEach(linearization, edges);
        boolean affordable = (long) folds * points.size() <= maxRefitted;
        boolean stepServes = whole.formula().unknowns() == 0 || whole.isDirect(coefficients) || !affordable;
        double[] errors = new double[points.size()];
        for (int fold = 0; fold < folds; fold++) {
            whole.progress().checkCancelled();
            int from = edges[fold];
            int to = edges[fold + 1];
            Optional<double[]> refitted = linearization
                    .solve(others.get(fold))
                    .map(stepped -> stepServes && whole.admits(stepped)
                            ? stepped
                            : whole.on(points.without(from, to)).refit(stepped, coefficients));
            fill(errors, from, whole.formula(), points.slice(from, to), refitted);
        }
        return new Validation(scheme, points, errors);
    }

    /** Fits the long-term means of all years but one, and predicts the months of that year. */
    static Optional<Validation> ofLongTerm(Regression whole, double[] coefficients, Points months) {
        if (!hasYears(months)) {
            return Optional.empty();
        }
        int[] edges = edges(months, Scheme.YEAR);
        double[] errors = new double[months.size()];
        for (int fold = 0; fold + 1 < edges.length; fold++) {
            Regression rest =
                    whole.on(months.without(edges[fold], edges[fold + 1]).longTerm());
            Linearization linearization = rest.linearize(coefficients);
            Optional<double[]> refitted = linearization
                    .solve(linearization.factor())
                    .map(stepped -> rest.isDirect(coefficients) && rest.admits(stepped)
                            ? stepped
                            : rest.refit(stepped, coefficients));
            fill(errors, edges[fold], whole.formula(), months.slice(edges[fold], edges[fold + 1]), refitted);
        }
        return Optional.of(new Validation(Scheme.YEAR, months, errors));
    }

    /** NaN if any point could not be predicted. */
    public double rmse() {
        return Score.rms(errors);
    }

    /** The periods that were predicted. */
    BitSet periods() {
        BitSet periods = new BitSet();
        IntStream.range(0, points.size()).map(points::period).forEach(periods::set);
        return periods;
    }

    double rmse(BitSet periods) {
        return Score.rms(IntStream.range(0, errors.length)
                .filter(point -> periods.get(points.period(point)))
                .mapToDouble(point -> errors[point])
                .toArray());
    }

    /**
     * Half the width, in clearness, of the interval that held the given share of these errors. With too few errors to
     * count that off, they are taken as normal. NaN if there is no such interval.
     */
    public double halfWidth(double level) {
        double[] top = points.values(Predictor.EXTRATERRESTRIAL);
        double[] sizes = IntStream.range(0, errors.length)
                .mapToDouble(point -> Math.abs(errors[point]) / top[point])
                .sorted()
                .toArray();
        double spread = Score.rms(sizes);
        int rank = (int) Math.ceil(level * (sizes.length + 1));
        if (!Double.isFinite(spread)) {
            return Double.NaN;
        }
        return rank <= sizes.length
                ? sizes[rank - 1]
                : spread * new TDistribution(sizes.length).inverseCumulativeProbability((1 + level) / 2);
    }

    private static void fill(
            double[] errors, int from, Formula formula, Points unseen, Optional<double[]> coefficients) {
        double[] measured = unseen.measured(formula.target().scored());
        Optional<double[]> predicted = coefficients.map(new Evaluator(formula, unseen)::predict);
        for (int i = 0; i < measured.length; i++) {
            errors[from + i] = predicted.isPresent() ? predicted.get()[i] - measured[i] : Double.NaN;
        }
    }

    /** For each fold, the problem of all the others: what comes before it joined to what comes after. */
    private static List<QrFactor> allButEach(Linearization linearization, int[] edges) {
        List<QrFactor> parts = IntStream.range(0, edges.length - 1)
                .mapToObj(fold -> linearization.factor(edges[fold], edges[fold + 1]))
                .toList();
        List<QrFactor> others = new ArrayList<>();
        QrFactor before = linearization.factor(0, 0);
        for (QrFactor part : parts) {
            others.add(before);
            before = before.with(part);
        }
        QrFactor after = linearization.factor(0, 0);
        for (int fold = parts.size() - 1; fold >= 0; fold--) {
            others.set(fold, others.get(fold).with(after));
            after = after.with(parts.get(fold));
        }
        return others;
    }

    private static boolean hasYears(Points points) {
        int[] months = edges(points, Scheme.MONTH);
        int[] years = edges(points, Scheme.YEAR);
        int fullest = IntStream.range(1, years.length)
                .map(i -> Arrays.binarySearch(months, years[i]) - Arrays.binarySearch(months, years[i - 1]))
                .max()
                .orElse(0);
        return months.length - 1 - fullest >= MONTHS;
    }

    /** The first point of each fold, and then the number of points. */
    private static int[] edges(Points points, Scheme scheme) {
        IntUnaryOperator fold = switch (scheme) {
            case YEAR -> points::year;
            case MONTH -> point -> MONTHS * points.year(point) + points.month(point);
            case POINT -> point -> point;
        };
        return IntStream.rangeClosed(0, points.size())
                .filter(i -> i == 0 || i == points.size() || fold.applyAsInt(i) != fold.applyAsInt(i - 1))
                .toArray();
    }
}
