package org.sunvane.plant.dispatch;

import org.sunvane.plant.Conditions;
import org.sunvane.plant.Design;

/**
 * Every step of one design, for the few that a report shows. Powers are in kW. The arrays must not change.
 *
 * @param battery positive when it gives, negative when it takes
 * @param stored at the end of the step [kWh]
 */
public record Trace(
        Conditions conditions,
        Design design,
        double[] battery,
        double[] generator,
        double[] unmet,
        double[] spilled,
        double[] stored) {

    public static Trace of(Conditions conditions, Battery battery, Design design) {
        int steps = conditions.steps();
        Trace trace = new Trace(
                conditions,
                design,
                new double[steps],
                new double[steps],
                new double[steps],
                new double[steps],
                new double[steps]);
        Dispatch.run(conditions, battery, design, (step, flow, generator, unmet, spilled, stored) -> {
            trace.battery[step] = flow;
            trace.generator[step] = generator;
            trace.unmet[step] = unmet;
            trace.spilled[step] = spilled;
            trace.stored[step] = stored;
        });
        return trace;
    }

    public int steps() {
        return conditions.steps();
    }

    public double load(int step) {
        return conditions.load()[step];
    }

    public double pv(int step) {
        return design.pv() * conditions.pv()[step];
    }

    public double wind(int step) {
        return design.wind() * conditions.wind()[step];
    }

    /** The stored share of the capacity at the end of a step; NaN with no battery. */
    public double charge(int step) {
        return stored[step] / design.battery();
    }

    public Totals totals() {
        return totals(0, steps());
    }

    /** Over the steps from one up to, but without, another. */
    public Totals totals(int from, int to) {
        Totals sum = Totals.NONE;
        for (int t = from; t < to; t++) {
            Totals hour = new Totals(
                    1,
                    load(t),
                    pv(t),
                    wind(t),
                    Math.max(0, -battery[t]),
                    Math.max(0, battery[t]),
                    generator[t],
                    unmet[t],
                    spilled[t],
                    generator[t] > Dispatch.NEGLIGIBLE ? 1 : 0,
                    unmet[t] > Dispatch.NEGLIGIBLE ? 1 : 0);
            sum = sum.plus(hour, conditions.stepHours());
        }
        return sum;
    }

    /** The longest unbroken time with unmet load [h]. */
    public double longestOutage() {
        int longest = 0;
        int current = 0;
        for (double missing : unmet) {
            current = missing > Dispatch.NEGLIGIBLE ? current + 1 : 0;
            longest = Math.max(longest, current);
        }
        return longest * conditions.stepHours();
    }

    /**
     * The first of a number of steps in a row that are hardest on the plant: those with the most unmet load, or else
     * with the most from the generator, or else with the least in store.
     */
    public int worstStretch(int length) {
        Totals all = totals();
        boolean shortOfPower = all.unmetHours() > 0 || all.generatorHours() > 0;
        double[] strain = all.unmetHours() > 0 ? unmet : shortOfPower ? generator : stored;
        double sign = shortOfPower ? 1 : -1;
        double change = 0;
        double most = 0;
        int worst = 0;
        for (int start = 1; start + length <= steps(); start++) {
            change += sign * (strain[start + length - 1] - strain[start - 1]);
            if (change > most) {
                most = change;
                worst = start;
            }
        }
        return worst;
    }
}
