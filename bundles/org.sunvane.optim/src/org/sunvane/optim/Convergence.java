package org.sunvane.optim;

import java.util.Arrays;
import org.sunvane.core.problem.Require;

/**
 * The least cost found, against the evaluations spent. The arrays must not change.
 *
 * @param evaluations rising
 */
public record Convergence(double[] evaluations, double[] best) {
    public Convergence {
        Require.that(
                evaluations.length == best.length && best.length > 0, "A convergence curve needs a cost at each count");
    }

    /** The curve of a method that tells only where it ended. */
    public static Convergence endingAt(long evaluations, double cost) {
        return new Convergence(new double[] {evaluations}, new double[] {cost});
    }

    /** The last cost recorded within so many evaluations; infinity before the first. */
    public double after(double count) {
        int found = Arrays.binarySearch(evaluations, count);
        int index = found >= 0 ? found : -found - 2;
        return index < 0 ? Double.POSITIVE_INFINITY : best[index];
    }
}
