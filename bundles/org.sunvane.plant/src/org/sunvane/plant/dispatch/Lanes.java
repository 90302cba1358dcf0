package org.sunvane.plant.dispatch;

import java.util.List;
import org.sunvane.plant.Conditions;
import org.sunvane.plant.Design;

/**
 * Designs side by side, one in each lane of the arrays. Energies are counted in kW times steps, so that a step needs
 * no multiplication by its length, and the store is counted from the minimum charge.
 */
final class Lanes {
    private static final double ROUNDING = 1e-11;

    final Conditions conditions;
    final double chargeEfficiency;
    final double dischargeEfficiency;

    final double[] pv;
    final double[] wind;
    final double[] generator;

    // The bits of doubles, as the vector kernel compares them.
    final long[] usable;
    final long[] mostIn;
    final long[] mostOut;

    final double[] stored;
    final double[] discharged;
    final double[] shortfall;
    final double[] unmet;
    final long[] shortSteps;
    final long[] unmetSteps;

    private final double[] initial;

    /** @param width at least as many lanes as designs; the rest hold an empty plant */
    Lanes(Conditions conditions, Battery battery, List<Design> designs, int width) {
        this.conditions = conditions;
        chargeEfficiency = battery.chargeEfficiency();
        dischargeEfficiency = battery.dischargeEfficiency();
        pv = new double[width];
        wind = new double[width];
        generator = new double[width];
        usable = new long[width];
        mostIn = new long[width];
        mostOut = new long[width];
        initial = new double[width];
        for (int lane = 0; lane < designs.size(); lane++) {
            Design design = designs.get(lane);
            double capacity = design.battery() / conditions.stepHours();
            pv[lane] = design.pv();
            wind[lane] = design.wind();
            generator[lane] = design.generator();
            usable[lane] = Double.doubleToRawLongBits((1 - battery.minimumCharge()) * capacity);
            initial[lane] = (battery.initialCharge() - battery.minimumCharge()) * capacity;
            mostIn[lane] = Double.doubleToRawLongBits(battery.chargeRate() * design.battery());
            mostOut[lane] = Double.doubleToRawLongBits(battery.dischargeRate() * design.battery());
        }
        stored = initial.clone();
        discharged = new double[width];
        shortfall = new double[width];
        unmet = new double[width];
        shortSteps = new long[width];
        unmetSteps = new long[width];
    }

    /** Call after the last step. The charge follows from the battery's balance, and the spill from the plant's. */
    Totals totals(int lane) {
        double dt = conditions.stepHours();
        double sun = pv[lane] * conditions.pvYield();
        double breeze = wind[lane] * conditions.windYield();
        double out = discharged[lane] * dt;
        double in = difference(stored[lane] * dt + out / dischargeEfficiency, initial[lane] * dt) / chargeEfficiency;
        double spilled = difference(sun + breeze + out + shortfall[lane] * dt, conditions.loadEnergy() + in);
        long generatorSteps = generator[lane] > Dispatch.NEGLIGIBLE ? shortSteps[lane] : 0;
        return new Totals(
                conditions.hours(),
                conditions.loadEnergy(),
                sun,
                breeze,
                in,
                out,
                (shortfall[lane] - unmet[lane]) * dt,
                unmet[lane] * dt,
                spilled,
                generatorSteps * dt,
                unmetSteps[lane] * dt);
    }

    /** Of two sums, the first no smaller; 0 if only their rounding sets them apart. */
    private static double difference(double larger, double smaller) {
        return larger - smaller > ROUNDING * smaller ? larger - smaller : 0;
    }
}
