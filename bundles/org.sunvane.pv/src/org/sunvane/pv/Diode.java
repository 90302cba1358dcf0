package org.sunvane.pv;

import org.sunvane.core.problem.Require;

/**
 * A Shockley diode: I = I0 (exp(u / (n kT/q)) - 1).
 *
 * @param saturationCurrent I0 [A]; 0 for a diode that carries nothing
 * @param ideality n
 */
public record Diode(double saturationCurrent, double ideality) {
    public Diode {
        Require.notNegative("I0", saturationCurrent, "A");
        Require.positive("n", ideality, "");
    }
}
