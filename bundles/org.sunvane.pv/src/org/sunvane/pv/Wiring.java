package org.sunvane.pv;

import org.sunvane.core.problem.Require;

/** Identical cells: {@code cells} in series make a string, and {@code strings} are in parallel. */
public record Wiring(int cells, int strings) {
    public static final Wiring ONE_CELL = new Wiring(1, 1);

    public Wiring {
        Require.positive("cells", cells, "");
        Require.positive("strings", strings, "");
    }
}
