package org.sunvane.radiation.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sunvane.core.run.Progress;
import org.sunvane.optim.regression.BoundedLevenbergMarquardt;
import org.sunvane.optim.regression.LeastSquares;
import org.sunvane.optim.regression.Limits;
import org.sunvane.radiation.model.Coefficient;
import org.sunvane.radiation.model.Formula;
import org.sunvane.radiation.model.Target;
import org.sunvane.radiation.station.Points;

/** The least-squares problem of a formula over some points, each of weight 1. Any thread may use it. */
final class Regression implements LeastSquares {
    /** Steps end once they move the fitted values by less than this share of the residuals. */
    private static final double SETTLED = 1e-11;

    /** The same for a fit that serves only to score unseen points. */
    private static final double SETTLED_FOR_SCORING = 1e-5;

    private static final int MAX_STEPS = 25;

    private final Formula formula;
    private final Points points;
    private final Progress progress;
    private final Evaluator evaluator;
    private final double[] observed;

    Regression(Formula formula, Points points, Progress progress) {
        this.formula = formula;
        this.points = points;
        this.progress = progress;
        this.evaluator = new Evaluator(formula, points);
        this.observed = formula.target() == Target.CLEARNESS
                ? points.clearness()
                : points.measured(formula.target().scored());
    }

    Formula formula() {
        return formula;
    }

    Points points() {
        return points;
    }

    Progress progress() {
        return progress;
    }

    Regression on(Points others) {
        return new Regression(formula, others, progress);
    }

    /** The best coefficients: in one step if the formula is linear and no bound interferes. */
    double[] solve(Effort effort) {
        List<Coefficient> coefficients = formula.coefficients();
        double[] start = withStatistics(coefficients.stream()
                .mapToDouble(one -> one.clip(one.start().orElse(0)))
                .toArray());
        if (formula.isLinear()) {
            Linearization linearization = linearize(start, true);
            Optional<double[]> direct = linearization.solve(linearization.factor());
            return direct.isEmpty() || admits(direct.get()) ? direct.orElse(start) : finish(start);
        }
        return finish(formula.needsSearch() ? Starts.find(formula, points, start, effort) : start);
    }

    /** The best coefficients, from a close guess that may break a bound, and from a further one that does not. */
    double[] refit(double[] guess, double[] safe) {
        return gaussNewton(withStatistics(guess), SETTLED_FOR_SCORING).orElseGet(() -> finish(withStatistics(safe)));
    }

    double[] descend(double[] start) {
        return new BoundedLevenbergMarquardt(this, limits(start)).from(start);
    }

    @Override
    public int size() {
        return points.size();
    }

    @Override
    public double cost(double[] coefficients) {
        progress.checkCancelled();
        double[] values = evaluator.values(coefficients);
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += (observed[i] - values[i]) * (observed[i] - values[i]);
        }
        return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
    }

    boolean admits(double[] coefficients) {
        return IntStream.range(0, coefficients.length)
                .allMatch(i -> formula.coefficients().get(i).clip(coefficients[i]) == coefficients[i]);
    }

    /** Whether one step from these coefficients solves the problem of any part of the points, bounds allowing. */
    boolean isDirect(double[] coefficients) {
        return formula.isLinear()
                && IntStream.range(0, coefficients.length).allMatch(i -> {
                    Coefficient one = formula.coefficients().get(i);
                    return one.isFixed()
                            || one.isFree() && coefficients[i] > one.lower() && coefficients[i] < one.upper();
                });
    }

    /** In which the free coefficients move, except those that the points press against a bound. */
    Linearization linearize(double[] about) {
        return linearize(about, false);
    }

    @Override
    public double[] residuals(double[] coefficients, double[][] derivatives) {
        progress.checkCancelled();
        double[] values = evaluator.values(coefficients, derivatives);
        double[] residuals = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            residuals[i] = observed[i] - values[i];
        }
        return residuals;
    }

    private Linearization linearize(double[] about, boolean ignoreBounds) {
        double[][] derivatives = new double[about.length][points.size()];
        double[] residuals = residuals(about, derivatives);
        Limits limits = limits(about);
        int[] moving = ignoreBounds ? limits.free() : limits.moving(about, derivatives, residuals);
        double[][] columns = new double[moving.length + 1][];
        Arrays.setAll(columns, k -> k < moving.length ? derivatives[moving[k]] : residuals);
        return new Linearization(about, moving, columns);
    }

    /** Coefficients that least squares does not decide are held at the given values. */
    private Limits limits(double[] held) {
        double[] lower = held.clone();
        double[] upper = held.clone();
        for (int i = 0; i < held.length; i++) {
            Coefficient one = formula.coefficients().get(i);
            if (one.isFree()) {
                lower[i] = one.lower();
                upper[i] = one.upper();
            }
        }
        return new Limits(lower, upper);
    }

    /** Levenberg-Marquardt judges by the cost, which is flat to rounding well before the coefficients have settled. */
    private double[] finish(double[] start) {
        double[] near = descend(start);
        return gaussNewton(near, SETTLED)
                .filter(settled -> cost(settled) <= cost(near) * (1 + SETTLED))
                .orElse(near);
    }

    /** Gauss-Newton steps, if they converge within the bounds. */
    private Optional<double[]> gaussNewton(double[] start, double tolerance) {
        Optional<double[]> at = Optional.of(start).filter(this::admits);
        for (int step = 0; step < MAX_STEPS && at.isPresent(); step++) {
            Linearization linearization = linearize(at.get());
            QrFactor factor = linearization.factor();
            at = linearization.solve(factor).filter(this::admits);
            if (factor.explainedShare() <= tolerance) {
                return at;
            }
        }
        return Optional.empty();
    }

    private double[] withStatistics(double[] coefficients) {
        double[] values = coefficients.clone();
        for (int i = 0; i < values.length; i++) {
            Coefficient one = formula.coefficients().get(i);
            if (one.statistic().isPresent()) {
                values[i] = one.clip(one.statistic().get().applyAsDouble(observed.clone()));
            }
        }
        return values;
    }
}
