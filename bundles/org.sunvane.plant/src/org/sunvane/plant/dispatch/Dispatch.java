package org.sunvane.plant.dispatch;

import org.sunvane.plant.Conditions;
import org.sunvane.plant.Design;

/**
 * The power balance of one design, step by step, written as the rules read. A deficit is met by the battery, then by
 * the generator, and the rest goes unmet. A surplus charges the battery, and the rest goes to the dump load. The
 * generator never charges the battery. {@link Simulator} gives the same totals for many designs at once.
 */
public final class Dispatch {
    /** A step counts as one in which the generator runs, or load goes unmet, only above this power [kW]. */
    public static final double NEGLIGIBLE = 1e-6;

    /** Hears of each step. Powers are in kW, the battery's positive when it gives; the stored energy is in kWh. */
    @FunctionalInterface
    interface Observer {
        void step(int step, double battery, double generator, double unmet, double spilled, double stored);
    }

    private Dispatch() {}

    public static Totals run(Conditions conditions, Battery battery, Design design) {
        return run(conditions, battery, design, (step, flow, generator, unmet, spilled, stored) -> {});
    }

    static Totals run(Conditions conditions, Battery battery, Design design, Observer observer) {
        double[] load = conditions.load();
        double[] pv = conditions.pv();
        double[] wind = conditions.wind();
        double dt = conditions.stepHours();
        double capacity = design.battery();
        double floor = battery.minimumCharge() * capacity;
        double stored = battery.initialCharge() * capacity;
        double charged = 0;
        double discharged = 0;
        double generated = 0;
        double unmet = 0;
        double spilled = 0;
        int generatorSteps = 0;
        int unmetSteps = 0;
        for (int t = 0; t < load.length; t++) {
            double net = load[t] - design.pv() * pv[t] - design.wind() * wind[t];
            if (net >= 0) {
                double available = (stored - floor) * battery.dischargeEfficiency() / dt;
                double out = Math.min(Math.min(net, battery.dischargeRate() * capacity), available);
                double generator = Math.min(net - out, design.generator());
                double missing = net - out - generator;
                stored = out < available ? stored - out * dt / battery.dischargeEfficiency() : floor;
                discharged += out;
                generated += generator;
                unmet += missing;
                generatorSteps += generator > NEGLIGIBLE ? 1 : 0;
                unmetSteps += missing > NEGLIGIBLE ? 1 : 0;
                observer.step(t, out, generator, missing, 0, stored);
            } else {
                double room = (capacity - stored) / (battery.chargeEfficiency() * dt);
                double in = Math.min(Math.min(-net, battery.chargeRate() * capacity), room);
                stored = in < room ? stored + in * dt * battery.chargeEfficiency() : capacity;
                charged += in;
                spilled += -net - in;
                observer.step(t, 0 - in, 0, 0, -net - in, stored);
            }
        }
        return new Totals(
                conditions.hours(),
                conditions.loadEnergy(),
                design.pv() * conditions.pvYield(),
                design.wind() * conditions.windYield(),
                charged * dt,
                discharged * dt,
                generated * dt,
                unmet * dt,
                spilled * dt,
                generatorSteps * dt,
                unmetSteps * dt);
    }
}
