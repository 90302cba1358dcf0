package org.sunvane.radiation.fit;

import java.util.Arrays;
import java.util.Optional;

/**
 * A regression made linear about some coefficients. For a linear formula that is the regression itself.
 *
 * @param moving the positions of the coefficients that may change
 * @param columns the derivatives by each of those coefficients, and then the residuals
 */
record Linearization(double[] about, int[] moving, double[][] columns) {
    QrFactor factor() {
        return factor(0, columns[0].length);
    }

    QrFactor factor(int from, int to) {
        double[][] part = new double[columns.length][];
        Arrays.setAll(part, k -> Arrays.copyOfRange(columns[k], from, to));
        return QrFactor.of(part);
    }

    /** The coefficients that best suit some of the points, if those decide them. Bounds are not heeded. */
    Optional<double[]> solve(QrFactor part) {
        if (part.dependent().isPresent()) {
            return Optional.empty();
        }
        double[] change = part.solve();
        double[] moved = about.clone();
        for (int i = 0; i < moving.length; i++) {
            moved[moving[i]] += change[i];
        }
        return Optional.of(moved).filter(values -> Arrays.stream(values).allMatch(Double::isFinite));
    }
}
