package org.sunvane.pv.fit;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sunvane.core.problem.Require;

/**
 * Measured points by rising voltage, with generated current positive. The arrays are shared and must not change.
 *
 * @param voltage at the terminals [V]
 * @param current [A]
 */
public record Curve(double[] voltage, double[] current) {
    public Curve {
        Require.that(voltage.length == current.length, "A curve needs a current for each voltage");
        for (int k = 0; k < voltage.length; k++) {
            Require.that(Double.isFinite(voltage[k]) && Double.isFinite(current[k]), "A curve needs finite points");
            Require.that(k == 0 || voltage[k] >= voltage[k - 1], "A curve needs its points by rising voltage");
        }
    }

    public int size() {
        return voltage.length;
    }

    /** The points whose indices pass a test. */
    public Curve where(IntPredicate keep) {
        int[] kept = IntStream.range(0, size()).filter(keep).toArray();
        return new Curve(
                Arrays.stream(kept).mapToDouble(k -> voltage[k]).toArray(),
                Arrays.stream(kept).mapToDouble(k -> current[k]).toArray());
    }

    /** The largest generated current, or 0 [A]. */
    public double mostGenerated() {
        double most = 0;
        for (double value : current) {
            most = value > most ? value : most;
        }
        return most;
    }

    /** The largest forward current, as a positive number, or 0 [A]. */
    public double mostForward() {
        double most = 0;
        for (double value : current) {
            most = -value > most ? -value : most;
        }
        return most;
    }

    /** The highest voltage at which the device still generates, or 0: just under Voc if the sweep reaches it [V]. */
    public double lastGenerating() {
        for (int k = size() - 1; k >= 0; k--) {
            if (current[k] >= 0) {
                return Math.max(0, voltage[k]);
            }
        }
        return 0;
    }

    int distinctVoltages() {
        int count = 0;
        for (int k = 0; k < size(); k++) {
            count += k == 0 || voltage[k] > voltage[k - 1] ? 1 : 0;
        }
        return count;
    }
}
