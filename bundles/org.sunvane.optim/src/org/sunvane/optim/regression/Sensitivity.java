package org.sunvane.optim.regression;

import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * How the parameters of a least-squares fit respond to its observations, from the singular value decomposition of the
 * Jacobian. Its columns are scaled to length 1, so that the parameters' units do not matter.
 */
public final class Sensitivity {
    /** A singular value this small, beside columns of length 1, is rounding. */
    private static final double SINGULAR = 1e-12;

    private final RealMatrix basis;
    private final RealMatrix response;
    private final double[] lengths;
    private final boolean[] unidentifiable;

    /** @param jacobian finite, with a row for each point and no more columns than rows; overwritten */
    public Sensitivity(RealMatrix jacobian) {
        lengths = new double[jacobian.getColumnDimension()];
        for (int i = 0; i < lengths.length; i++) {
            lengths[i] = Math.max(jacobian.getColumnVector(i).getNorm(), Double.MIN_NORMAL);
            jacobian.setColumnVector(i, jacobian.getColumnVector(i).mapDivide(lengths[i]));
        }
        SingularValueDecomposition svd = new SingularValueDecomposition(jacobian);
        basis = svd.getU();
        response = svd.getV().copy();
        unidentifiable = new boolean[lengths.length];
        double[] singular = svd.getSingularValues();
        for (int i = 0; i < lengths.length; i++) {
            for (int c = 0; c < singular.length; c++) {
                unidentifiable[i] |= singular[c] < SINGULAR && Math.abs(response.getEntry(i, c)) > 1e-6;
                response.multiplyEntry(i, c, singular[c] < SINGULAR ? 0 : 1 / singular[c]);
            }
        }
    }

    /** For some of the parameters, given the derivatives {@code [parameter][point]}; empty if one of those is not finite. */
    static Optional<Sensitivity> of(double[][] derivatives, int[] parameters) {
        double[][] columns =
                Arrays.stream(parameters).mapToObj(i -> derivatives[i]).toArray(double[][]::new);
        boolean usable = columns.length > 0
                && Arrays.stream(columns).allMatch(column -> Double.isFinite(LeastSquares.sumOfSquares(column)));
        return usable
                ? Optional.of(
                        new Sensitivity(MatrixUtils.createRealMatrix(columns).transpose()))
                : Optional.empty();
    }

    /** Orthonormal columns that span the Jacobian. */
    public RealMatrix basis() {
        return basis;
    }

    /** The change of the parameters that best explains a change of the observations: a Gauss-Newton step. */
    double[] step(double[] residuals) {
        double[] step = response.operate(basis.preMultiply(residuals));
        Arrays.setAll(step, i -> step[i] / lengths[i]);
        return step;
    }

    /** For independent errors of a standard deviation. */
    public Dispersion dispersion(double deviation) {
        return dispersion(MatrixUtils.createRealIdentityMatrix(lengths.length).scalarMultiply(deviation * deviation));
    }

    /** @param noise the covariance of the errors' components along the {@link #basis} */
    public Dispersion dispersion(RealMatrix noise) {
        RealMatrix covariance = response.multiply(noise).multiply(response.transpose());
        double[] spread = new double[lengths.length];
        Arrays.setAll(
                spread,
                i -> unidentifiable[i] ? Double.POSITIVE_INFINITY : Math.sqrt(Math.max(0, covariance.getEntry(i, i))));
        double[][] correlations = new double[spread.length][spread.length];
        for (int i = 0; i < spread.length; i++) {
            for (int j = 0; j < spread.length; j++) {
                double product = spread[i] * spread[j];
                correlations[i][j] = Double.isFinite(product)
                        ? Math.max(-1, Math.min(1, covariance.getEntry(i, j) / product))
                        : Double.NaN;
            }
        }
        Arrays.setAll(spread, i -> spread[i] / lengths[i]);
        return new Dispersion(spread, correlations);
    }

    /** The standard error of a function of the parameters with a given gradient, for independent errors of deviation 1. */
    double standardError(double[] gradient) {
        double[] scaled = new double[gradient.length];
        Arrays.setAll(scaled, i -> gradient[i] / lengths[i]);
        return Math.sqrt(LeastSquares.sumOfSquares(response.preMultiply(scaled)));
    }

    /**
     * The uncertainty of the parameters.
     *
     * @param standardErrors infinite for a parameter that the observations do not determine
     * @param correlations NaN where one of the two has no finite error
     */
    public record Dispersion(double[] standardErrors, double[][] correlations) {}
}
