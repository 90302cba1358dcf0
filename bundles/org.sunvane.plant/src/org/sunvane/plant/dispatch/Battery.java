package org.sunvane.plant.dispatch;

import org.sunvane.core.problem.Require;

/**
 * How a battery of any size behaves. Charges are shares of the nominal capacity.
 *
 * @param chargeRate the most power taken in, per capacity [1/h]
 * @param dischargeRate the most power given out, per capacity [1/h]
 */
public record Battery(
        double chargeEfficiency,
        double dischargeEfficiency,
        double minimumCharge,
        double initialCharge,
        double chargeRate,
        double dischargeRate) {
    public Battery {
        Require.between("charge efficiency", chargeEfficiency, Double.MIN_NORMAL, 1, "");
        Require.between("discharge efficiency", dischargeEfficiency, Double.MIN_NORMAL, 1, "");
        Require.between("minimum charge", minimumCharge, 0, Math.nextDown(1.0), "");
        Require.between("initial charge", initialCharge, minimumCharge, 1, "");
        Require.positive("charge rate", chargeRate, "1/h");
        Require.positive("discharge rate", dischargeRate, "1/h");
    }

    /** The share of the nominal capacity that a full battery delivers to the load. */
    public double deliverable() {
        return (1 - minimumCharge) * dischargeEfficiency;
    }
}
