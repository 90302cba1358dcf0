package org.sunvane.radiation.fit;

import java.util.function.ToDoubleFunction;
import org.sunvane.core.optimize.Box;

/** Finds where Levenberg-Marquardt should start, for a nonlinear formula that has no typical values. */
@FunctionalInterface
public interface GlobalSearch {
    /** An open end of a coefficient's bounds is taken to lie this far from zero, or from the other end if that is further. */
    double REACH = 10;

    /** @param cost safe for any thread, and never NaN */
    double[] minimize(Box box, ToDoubleFunction<double[]> cost);
}
