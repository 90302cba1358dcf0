package org.sunvane.core.optimize;

import java.util.random.RandomGenerator;

/**
 * One run of an optimizer on one problem. It counts evaluations, remembers the best point, records convergence and
 * watches for cancellation, so an optimizer does none of these. For one thread.
 */
public interface Search {
    Box box();

    /** This run's own stream, and the only source of chance that an optimizer may use. */
    RandomGenerator random();

    /**
     * The cost at a point inside the box; never NaN, which counts as infinity. The array is not kept.
     *
     * @throws org.sunvane.core.run.Cancelled when the user has stopped the run
     */
    double cost(double[] point);
}
