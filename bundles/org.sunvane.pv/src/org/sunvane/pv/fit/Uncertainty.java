package org.sunvane.pv.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.sunvane.core.problem.Require;
import org.sunvane.optim.regression.Sensitivity;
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
    /** For a sweep in steady light. */
    public static Uncertainty of(Fit fit) {
        return of(fit, 0);
    }

    /**
     * A steady drift of the light looks like a shunt and leaves no trace in the errors, so it must be known beforehand.
     *
     * @param drift the standard deviation of the light's change from the middle of the sweep to either end, as a share
     */
    public static Uncertainty of(Fit fit, double drift) {
        Require.notNegative("drift", drift, "");
        FitProblem problem = fit.problem();
        List<Parameter> free = problem.model().parameters().stream()
                .filter(p -> !problem.bounds().holdsFixed(p) && !(p.diode() >= 0 && fit.isIdle(p.diode())))
                .toList();
        int points = problem.curve().size();
        if (free.isEmpty() || points <= free.size()) {
            return new Uncertainty(List.of(), new double[0][0]);
        }
        double[] slopes = new double[points];
        double[] gains = new double[points];
        Sensitivity sensitivity = new Sensitivity(jacobian(fit, free, slopes, gains));
        double[] ramp = new double[points];
        Arrays.setAll(ramp, k -> drift * fit.cell().photocurrent() * gains[k] * (2.0 * k / (points - 1) - 1));
        RealVector byDrift = MatrixUtils.createRealVector(sensitivity.basis().preMultiply(ramp));
        double[] errors = problem.errors(fit.cell(), problem.objective());
        Sensitivity.Dispersion full = sensitivity.dispersion(
                new NoiseModel(sensitivity.basis(), errors, slopes).covariance().add(byDrift.outerProduct(byDrift)));
        int freedom = points - free.size();
        Sensitivity.Dispersion plain = sensitivity.dispersion(fit.rms() * Math.sqrt((double) points / freedom));
        double quantile = new TDistribution(freedom).inverseCumulativeProbability(0.975);
        List<Estimate> estimates = IntStream.range(0, free.size())
                .mapToObj(i -> estimate(
                        free.get(i), fit.cell(), full.standardErrors()[i], plain.standardErrors()[i], quantile))
                .toList();
        return new Uncertainty(estimates, full.correlations());
    }

    private static Estimate estimate(Parameter parameter, Cell cell, double error, double plain, double quantile) {
        double value = parameter.of(cell);
        double halfWidth = quantile * error;
        if (parameter.isSaturation()) {
            return new Estimate(
                    parameter,
                    value,
                    value * error,
                    value * plain,
                    value * Math.exp(-halfWidth),
                    value * Math.exp(halfWidth));
        }
        if (parameter == Parameter.RSH) {
            double squared = value * value;
            return new Estimate(
                    parameter,
                    value,
                    squared * error,
                    squared * plain,
                    1 / (1 / value + halfWidth),
                    1 / Math.max(0, 1 / value - halfWidth));
        }
        return new Estimate(parameter, value, error, plain, Math.max(0, value - halfWidth), value + halfWidth);
    }

    /** The errors' derivatives by Iph, ln I0, n, Rs and -1/Rsh, which rises with Rsh; also fills those by the voltage and by Iph. */
    private static RealMatrix jacobian(Fit fit, List<Parameter> free, double[] slopes, double[] gains) {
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
            gains[k] = weight;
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
