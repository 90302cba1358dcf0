package org.sunvane.optim.regression;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sunvane.core.problem.Require;

/**
 * The least-squares problem of an equation and the values that it is to meet. Any thread may use it.
 *
 * @param observed one for each point of the equation; must not change
 */
public record EquationFit(Equation equation, double[] observed, Limits limits) implements LeastSquares {
    public EquationFit {
        Require.that(equation.size() == observed.length, "An equation needs an observed value at each point");
    }

    @Override
    public int size() {
        return observed.length;
    }

    @Override
    public double cost(double[] parameters) {
        return LeastSquares.sumOfSquares(residuals(equation.values(parameters)));
    }

    @Override
    public double[] residuals(double[] parameters, double[][] derivatives) {
        return residuals(equation.values(parameters, derivatives));
    }

    /** The root mean square of the residuals. */
    public double rmse(double[] parameters) {
        return Math.sqrt(cost(parameters) / size());
    }

    /**
     * R²: the share of the variance about the weighted mean that the equation explains; NaN if there is none.
     *
     * @param weights by which the equation and the observed values have been multiplied at each point
     */
    public double determination(double[] parameters, IntToDoubleFunction weights) {
        double[] weight = IntStream.range(0, size()).mapToDouble(weights).toArray();
        double mean = IntStream.range(0, size())
                        .mapToDouble(i -> weight[i] * observed[i])
                        .sum()
                / LeastSquares.sumOfSquares(weight);
        double total = IntStream.range(0, size())
                .mapToDouble(i -> Math.pow(observed[i] - weight[i] * mean, 2))
                .sum();
        return total > 0 ? 1 - cost(parameters) / total : Double.NaN;
    }

    /** The same on evenly spread points, if there are more than so many. */
    EquationFit thinned(int most) {
        int[] kept = IntStream.range(0, most)
                .map(k -> (int) ((long) k * size() / most))
                .toArray();
        return size() <= most
                ? this
                : new EquationFit(
                        equation.at(kept),
                        Arrays.stream(kept).mapToDouble(k -> observed[k]).toArray(),
                        limits);
    }

    private double[] residuals(double[] fitted) {
        double[] residuals = new double[fitted.length];
        Arrays.setAll(residuals, i -> observed[i] - fitted[i]);
        return residuals;
    }
}
