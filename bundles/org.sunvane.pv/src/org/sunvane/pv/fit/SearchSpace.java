package org.sunvane.pv.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.sunvane.core.optimize.Box;
import org.sunvane.core.settings.Range;
import org.sunvane.pv.Cell;
import org.sunvane.pv.Conditions;
import org.sunvane.pv.Diode;
import org.sunvane.pv.circuit.Circuit;
import org.sunvane.pv.circuit.Exponential;

/**
 * A fit as a general optimizer sees it, and as the literature poses it: a box over the model's parameters, on linear
 * scales in amperes and ohms, with the root mean square error as the cost.
 */
public final class SearchSpace {
    /** A box must be finite. A shunt of this many chord resistances carries 0.01 % of the current. */
    private static final double MAX_SHUNT = 1e4;

    private final FitProblem problem;
    private final int diodes;
    private final int size;
    private final boolean noShunt;
    private final double thermalVoltage;
    private final double[] voltage;
    private final double[] current;

    public SearchSpace(FitProblem problem) {
        this.problem = problem;
        diodes = problem.model().diodes();
        size = problem.model().parameters().size();
        noShunt = problem.bounds().of(Parameter.RSH).low() == Double.POSITIVE_INFINITY;
        thermalVoltage = Conditions.thermalVoltage(problem.temperature());
        voltage = new double[problem.curve().size()];
        current = new double[voltage.length];
        for (int k = 0; k < voltage.length; k++) {
            voltage[k] = problem.cellVoltage(k);
            current[k] = problem.cellCurrent(k);
        }
    }

    /** The coordinates are {@link DiodeModel#parameters}: Iph, then I0 and n of each diode, Rs and Rsh. */
    public Box box() {
        double[] lower = new double[size];
        double[] upper = new double[size];
        for (int i = 0; i < size; i++) {
            Range range = problem.bounds().of(problem.model().parameters().get(i));
            lower[i] = range.low();
            upper[i] = range.high();
        }
        if (Double.isInfinite(upper[size - 1])) {
            double largest = MAX_SHUNT * problem.chordResistance();
            lower[size - 1] = noShunt ? largest : lower[size - 1];
            upper[size - 1] = Math.max(largest, lower[size - 1]);
        }
        return new Box(lower, upper);
    }

    /** A new cost function, for one thread. */
    public ToDoubleFunction<double[]> cost() {
        Circuit circuit = new Circuit(diodes);
        double[] misfit = new double[voltage.length];
        double scale = problem.scale(problem.objective());
        return point -> {
            if (!(shunt(point) > 0)) {
                return Double.POSITIVE_INFINITY;
            }
            double squares =
                    problem.objective() == Objective.RESIDUAL ? residual(point, misfit) : solved(point, circuit);
            return scale * Math.sqrt(squares / voltage.length);
        };
    }

    /** The fit at a point, unless its cost is infinite. */
    public Optional<Fit> fit(double[] point, long evaluations) {
        if (!Double.isFinite(cost().applyAsDouble(point))) {
            return Optional.empty();
        }
        List<Diode> found = new ArrayList<>();
        for (int j = 0; j < diodes; j++) {
            found.add(new Diode(point[1 + 2 * j], point[2 + 2 * j]));
        }
        return Optional.of(problem.judge(new Cell(point[0], found, point[size - 2], shunt(point)), evaluations));
    }

    private double shunt(double[] point) {
        return noShunt ? Double.POSITIVE_INFINITY : point[size - 1];
    }

    /** The literature's objective is called some hundred million times in a comparison, so it has a loop of its own. */
    private double residual(double[] point, double[] misfit) {
        double series = point[size - 2];
        double conductance = 1 / shunt(point);
        double photocurrent = point[0];
        for (int k = 0; k < misfit.length; k++) {
            misfit[k] = photocurrent - current[k] - conductance * (voltage[k] + current[k] * series);
        }
        for (int j = 0; j < diodes; j++) {
            double saturation = point[1 + 2 * j];
            double steepness = 1 / (point[2 + 2 * j] * thermalVoltage);
            for (int k = 0; saturation > 0 && k < misfit.length; k++) {
                misfit[k] -= saturation * Exponential.growth(steepness * (voltage[k] + current[k] * series));
            }
        }
        return BoxedQuadratic.dot(misfit, misfit);
    }

    private double solved(double[] point, Circuit circuit) {
        double series = point[size - 2];
        circuit.set(point[0], series, 1 / shunt(point));
        for (int j = 0; j < diodes; j++) {
            circuit.setDiode(j, point[1 + 2 * j], 1 / (point[2 + 2 * j] * thermalVoltage));
        }
        double squares = 0;
        for (int k = 0; k < voltage.length; k++) {
            double error = FitProblem.error(circuit, series, problem.objective(), voltage[k], current[k]);
            squares += error * error;
        }
        return squares;
    }
}
