package org.sunvane.optim.regression;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresProblem;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;

/**
 * Levenberg-Marquardt within bounds. Merely clipping its steps makes it crawl along a bound, so a run ends when a
 * parameter reaches one, and the next run holds that parameter for as long as the points press it there.
 */
public final class BoundedLevenbergMarquardt {
    private static final int MAX_EVALUATIONS = 400;
    private static final int MAX_RUNS = 20;

    private final LeastSquares problem;
    private final Limits limits;
    private long evaluations;
    private double[] best = {};
    private double least = Double.POSITIVE_INFINITY;

    public BoundedLevenbergMarquardt(LeastSquares problem, Limits limits) {
        this.problem = problem;
        this.limits = limits;
    }

    /** The passes over the points that all descents so far have made. */
    public long evaluations() {
        return evaluations;
    }

    /** The best parameters that it meets on the way from a start inside the limits. */
    public double[] from(double[] start) {
        evaluations++;
        best = start;
        least = problem.cost(start);
        if (!Double.isFinite(least)) {
            return start;
        }
        int[] moving = moving();
        for (int run = 0; run < MAX_RUNS; run++) {
            double before = least;
            boolean finished = run(moving);
            int[] inside = Arrays.stream(moving)
                    .filter(i -> !limits.isOnBound(i, best[i]))
                    .toArray();
            int[] next = inside.length < moving.length ? inside : moving();
            if (Arrays.equals(next, moving) || !finished && least == before) {
                break;
            }
            moving = next;
        }
        return best;
    }

    /** Whether the run ended by itself, and not for want of evaluations or of finite derivatives. */
    private boolean run(int[] moving) {
        if (moving.length == 0) {
            return true;
        }
        double[] held = best;
        LeastSquaresProblem reduced = new LeastSquaresBuilder()
                .start(Arrays.stream(moving).mapToDouble(i -> held[i]).toArray())
                .target(new double[problem.size()])
                .model(point -> evaluate(placed(held, moving, point), moving))
                .parameterValidator(point -> new ArrayRealVector(IntStream.range(0, moving.length)
                        .mapToDouble(i -> limits.clip(moving[i], point.getEntry(i)))
                        .toArray()))
                .checker((iteration, previous, current) -> IntStream.range(0, moving.length)
                        .anyMatch(i ->
                                limits.isOnBound(moving[i], current.getPoint().getEntry(i))))
                .maxEvaluations(MAX_EVALUATIONS)
                .maxIterations(MAX_EVALUATIONS)
                .build();
        try {
            new LevenbergMarquardtOptimizer().optimize(reduced);
            return true;
        } catch (MathIllegalStateException e) {
            return false;
        }
    }

    private Pair<RealVector, RealMatrix> evaluate(double[] at, int[] moving) {
        double[][] derivatives = new double[at.length][problem.size()];
        RealVector errors = new ArrayRealVector(problem.residuals(at, derivatives), false).mapMultiplyToSelf(-1);
        evaluations++;
        double cost = errors.dotProduct(errors);
        if (cost < least) {
            least = cost;
            best = at;
        }
        double[][] used = Arrays.stream(moving).mapToObj(i -> derivatives[i]).toArray(double[][]::new);
        return new Pair<>(errors, new Array2DRowRealMatrix(used, false).transpose());
    }

    private static double[] placed(double[] held, int[] moving, RealVector point) {
        double[] all = held.clone();
        for (int i = 0; i < moving.length; i++) {
            all[moving[i]] = point.getEntry(i);
        }
        return all;
    }

    private int[] moving() {
        evaluations++;
        double[][] derivatives = new double[best.length][problem.size()];
        return limits.moving(best, derivatives, problem.residuals(best, derivatives));
    }
}
