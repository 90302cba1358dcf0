package org.sunvane.pv.fit;

import java.util.Arrays;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;

/**
 * The noise of a curve tracer, which is seldom independent from point to point: the light flickers during a sweep, and
 * jitter in the voltage shows most where the curve is steep. So the errors are taken to have the covariance
 *
 * <pre>σ² (ρ^|j - k| + λ slope_k² δ_jk)</pre>
 *
 * and what follows from it is averaged over a grid of ρ and λ, each weighted by its restricted likelihood, which
 * allows for the part of the noise that the fit has absorbed.
 */
final class NoiseModel {
    /** How far a drift lasts, in shares of the sweep. */
    private static final double[] CORRELATION_LENGTHS = {0, 0.015, 0.04, 0.12, 0.4};
    /** λ: the variance from jitter at the steepest point, over that of the current's own noise. */
    private static final double[] JITTERS = {0, 5, 50, 500};

    private final double[][] basis;
    private final double[] errors;
    private final double[] slopeSquares;
    private final int unknowns;

    /**
     * @param basis orthonormal columns that span the Jacobian, a row for each point
     * @param slopes the change of each error with the voltage
     */
    NoiseModel(RealMatrix basis, double[] errors, double[] slopes) {
        this.basis = basis.getData();
        this.errors = errors;
        unknowns = basis.getColumnDimension();
        double steepest = Double.MIN_NORMAL;
        for (double slope : slopes) {
            steepest = Math.max(steepest, Math.abs(slope));
        }
        slopeSquares = new double[slopes.length];
        for (int k = 0; k < slopes.length; k++) {
            slopeSquares[k] = Math.pow(slopes[k] / steepest, 2);
        }
    }

    /** The covariance of the noise's components along the basis. */
    RealMatrix covariance() {
        double[] ones = new double[errors.length];
        Arrays.fill(ones, 1);
        RealMatrix fromJitter = projected(0, slopeSquares);
        RealMatrix sum = MatrixUtils.createRealMatrix(unknowns, unknowns);
        double total = 0;
        double maxLog = Double.NEGATIVE_INFINITY;
        for (double length : CORRELATION_LENGTHS) {
            double rho = Math.exp(-1 / (length * errors.length));
            RealMatrix fromDrift = projected(rho, ones);
            for (double jitter : JITTERS) {
                Evidence evidence = evidence(rho, jitter);
                // Beforehand, having no drift is as likely as having any, and so for jitter.
                double prior =
                        (length == 0 ? CORRELATION_LENGTHS.length - 1 : 1) * (jitter == 0 ? JITTERS.length - 1 : 1);
                double log = evidence.logLikelihood() + Math.log(prior);
                if (Double.isFinite(log)) {
                    double rescaling = Math.exp(Math.min(0, maxLog - log));
                    maxLog = Math.max(maxLog, log);
                    double weight = Math.exp(log - maxLog);
                    RealMatrix shape = fromDrift.add(fromJitter.scalarMultiply(jitter));
                    sum = sum.scalarMultiply(rescaling).add(shape.scalarMultiply(weight * evidence.variance()));
                    total = total * rescaling + weight;
                }
            }
        }
        return total > 0 ? sum.scalarMultiply(1 / total) : sum;
    }

    private record Evidence(double logLikelihood, double variance) {}

    /** Whitens the basis and the errors with a Kalman filter, which takes one pass where a matrix would take N³. */
    private Evidence evidence(double rho, double jitter) {
        double[][] whitened = new double[errors.length][unknowns + 1];
        double[] expected = new double[unknowns + 1];
        double stateVariance = 1;
        double logDeterminant = 0;
        for (int k = 0; k < errors.length; k++) {
            double variance = stateVariance + jitter * slopeSquares[k];
            double gain = stateVariance / variance;
            double deviation = Math.sqrt(variance);
            for (int i = 0; i <= unknowns; i++) {
                double innovation = (i < unknowns ? basis[k][i] : errors[k]) - expected[i];
                whitened[k][i] = innovation / deviation;
                expected[i] = rho * (expected[i] + gain * innovation);
            }
            stateVariance = rho * rho * stateVariance * (1 - gain) + 1 - rho * rho;
            logDeterminant += Math.log(variance);
        }
        RealMatrix triangle = new QRDecomposition(MatrixUtils.createRealMatrix(whitened)).getR();
        for (int i = 0; i < unknowns; i++) {
            logDeterminant += 2 * Math.log(Math.abs(triangle.getEntry(i, i)));
        }
        int freedom = errors.length - unknowns;
        double variance = Math.pow(triangle.getEntry(unknowns, unknowns), 2) / freedom;
        return new Evidence(-(logDeterminant + freedom * Math.log(variance)) / 2, variance);
    }

    /** Bᵀ C B for C = ρ^|j - k| off its diagonal, which is given. */
    private RealMatrix projected(double rho, double[] diagonal) {
        double[][] sum = new double[unknowns][unknowns];
        double[] past = new double[unknowns];
        for (int k = 0; k < basis.length; k++) {
            double[] row = basis[k];
            for (int i = 0; i < unknowns; i++) {
                for (int j = 0; j < unknowns; j++) {
                    sum[i][j] += diagonal[k] * row[i] * row[j] + row[i] * past[j] + past[i] * row[j];
                }
            }
            for (int i = 0; i < unknowns; i++) {
                past[i] = rho * (past[i] + row[i]);
            }
        }
        return MatrixUtils.createRealMatrix(sum);
    }
}
