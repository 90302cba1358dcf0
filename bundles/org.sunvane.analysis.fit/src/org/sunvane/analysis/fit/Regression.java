package org.sunvane.analysis.fit;

import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sunvane.analysis.model.GeneralFormula;
import org.sunvane.analysis.model.ModelCodes;
import org.sunvane.analysis.optimizer.FittingCodes;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Labelled;
import org.sunvane.core.settings.Range;
import org.sunvane.core.settings.Settings;
import org.sunvane.optim.regression.Equation;
import org.sunvane.optim.regression.EquationFit;
import org.sunvane.optim.regression.Limits;
import org.sunvane.optim.regression.Operator;

/**
 * A study's formula joined to its data.
 *
 * @param parameters the names that are not variables, in the formula's order
 * @param problem whose residuals are logarithmic or weighted, as the study asks
 */
record Regression(
        FitKeys.Model model, Observations data, List<String> parameters, EquationFit problem, boolean logarithmic) {
    static Regression of(Observations data, Settings settings) {
        FitKeys.Model model = settings.get(FitKeys.MODEL);
        List<String> parameters = model.names().stream()
                .filter(name -> data.variable(name).isEmpty())
                .toList();
        if (parameters.size() > GeneralFormula.MAX_PARAMETERS) {
            throw Problem.error(
                            ModelCodes.FORMULA_TOO_LARGE,
                            settings.place(FitKeys.MODEL),
                            "The formula has " + parameters.size() + " parameters, and the limit is "
                                    + GeneralFormula.MAX_PARAMETERS + ". Shorten it.")
                    .stop();
        }
        List<Range> ranges = parameters.stream()
                .map(name -> model.bound(name)
                        .map(Labelled::value)
                        .orElse(Range.of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)))
                .toList();
        Limits limits = new Limits(
                ranges.stream().mapToDouble(Range::low).toArray(),
                ranges.stream().mapToDouble(Range::high).toArray());
        if (data.size() <= limits.free().length) {
            throw Problem.error(
                            FittingCodes.TOO_FEW_POINTS,
                            settings.place(FitKeys.DATA),
                            "There are " + Numbers.count(data.size(), "complete row") + " for "
                                    + Numbers.count(limits.free().length, "parameter")
                                    + ", and a fit needs more rows than parameters. Add rows, or hold parameters fixed under bounds.")
                    .stop();
        }
        boolean logarithmic = settings.get(FitKeys.ERRORS) == FitKeys.Errors.LOGARITHMIC;
        if (logarithmic) {
            requirePositive(data, data.y(), "has no logarithm. Remove the row, or set errors = absolute.");
        }
        data.sigma()
                .ifPresent(sigma ->
                        requirePositive(data, sigma, "is no standard deviation. Correct it, or leave the cell blank."));
        Equation formula = compile(
                model,
                parameters,
                data.size(),
                name -> data.variable(name).orElseThrow().values());
        BitSet undefined = formula.undefined();
        if (!undefined.isEmpty()) {
            throw Problem.error(
                            FitCodes.UNDEFINED_ROW,
                            data.rows().get(undefined.nextSetBit(0)),
                            "The formula has no value at " + Numbers.count(undefined.cardinality(), "row")
                                    + ", starting here, whatever its parameters. Look for a division by zero, or a logarithm, root or power of a negative number; or remove the rows.")
                    .stop();
        }
        double[] observed =
                scaled(new Equation.Known(data.y().values()), data, logarithmic).values(new double[0]);
        return new Regression(
                model,
                data,
                parameters,
                new EquationFit(scaled(formula, data, logarithmic), observed, limits),
                logarithmic);
    }

    /** The formula for y at the rows of the data. */
    Equation formula() {
        return compile(
                model,
                parameters,
                data.size(),
                name -> data.variable(name).orElseThrow().values());
    }

    /** A formula of one variable, at other values of that. */
    Equation formulaAt(double[] values) {
        return compile(model, parameters, values.length, name -> values);
    }

    /** Whether the residuals are those of y itself. */
    boolean isPlain() {
        return !logarithmic && data.sigma().isEmpty();
    }

    /** The unit of the residuals. */
    String unit() {
        return isPlain() ? data.y().unit() : "";
    }

    /** What the residuals are of, in words. */
    String measure() {
        return logarithmic ? "ln " + data.y().label() : data.y().label() + (isPlain() ? "" : " over sigma");
    }

    double[] residuals(double[] at) {
        return problem.residuals(at, new double[at.length][data.size()]);
    }

    /** R², with the residuals' own weights. */
    double determination(double[] at) {
        return problem.determination(
                at, row -> data.sigma().map(sigma -> 1 / sigma.values()[row]).orElse(1.0));
    }

    private static Equation compile(
            FitKeys.Model model, List<String> parameters, int points, Function<String, double[]> variables) {
        return model.formula()
                .equation(
                        points,
                        name -> parameters.contains(name)
                                ? model.bound(name)
                                        .map(Labelled::value)
                                        .filter(Range::isSingle)
                                        .map(fixed -> Equation.constant(fixed.low(), points))
                                        .orElse(new Equation.Unknown(parameters.indexOf(name), points))
                                : new Equation.Known(variables.apply(name)));
    }

    private static Equation scaled(Equation y, Observations data, boolean logarithmic) {
        return logarithmic
                ? Equation.of(Operator.LN, List.of(y))
                : data.sigma()
                        .map(sigma -> Equation.of(Operator.DIVIDE, List.of(y, new Equation.Known(sigma.values()))))
                        .orElse(y);
    }

    private static void requirePositive(Observations data, Observations.Quantity quantity, String otherwise) {
        IntStream.range(0, data.size())
                .filter(row -> quantity.values()[row] <= 0)
                .findFirst()
                .ifPresent(row -> {
                    throw Problem.error(
                                    FitCodes.UNDEFINED_ROW,
                                    data.rows().get(row),
                                    "A " + quantity.name() + " of " + Numbers.show(quantity.values()[row]) + " "
                                            + otherwise)
                            .stop();
                });
    }
}
