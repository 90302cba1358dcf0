package org.sunvane.radiation.fit;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * A linear least-squares problem, shrunk by QR to no more rows than columns. The last column holds what is to be
 * explained. Two of them join into the problem of both sets of points, which lets cross-validation visit each point
 * once, and the normal equations are never formed.
 */
final class Triangle {
    /** A column counts as a blend of those before it if less than this share of its length is its own. */
    private static final double DEPENDENT = 1e-12;

    private final double[][] rows;
    private final int unknowns;

    private Triangle(double[][] rows, int unknowns) {
        this.rows = rows;
        this.unknowns = unknowns;
    }

    static Triangle of(double[][] rows, int unknowns) {
        if (rows.length == 0) {
            return new Triangle(rows, unknowns);
        }
        RealMatrix upper = new QRDecomposition(new Array2DRowRealMatrix(rows, false)).getR();
        return new Triangle(
                upper.getSubMatrix(0, Math.min(rows.length - 1, unknowns), 0, unknowns)
                        .getData(),
                unknowns);
    }

    Triangle with(Triangle other) {
        return of(Stream.concat(Arrays.stream(rows), Arrays.stream(other.rows)).toArray(double[][]::new), unknowns);
    }

    /** The first unknown that the points cannot tell from those before it. */
    OptionalInt dependent() {
        for (int column = 0; column < unknowns; column++) {
            double length = 0;
            for (double[] row : rows) {
                length = Math.hypot(length, row[column]);
            }
            double own = column < rows.length ? Math.abs(rows[column][column]) : 0;
            if (!(own > DEPENDENT * length && own > Double.MIN_NORMAL)) {
                return OptionalInt.of(column);
            }
        }
        return OptionalInt.empty();
    }

    /** The length of what the unknowns can explain of the last column, as a share of its whole length. */
    double explainedShare() {
        double explained = 0;
        for (int row = 0; row < Math.min(unknowns, rows.length); row++) {
            explained = Math.hypot(explained, rows[row][unknowns]);
        }
        double rest = rows.length > unknowns ? rows[unknowns][unknowns] : 0;
        return explained == 0 ? 0 : explained / Math.hypot(explained, rest);
    }

    /** No unknown may be {@link #dependent}. */
    double[] solve() {
        return solve(Arrays.stream(rows, 0, unknowns)
                .mapToDouble(row -> row[unknowns])
                .toArray());
    }

    /** The variance of each unknown, for errors of variance 1. No unknown may be {@link #dependent}. */
    double[] variances() {
        double[] variances = new double[unknowns];
        for (int column = 0; column < unknowns; column++) {
            double[] unit = new double[unknowns];
            unit[column] = 1;
            double[] inverse = solve(unit);
            Arrays.setAll(variances, i -> variances[i] + inverse[i] * inverse[i]);
        }
        return variances;
    }

    private double[] solve(double[] right) {
        if (unknowns == 0) {
            return right;
        }
        RealVector solution = new ArrayRealVector(right);
        RealMatrix square = new Array2DRowRealMatrix(rows, false).getSubMatrix(0, unknowns - 1, 0, unknowns - 1);
        MatrixUtils.solveUpperTriangularSystem(square, solution);
        return solution.toArray();
    }
}
