package org.sunvane.pv.fit;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.sunvane.pv.Cell;
import org.sunvane.pv.Conditions;
import org.sunvane.pv.Diode;
import org.sunvane.pv.circuit.Circuit;

/**
 * Standard errors, 95 % intervals and correlations from the model's slopes at a fit. They are worked out for ln I0 and
 * 1/Rsh, in which the model is far nearer to linear than in I0 and Rsh, so those two have lopsided intervals. A parameter
 * on a bound counts as free, since the bound is no knowledge that the curve gave.
 *
 * @param estimates of the parameters that were neither held fixed nor belong to an idle diode
 * @param correlations between those, in their order; NaN where one of the two has no finite error
 */
public record Uncertainty(List<Estimate> estimates, double[][] correlations) {
    /** A singular value this small, beside columns of length 1, is rounding. */
    private static final double SINGULAR = 1e-12;

    public static Uncertainty of(Fit fit) {
        FitProblem problem = fit.problem();
        List<Parameter> free = problem.model().parameters().stream()
                .filter(p -> !problem.bounds().holdsFixed(p) && !(p.diode() >= 0 && fit.isIdle(p.diode())))
                .toList();
        int points = problem.curve().size();
        if (free.isEmpty() || points <= free.size()) {
            return new Uncertainty(List.of(), new double[0][0]);
        }
        double[] slopes = new double[points];
        RealMatrix jacobian = jacobian(fit, free, slopes);
        double[] lengths = new double[free.size()];
        for (int i = 0; i < lengths.length; i++) {
            lengths[i] = Math.max(jacobian.getColumnVector(i).getNorm(), Double.MIN_NORMAL);
            jacobian.setColumnVector(i, jacobian.getColumnVector(i).mapDivide(lengths[i]));
        }
        SingularValueDecomposition svd = new SingularValueDecomposition(jacobian);
        RealMatrix response = svd.getV().copy();
        boolean[] hidden = new boolean[lengths.length];
        double[] singular = svd.getSingularValues();
        for (int i = 0; i < lengths.length; i++) {
            for (int c = 0; c < singular.length; c++) {
                hidden[i] |= singular[c] < SINGULAR && Math.abs(response.getEntry(i, c)) > 1e-6;
                response.multiplyEntry(i, c, singular[c] < SINGULAR ? 0 : 1 / singular[c]);
            }
        }
        double[] errors = problem.errors(fit.cell(), problem.objective());
        RealMatrix covariance = response.multiply(new NoiseModel(svd.getU(), errors, slopes).covariance())
                .multiply(response.transpose());
        int spare = points - free.size();
        double deviation = fit.rms() * Math.sqrt((double) points / spare);
        double quantile = new TDistribution(spare).inverseCumulativeProbability(0.975);
        List<Estimate> estimates = new ArrayList<>();
        double[] spread = new double[lengths.length];
        for (int i = 0; i < lengths.length; i++) {
            spread[i] = hidden[i] ? Double.POSITIVE_INFINITY : Math.sqrt(Math.max(0, covariance.getEntry(i, i)));
            double plain = hidden[i]
                    ? Double.POSITIVE_INFINITY
                    : deviation * response.getRowVector(i).getNorm();
            estimates.add(estimate(free.get(i), fit.cell(), spread[i] / lengths[i], plain / lengths[i], quantile));
        }
        return new Uncertainty(List.copyOf(estimates), correlations(covariance, spread));
    }

    private static double[][] correlations(RealMatrix covariance, double[] spread) {
        double[][] correlations = new double[spread.length][spread.length];
        for (int i = 0; i < spread.length; i++) {
            for (int j = 0; j < spread.length; j++) {
                double product = spread[i] * spread[j];
                correlations[i][j] = Double.isFinite(product)
                        ? Math.max(-1, Math.min(1, covariance.getEntry(i, j) / product))
                        : Double.NaN;
            }
        }
        return correlations;
    }

    private static Estimate estimate(Parameter parameter, Cell cell, double error, double plain, double quantile) {
        double value = parameter.of(cell);
        double reach = quantile * error;
        if (parameter.isSaturation()) {
            return new Estimate(
                    parameter, value, value * error, value * plain, value * Math.exp(-reach), value * Math.exp(reach));
        }
        if (parameter == Parameter.RSH) {
            double squared = value * value;
            return new Estimate(
                    parameter,
                    value,
                    squared * error,
                    squared * plain,
                    1 / (1 / value + reach),
                    1 / Math.max(0, 1 / value - reach));
        }
        return new Estimate(parameter, value, error, plain, Math.max(0, value - reach), value + reach);
    }

    /** The errors' derivatives by Iph, ln I0, n, Rs and -1/Rsh, which rises with Rsh; also fills those by the voltage. */
    private static RealMatrix jacobian(Fit fit, List<Parameter> free, double[] slopes) {
        FitProblem problem = fit.problem();
        Cell cell = fit.cell();
        Objective objective = problem.objective();
        Circuit circuit = Circuit.of(cell, problem.temperature());
        double thermal = Conditions.thermalVoltage(problem.temperature());
        double[][] rows = new double[slopes.length][free.size()];
        for (int k = 0; k < slopes.length; k++) {
            double voltage = problem.cellVoltage(k);
            double current = objective == Objective.RESIDUAL
                    ? problem.cellCurrent(k)
                    : circuit.current(voltage, problem.cellCurrent(k));
            double u = voltage + current * cell.seriesResistance();
            circuit.atJunction(u);
            double stiffness =
                    objective == Objective.RESIDUAL ? 1 : 1 + cell.seriesResistance() * circuit.conductance();
            double weight = (objective == Objective.LOG_CURRENT ? 1 / current : problem.scale(objective)) / stiffness;
            slopes[k] = weight * circuit.conductance();
            for (int i = 0; i < free.size(); i++) {
                Parameter parameter = free.get(i);
                int j = Math.max(0, parameter.diode());
                Diode diode = cell.diodes().get(j);
                double carried = diode.saturationCurrent() * circuit.growth(j);
                rows[k][i] = weight
                        * switch (parameter) {
                            case IPH -> 1;
                            case I01, I02, I03 -> -carried;
                            case N1, N2, N3 ->
                                (carried + diode.saturationCurrent())
                                        * u
                                        / (diode.ideality() * diode.ideality() * thermal);
                            case RS -> -circuit.conductance() * current;
                            case RSH -> u;
                        };
            }
        }
        return MatrixUtils.createRealMatrix(rows);
    }
}
