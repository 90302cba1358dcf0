package org.sunvane.pv.fit;

import static org.sunvane.pv.fit.Trial.PHOTOCURRENT;
import static org.sunvane.pv.fit.Trial.SATURATION;
import static org.sunvane.pv.fit.Trial.SERIES;
import static org.sunvane.pv.fit.Trial.SHUNT;
import static org.sunvane.pv.fit.Trial.STEEPNESS;

import org.sunvane.core.settings.Range;
import org.sunvane.pv.circuit.Circuit;
import org.sunvane.pv.circuit.Exponential;

/**
 * Variable projection: for a given Rs and n, finds the best Iph, 1/Rsh and I0 by bounded linear
 * least squares, so the many decades of I0 never have to be searched.
 *
 * <p>The solved current is not linear in them, but close to a current J it is J + f(J) / (1 + Rs g), where f is the
 * misfit of the equation and g the junction's conductance. So the same solve serves every objective.
 */
final class Projection {
    final double[] voltage;
    final double[] lower;
    final double[] upper;

    private final double[] measured;
    private final int diodes;
    private final Circuit circuit;
    private final BoxedQuadratic quadratic;
    private final double[][] columns;
    private final double[] junction;
    /** Each diode's exp(x) - 1 at the top of the curve. Its unknown is its current there, which is well scaled. */
    private final double[] peak;

    private long evaluations;

    Projection(FitProblem problem, int diodes) {
        int points = problem.curve().size();
        this.diodes = diodes;
        voltage = new double[points];
        measured = new double[points];
        for (int k = 0; k < points; k++) {
            voltage[k] = problem.cellVoltage(k);
            measured[k] = problem.cellCurrent(k);
        }
        int size = SATURATION + diodes;
        lower = new double[size];
        upper = new double[size];
        Bounds bounds = problem.bounds();
        limit(PHOTOCURRENT, bounds.of(Parameter.IPH));
        limit(
                SHUNT,
                Range.of(
                        1 / bounds.of(Parameter.RSH).high(),
                        1 / bounds.of(Parameter.RSH).low()));
        for (int j = 0; j < diodes; j++) {
            limit(SATURATION + j, bounds.of(Parameter.saturation(j)));
        }
        circuit = new Circuit(diodes);
        quadratic = new BoxedQuadratic(size);
        columns = new double[size][points];
        junction = new double[points];
        peak = new double[diodes];
    }

    long evaluations() {
        return evaluations;
    }

    /** The start of every fit: the measured currents stand in the equation. */
    Trial measured(Objective objective) {
        Trial trial = new Trial(voltage.length, diodes);
        for (int k = 0; k < voltage.length; k++) {
            trial.current[k] = measured[k];
            trial.weight[k] = objective == Objective.LOG_CURRENT ? 1 / measured[k] : 1;
        }
        return trial;
    }

    /**
     * Completes a trial whose shape is set, and leaves its cost infinite if the exponentials would overflow.
     *
     * @param anchor the trial about which the equation is made linear
     * @param linearDamping damps the move from the anchor's linear parameters
     */
    void evaluate(Trial trial, Trial anchor, Objective objective, double linearDamping) {
        evaluations++;
        trial.cost = Double.POSITIVE_INFINITY;
        if (!fillColumns(trial, anchor)) {
            return;
        }
        double[] point = quadratic.point;
        for (int i = 0; i < point.length; i++) {
            double scale = scale(i);
            quadratic.lower[i] = lower[i] * scale;
            quadratic.upper[i] = upper[i] * scale;
            quadratic.damping[i] = linearDamping;
            double start = i < SATURATION
                    ? anchor.linear[i]
                    : anchor.linear[i] * Math.abs(anchor.growth[i - SATURATION][voltage.length - 1]);
            point[i] = Math.max(quadratic.lower[i], Math.min(quadratic.upper[i], start));
        }
        fillErrors(trial, anchor);
        quadratic.leastSquares(columns, point.length, trial.error);
        quadratic.solve();
        fillErrors(trial, anchor);
        for (int i = 0; i < point.length; i++) {
            trial.linear[i] = point[i] <= quadratic.lower[i]
                    ? lower[i]
                    : point[i] >= quadratic.upper[i] ? upper[i] : point[i] / scale(i);
        }
        if (objective == Objective.RESIDUAL) {
            trial.copyLinearisation(anchor);
        } else {
            solveCurrents(trial, anchor, objective == Objective.LOG_CURRENT);
        }
        double cost = BoxedQuadratic.dot(trial.error, trial.error);
        trial.cost = Double.isNaN(cost) ? Double.POSITIVE_INFINITY : cost;
    }

    private void limit(int index, Range range) {
        lower[index] = range.low();
        upper[index] = range.high();
    }

    private double scale(int index) {
        return index < SATURATION ? 1 : peak[index - SATURATION];
    }

    private boolean fillColumns(Trial trial, Trial anchor) {
        double series = trial.shape[SERIES];
        double[] weight = anchor.weight;
        double top = 0;
        for (int k = 0; k < junction.length; k++) {
            double u = voltage[k] + anchor.current[k] * series;
            junction[k] = u;
            top = u > top ? u : top;
            columns[PHOTOCURRENT][k] = weight[k];
            columns[SHUNT][k] = -weight[k] * u;
        }
        for (int j = 0; j < diodes; j++) {
            double steepness = trial.shape[STEEPNESS + j];
            if (!(steepness * top < Exponential.LARGEST)) {
                return false;
            }
            peak[j] = top > 0 ? Exponential.growth(steepness * top) : 1;
            double shrink = -1 / peak[j];
            double[] growth = trial.growth[j];
            double[] column = columns[SATURATION + j];
            for (int k = 0; k < junction.length; k++) {
                growth[k] = Exponential.growth(steepness * junction[k]);
                column[k] = weight[k] * (growth[k] * shrink);
            }
        }
        return true;
    }

    private void fillErrors(Trial trial, Trial anchor) {
        double[] error = trial.error;
        for (int k = 0; k < error.length; k++) {
            error[k] = anchor.offset[k] - anchor.weight[k] * anchor.current[k];
        }
        for (int i = 0; i < columns.length; i++) {
            double[] column = columns[i];
            double amount = quadratic.point[i];
            for (int k = 0; k < error.length; k++) {
                error[k] += amount * column[k];
            }
        }
    }

    /** Replaces the linear estimate of each error by the exact one. */
    private void solveCurrents(Trial trial, Trial anchor, boolean logarithmic) {
        double series = trial.shape[SERIES];
        circuit.set(trial.linear[PHOTOCURRENT], series, trial.linear[SHUNT]);
        for (int j = 0; j < diodes; j++) {
            circuit.setDiode(j, trial.linear[SATURATION + j], trial.shape[STEEPNESS + j]);
        }
        for (int k = 0; k < voltage.length; k++) {
            double guess = logarithmic ? anchor.current[k] : measured[k] + trial.error[k];
            double current = circuit.current(voltage[k], guess);
            double weight = 1 / (1 + series * circuit.conductance());
            trial.current[k] = current;
            trial.error[k] = logarithmic ? Math.log(current / measured[k]) : current - measured[k];
            trial.weight[k] = logarithmic ? weight / current : weight;
            for (int j = 0; j < diodes; j++) {
                trial.growth[j][k] = circuit.growth(j);
            }
        }
        System.arraycopy(trial.error, 0, trial.offset, 0, voltage.length);
    }
}
