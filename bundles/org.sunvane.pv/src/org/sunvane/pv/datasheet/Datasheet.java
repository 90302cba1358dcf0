package org.sunvane.pv.datasheet;

import org.sunvane.core.problem.Require;
import org.sunvane.pv.KeyPoints;
import org.sunvane.pv.Wiring;

/**
 * What a maker states of a module.
 *
 * @param points at standard test conditions
 * @param alpha relative temperature coefficient of Isc [1/K]
 * @param beta relative temperature coefficient of Voc [1/K]
 * @param bandGap at 25 °C [eV]
 */
public record Datasheet(KeyPoints points, Wiring wiring, double alpha, double beta, double bandGap) {
    public Datasheet {
        Require.positive("imp", points.imp(), "A");
        Require.positive("vmp", points.vmp(), "V");
        Require.positive("isc - imp", points.isc() - points.imp(), "A");
        Require.positive("voc - vmp", points.voc() - points.vmp(), "V");
        Require.finite("alpha", alpha, "per K");
        Require.positive("-beta", -beta, "per K");
        Require.positive("band gap", bandGap, "eV");
    }
}
