package org.sunvane.pv;

import java.util.List;
import org.sunvane.core.problem.Require;

/**
 * The equivalent circuit of one cell: I = Iph - sum of the diodes' currents at u - u/Rsh, with u = V + I Rs.
 *
 * @param photocurrent Iph [A]
 * @param seriesResistance Rs, which may be 0 [ohm]
 * @param shuntResistance Rsh, which may be infinite [ohm]
 */
public record Cell(double photocurrent, List<Diode> diodes, double seriesResistance, double shuntResistance) {
    public Cell {
        Require.notNegative("Iph", photocurrent, "A");
        Require.that(!diodes.isEmpty(), "A cell needs a diode");
        Require.notNegative("Rs", seriesResistance, "ohm");
        Require.that(shuntResistance > 0, "Rsh must be above 0");
        diodes = List.copyOf(diodes);
    }
}
