package org.sunvane.plant.sizing;

import java.util.List;
import org.sunvane.core.run.Progress;
import org.sunvane.plant.Conditions;
import org.sunvane.plant.Design;
import org.sunvane.plant.dispatch.Management;
import org.sunvane.plant.dispatch.Simulator;
import org.sunvane.plant.dispatch.Totals;
import org.sunvane.plant.dispatch.Trace;

/**
 * One design at work, step by step.
 *
 * @param moves what energy management moved; empty if there is none, or if its schedule would not help this design
 */
public record Operation(Trace trace, List<Management.Move> moves) {
    public static Operation of(Brief brief, Conditions conditions, Design design, Progress progress) {
        Management.Schedule schedule = brief.management()
                .map(management -> management.schedule(conditions, design, progress))
                .filter(moved -> Management.helps(
                        totals(brief, conditions, design, progress),
                        totals(brief, moved.conditions(), design, progress)))
                .orElseGet(() -> new Management.Schedule(conditions, List.of()));
        return new Operation(Trace.of(schedule.conditions(), brief.battery(), design), schedule.moves());
    }

    /** As a search computes them, so that the choice here is the one that it made. */
    private static Totals totals(Brief brief, Conditions conditions, Design design, Progress progress) {
        return Simulator.portable()
                .run(conditions, brief.battery(), List.of(design), progress)
                .get(0);
    }
}
