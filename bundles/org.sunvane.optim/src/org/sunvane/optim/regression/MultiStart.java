package org.sunvane.optim.regression;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunvane.core.run.Progress;

/**
 * Fits an equation with no initial guess: Levenberg-Marquardt from the most promising of many starts. These come from a
 * fixed seed, so the result is deterministic. It need not be the global optimum.
 */
public final class MultiStart {
    /**
     * @param agreeing how many of the descents ended at this optimum; a single one suggests that there may be better ones
     * @param evaluations passes over the points
     */
    public record Optimum(double[] parameters, int agreeing, int descents, long evaluations) {}

    private record Candidate(double[] at, double cost) {}

    private static final int MAX_POINTS = 300;
    private static final int DRAWS_PER_PARAMETER = 500;
    private static final int DESCENTS_PER_PARAMETER = 10;
    private static final int REFINEMENTS = 30;
    private static final long SEED = 1;

    /** A parameter with no bounds is first taken to lie within so many powers of ten of 1. */
    private static final double DECADES = 6;

    /** Costs within this share belong to one optimum. */
    private static final double SAME = 1e-5;

    private final EquationFit problem;
    private final EquationFit sample;
    private final Limits limits;
    private final Progress progress;
    private final RandomGenerator random = new SplittableRandom(SEED);
    private long evaluations;

    private MultiStart(EquationFit problem, Progress progress) {
        this.problem = problem;
        this.progress = progress;
        sample = problem.thinned(MAX_POINTS);
        limits = problem.limits();
    }

    /**
     * Empty if the equation had no value at any start.
     *
     * @param guess a value within its limits for each parameter, or NaN where there is none. Other starts are tried too.
     */
    public static Optional<Optimum> fit(EquationFit problem, double[] guess, Progress progress) {
        return new MultiStart(problem, progress).search(guess);
    }

    private Optional<Optimum> search(double[] guess) {
        double[] none = new double[guess.length];
        Arrays.fill(none, Double.NaN);
        List<Candidate> ends = Stream.of(guess, none)
                .limit(Arrays.equals(guess, none) ? 1 : 2)
                .flatMap(known -> starts(known).stream())
                .map(start -> descend(sample, start.at()))
                .sorted(Comparator.comparingDouble(Candidate::cost))
                .toList();
        double scale = LeastSquares.sumOfSquares(sample.observed());
        int agreeing = (int) ends.stream()
                .filter(end -> end.cost() <= ends.get(0).cost() * (1 + SAME) + 1e-20 * scale)
                .count();
        return ends.stream()
                .filter(end -> Double.isFinite(evaluate(problem, end.at()).cost()))
                .findFirst()
                .map(end -> refine(descend(problem, end.at())))
                .map(best -> new Optimum(best, agreeing, ends.size(), evaluations));
    }

    /** The cheapest draws, and as many others: the cheapest are often those at which a term vanishes. */
    private List<Candidate> starts(double[] known) {
        int unknown = (int)
                Arrays.stream(limits.free()).filter(i -> Double.isNaN(known[i])).count();
        List<Candidate> drawn = Stream.generate(() -> draw(known))
                .limit(Math.max(1, DRAWS_PER_PARAMETER * unknown))
                .map(at -> evaluate(sample, at))
                .filter(start -> Double.isFinite(start.cost()))
                .sorted(Comparator.comparingDouble(Candidate::cost))
                .toList();
        int half = Math.max(1, DESCENTS_PER_PARAMETER * unknown);
        int stride = Math.max(1, drawn.size() / (2 * half));
        return IntStream.range(0, 2 * half)
                .map(k -> k < half ? k : half + (k - half) * stride)
                .filter(k -> k < drawn.size())
                .mapToObj(drawn::get)
                .toList();
    }

    /** Each draw has its own spread of magnitudes, so that some keep all parameters moderate and others do not. */
    private double[] draw(double[] known) {
        double decades = DECADES * random.nextDouble();
        double[] at = new double[known.length];
        Arrays.setAll(
                at,
                i -> Double.isNaN(known[i])
                        ? limits.clip(i, draw(limits.lower()[i], limits.upper()[i], decades))
                        : known[i]);
        return at;
    }

    /** Evenly between two bounds or of any order of magnitude, and more often positive than not. */
    private double draw(double lower, double upper, double decades) {
        if (Double.isFinite(upper - lower) && random.nextBoolean()) {
            return lower + (upper - lower) * random.nextDouble();
        }
        double size = Double.isFinite(upper - lower)
                ? Math.min(upper - lower, Math.max(-lower, upper))
                        * StrictMath.pow(10, -2 * decades * random.nextDouble())
                : StrictMath.pow(10, decades * (2 * random.nextDouble() - 1));
        if (lower >= 0 || upper <= 0) {
            return lower >= 0 ? lower + size : upper - size;
        }
        return random.nextInt(4) == 0 ? -size : size;
    }

    private Candidate evaluate(EquationFit on, double[] at) {
        progress.checkCancelled();
        evaluations++;
        return new Candidate(at, on.cost(at));
    }

    private Candidate descend(EquationFit on, double[] start) {
        BoundedLevenbergMarquardt descent = new BoundedLevenbergMarquardt(on, limits);
        double[] end = descent.from(start);
        evaluations += descent.evaluations();
        return evaluate(on, end);
    }

    /** Gauss-Newton steps, since the cost is flat to rounding well before the parameters have settled. */
    private double[] refine(Candidate near) {
        double[] at = near.at();
        double last = Double.POSITIVE_INFINITY;
        for (int round = 0; round < REFINEMENTS; round++) {
            double[][] derivatives = new double[at.length][problem.size()];
            double[] residuals = problem.residuals(at, derivatives);
            int[] moving = limits.moving(at, derivatives, residuals);
            Optional<Sensitivity> sensitivity = Sensitivity.of(derivatives, moving);
            double explained = sensitivity
                    .map(found -> LeastSquares.sumOfSquares(found.basis().preMultiply(residuals)))
                    .orElse(Double.NaN);
            if (!(explained < last)) {
                break;
            }
            last = explained;
            double[] step = sensitivity.orElseThrow().step(residuals);
            double[] next = at.clone();
            for (int i = 0; i < moving.length; i++) {
                next[moving[i]] = limits.clip(moving[i], at[moving[i]] + step[i]);
            }
            if (!(evaluate(problem, next).cost() <= near.cost() * (1 + 1e-11))) {
                break;
            }
            at = next;
        }
        return at;
    }
}
