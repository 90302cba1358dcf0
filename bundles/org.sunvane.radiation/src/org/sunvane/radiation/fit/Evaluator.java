package org.sunvane.radiation.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import org.sunvane.radiation.model.Coefficient;
import org.sunvane.radiation.model.Formula;
import org.sunvane.radiation.model.Operation;
import org.sunvane.radiation.model.Predictor;
import org.sunvane.radiation.model.Target;
import org.sunvane.radiation.model.Term;
import org.sunvane.radiation.station.Points;

/**
 * A formula over a set of points, computed a column at a time. Parts that hold no unknown are computed once, and
 * derivatives are exact, by one pass back down the tree. Any thread may use it.
 */
final class Evaluator {
    private sealed interface Node {}

    private record Known(double[] values) implements Node {}

    private record Unknown(int index) implements Node {}

    /** An operation of one operand has it on both sides. */
    private record Branch(Operation operation, Node first, Node second) implements Node {}

    /** A node's values, with those of its operands if it has any. */
    private record Pass(Node node, double[] values, List<Pass> operands) {}

    private final Formula formula;
    private final Points points;
    private final Node root;

    Evaluator(Formula formula, Points points) {
        this.formula = formula;
        this.points = points;
        this.root = compile(formula.term());
    }

    /** The points in daylight at which a formula has a value, as far as can be told without its unknowns. */
    static Points defined(Formula formula, Points points) {
        boolean[] undefined = new boolean[points.size()];
        markUndefined(new Evaluator(formula, points).root, undefined);
        List<Predictor> positive = new ArrayList<>(formula.positive());
        positive.add(Predictor.EXTRATERRESTRIAL);
        for (Predictor predictor : positive) {
            double[] values = points.values(predictor);
            for (int i = 0; i < values.length; i++) {
                undefined[i] |= values[i] <= 0;
            }
        }
        return points.where(point -> !undefined[point]);
    }

    /** The target's value at each point. The array must not change. */
    double[] values(double[] coefficients) {
        return forward(root, coefficients).values();
    }

    /** @param derivatives zeros, {@code [coefficient][point]}, to which the derivatives are added */
    double[] values(double[] coefficients, double[][] derivatives) {
        Pass pass = forward(root, coefficients);
        backward(pass, filled(1), derivatives);
        return pass.values();
    }

    /** Radiation [MJ/m²/d], or sunshine [h], whatever the formula is fitted on. */
    double[] predict(double[] coefficients) {
        double[] values = values(coefficients);
        return formula.target() == Target.CLEARNESS
                ? apply(Operation.MULTIPLY, values, points.values(Predictor.EXTRATERRESTRIAL))
                : values;
    }

    private Node compile(Term term) {
        if (term instanceof Term.Constant constant) {
            return new Known(filled(constant.value()));
        }
        if (term instanceof Predictor predictor) {
            return new Known(points.values(predictor));
        }
        if (term instanceof Coefficient leaf) {
            int index = formula.indexOf(leaf);
            Coefficient coefficient = formula.coefficients().get(index);
            return coefficient.isFixed() ? new Known(filled(coefficient.lower())) : new Unknown(index);
        }
        Term.Applied applied = (Term.Applied) term;
        Node first = compile(applied.operands().get(0));
        Node second =
                applied.operation().arity() > 1 ? compile(applied.operands().get(1)) : first;
        if (first instanceof Known x && second instanceof Known y) {
            return new Known(apply(applied.operation(), x.values(), y.values()));
        }
        if (applied.operation() == Operation.POWER && first instanceof Known base && isPositive(base.values())) {
            // As exp(c ln x), the logarithm is taken once, where x^c and its derivative would take two in every pass.
            Node product = new Branch(
                    Operation.MULTIPLY, new Known(apply(Operation.LN, base.values(), base.values())), second);
            return new Branch(Operation.EXP, product, product);
        }
        return new Branch(applied.operation(), first, second);
    }

    private static boolean isPositive(double[] values) {
        for (double value : values) {
            if (!(value > 0)) {
                return false;
            }
        }
        return true;
    }

    private static void markUndefined(Node node, boolean[] undefined) {
        if (node instanceof Known known) {
            mark(known, value -> !Double.isFinite(value), undefined);
        } else if (node instanceof Branch branch) {
            markUndefined(branch.first(), undefined);
            if (branch.operation().arity() > 1) {
                markUndefined(branch.second(), undefined);
            }
            if (branch.operation() == Operation.DIVIDE && branch.second() instanceof Known divisor) {
                mark(divisor, value -> value == 0, undefined);
            } else if (branch.operation() == Operation.POWER && branch.first() instanceof Known base) {
                mark(base, value -> value < 0, undefined);
            }
        }
    }

    private static void mark(Known known, DoublePredicate unfit, boolean[] undefined) {
        for (int i = 0; i < undefined.length; i++) {
            undefined[i] |= unfit.test(known.values()[i]);
        }
    }

    private Pass forward(Node node, double[] coefficients) {
        if (node instanceof Branch branch) {
            Pass first = forward(branch.first(), coefficients);
            Pass second = branch.operation().arity() > 1 ? forward(branch.second(), coefficients) : first;
            return new Pass(node, apply(branch.operation(), first.values(), second.values()), List.of(first, second));
        }
        double[] values =
                node instanceof Unknown unknown ? filled(coefficients[unknown.index()]) : ((Known) node).values();
        return new Pass(node, values, List.of());
    }

    /** @param slopes the derivative of the whole formula by this node, at each point; overwritten */
    private static void backward(Pass pass, double[] slopes, double[][] derivatives) {
        if (pass.node() instanceof Unknown unknown) {
            double[] sums = derivatives[unknown.index()];
            for (int i = 0; i < sums.length; i++) {
                sums[i] += slopes[i];
            }
        } else if (pass.node() instanceof Branch branch) {
            boolean first = !(branch.first() instanceof Known);
            boolean second = branch.operation().arity() > 1 && !(branch.second() instanceof Known);
            if (first) {
                double[] own = second ? slopes.clone() : slopes;
                backward(pass.operands().get(0), chain(branch.operation(), pass, 0, own), derivatives);
            }
            if (second) {
                backward(pass.operands().get(1), chain(branch.operation(), pass, 1, slopes), derivatives);
            }
        }
    }

    private static double[] chain(Operation operation, Pass pass, int side, double[] slopes) {
        double[] x = pass.operands().get(0).values();
        double[] y = pass.operands().get(1).values();
        double[] values = pass.values();
        for (int i = 0; i < slopes.length; i++) {
            double partial =
                    side == 0 ? operation.byFirst(x[i], y[i], values[i]) : operation.bySecond(x[i], y[i], values[i]);
            // sqrt(a s) does not change with a where s = 0, although the root's own slope is infinite there.
            slopes[i] = partial == 0 || slopes[i] == 0 ? 0 : partial * slopes[i];
        }
        return slopes;
    }

    private static double[] apply(Operation operation, double[] x, double[] y) {
        double[] values = new double[x.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = operation.value(x[i], y[i]);
        }
        return values;
    }

    private double[] filled(double value) {
        double[] values = new double[points.size()];
        Arrays.fill(values, value);
        return values;
    }
}
