package org.sunvane.pv.fit;

import static org.sunvane.pv.fit.Trial.SATURATION;
import static org.sunvane.pv.fit.Trial.SERIES;
import static org.sunvane.pv.fit.Trial.SHUNT;
import static org.sunvane.pv.fit.Trial.STEEPNESS;

import java.util.ArrayList;
import java.util.List;
import org.sunvane.core.run.Progress;
import org.sunvane.core.settings.Range;
import org.sunvane.pv.Cell;
import org.sunvane.pv.Conditions;
import org.sunvane.pv.Diode;

/**
 * Bounded Levenberg-Marquardt on Rs and the ideality factors, with the other parameters left to the {@link Projection}.
 * Taking the step in all parameters and keeping only its nonlinear part is Kaufman's form of variable projection.
 * It allocates nothing once built.
 */
final class VarProSolver {
    private static final int MAX_STEPS = 500;
    /** Tiny, because most of a shape's column can be made up by the linear parameters. */
    private static final double FIRST_DAMPING = 1e-9;

    private static final double MAX_DAMPING = 1e6;
    /** Errors of this size, beside the currents, are rounding. */
    private static final double ROUNDING = 2e-16;

    private final FitProblem problem;
    private final Progress progress;
    private final Projection projection;
    private final int diodes;
    private final int linears;
    private final double thermalVoltage;
    private final double[] lower;
    private final double[] upper;
    private final double[][] jacobian;
    private final BoxedQuadratic quadratic;
    private final Trial measured;
    private final double floor;
    private Trial here;
    private Trial next;

    VarProSolver(FitProblem problem, int diodes, Progress progress) {
        int points = problem.curve().size();
        this.problem = problem;
        this.progress = progress;
        this.diodes = diodes;
        projection = new Projection(problem, diodes);
        linears = SATURATION + diodes;
        thermalVoltage = Conditions.thermalVoltage(problem.temperature());
        lower = new double[STEEPNESS + diodes];
        upper = new double[STEEPNESS + diodes];
        lower[SERIES] = problem.bounds().of(Parameter.RS).low();
        upper[SERIES] = problem.bounds().of(Parameter.RS).high();
        for (int j = 0; j < diodes; j++) {
            Range ideality = problem.bounds().of(Parameter.ideality(j));
            lower[STEEPNESS + j] = 1 / (ideality.high() * thermalVoltage);
            upper[STEEPNESS + j] = 1 / (ideality.low() * thermalVoltage);
        }
        jacobian = new double[linears + lower.length][points];
        quadratic = new BoxedQuadratic(jacobian.length);
        measured = projection.measured(problem.objective());
        here = new Trial(points, diodes);
        next = new Trial(points, diodes);
        double size = problem.objective() == Objective.LOG_CURRENT
                ? points
                : BoxedQuadratic.dot(measured.current, measured.current);
        floor = size * ROUNDING * ROUNDING;
    }

    /** The trial that stands for the measurements, from which a first start is made. */
    Trial measured() {
        return measured;
    }

    /** Where the descent is now. The next call changes it. */
    Trial here() {
        return here;
    }

    long evaluations() {
        return projection.evaluations();
    }

    /** Goes to the nearest shape inside the bounds, and returns the cost there. The anchor may be {@link #here}. */
    double startAt(double[] shape, Trial anchor, Objective objective) {
        progress.checkCancelled();
        for (int i = 0; i < lower.length; i++) {
            next.shape[i] = Math.max(lower[i], Math.min(upper[i], shape[i]));
        }
        projection.evaluate(next, anchor, objective, 0);
        accept();
        return here.cost;
    }

    /** Descends until a step promises less than the given share of the cost. */
    void descend(Objective objective, double tolerance) {
        double damping = FIRST_DAMPING;
        double raise = 4;
        boolean moved = true;
        for (int i = 0; i < MAX_STEPS && damping < MAX_DAMPING && Double.isFinite(here.cost); i++) {
            progress.checkCancelled();
            if (moved) {
                linearise();
            }
            // Only when small steps in the shape fail is the linear solve itself in doubt.
            double linearDamping = damping > 1e-2 ? damping : 0;
            double promised = proposeStep(damping, linearDamping);
            if (!(promised > tolerance * here.cost + floor)) {
                return;
            }
            projection.evaluate(next, here, objective, linearDamping);
            double gain = (here.cost - next.cost) / promised;
            moved = gain > 0;
            if (moved) {
                accept();
                damping *= gain > 0.75 ? 0.1 : gain > 0.25 ? 1 : 4;
                raise = 4;
            } else {
                damping = Math.max(damping, 1e-15) * raise;
                raise *= 2;
            }
        }
    }

    /** A trial's parameters. One that is on a bound has the bound's own value, not that of its inverse's inverse. */
    Cell cell(Trial trial) {
        List<Diode> found = new ArrayList<>();
        for (int j = 0; j < diodes; j++) {
            int at = STEEPNESS + j;
            double ideality = inverse(trial.shape[at], lower[at], upper[at], thermalVoltage, Parameter.ideality(j));
            found.add(new Diode(trial.linear[SATURATION + j], ideality));
        }
        double shunt = inverse(trial.linear[SHUNT], projection.lower[SHUNT], projection.upper[SHUNT], 1, Parameter.RSH);
        return new Cell(trial.linear[Trial.PHOTOCURRENT], found, trial.shape[SERIES], shunt);
    }

    private double inverse(double value, double least, double most, double scale, Parameter parameter) {
        Range range = problem.bounds().of(parameter);
        return value <= least ? range.high() : value >= most ? range.low() : 1 / (value * scale);
    }

    private void accept() {
        Trial old = here;
        here = next;
        next = old;
    }

    /** Builds the normal equations. The unknown of a diode that carries current is the logarithm of its I0. */
    private void linearise() {
        double series = here.shape[SERIES];
        double[] ofSeries = jacobian[linears + SERIES];
        for (int k = 0; k < ofSeries.length; k++) {
            double weight = here.weight[k];
            double u = projection.voltage[k] + here.current[k] * series;
            double conductance = here.linear[SHUNT];
            for (int j = 0; j < diodes; j++) {
                double saturation = here.linear[SATURATION + j];
                double carried = saturation * here.growth[j][k];
                conductance += (carried + saturation) * here.shape[STEEPNESS + j];
                jacobian[SATURATION + j][k] = -weight * carried;
                jacobian[linears + STEEPNESS + j][k] = -weight * (carried + saturation) * u;
            }
            jacobian[Trial.PHOTOCURRENT][k] = weight;
            jacobian[SHUNT][k] = -weight * u;
            ofSeries[k] = -weight * conductance * here.current[k];
        }
        quadratic.leastSquares(jacobian, jacobian.length, here.error);
    }

    /** Sets the next trial's shape, and returns the fall in cost that the linear model promises. */
    private double proposeStep(double damping, double linearDamping) {
        for (int i = 0; i < linears; i++) {
            double value = here.linear[i];
            if (i < SATURATION) {
                place(i, value, projection.lower[i], projection.upper[i], linearDamping);
            } else if (value > 0) {
                double least =
                        projection.lower[i] > 0 ? Math.log(projection.lower[i] / value) : Double.NEGATIVE_INFINITY;
                place(i, 0, least, Math.log(projection.upper[i] / value), linearDamping);
            } else {
                place(i, 0, 0, 0, 0);
            }
        }
        place(linears + SERIES, here.shape[SERIES], lower[SERIES], upper[SERIES], damping);
        for (int i = STEEPNESS; i < lower.length; i++) {
            // A faint diode asks for wild steps, so n may at most halve or double.
            double value = here.shape[i];
            place(linears + i, value, Math.max(lower[i], value / 2), Math.min(upper[i], value * 2), damping);
        }
        double promised = quadratic.solve();
        System.arraycopy(quadratic.point, linears, next.shape, 0, lower.length);
        return promised;
    }

    private void place(int unknown, double value, double least, double most, double damping) {
        quadratic.point[unknown] = value;
        quadratic.lower[unknown] = least;
        quadratic.upper[unknown] = most;
        quadratic.damping[unknown] = damping;
    }
}
