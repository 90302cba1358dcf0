package org.sunvane.plant.grid;

import org.sunvane.core.problem.Require;

/**
 * A plant's connection to the grid.
 *
 * @param importLimit [kW]; may be infinite
 * @param exportLimit [kW]; may be infinite
 */
public record Connection(double importLimit, double exportLimit, NetMetering netMetering) {

    public Connection {
        Require.that(importLimit >= 0 && exportLimit >= 0, "A connection's limits must be 0 or more");
    }
}
