package org.sunvane.plant.load;

import java.time.DayOfWeek;
import java.util.Set;
import org.sunvane.core.problem.Require;
import org.sunvane.plant.time.Season;

/**
 * A daily use of an appliance, on the wall clock. A use that passes midnight belongs to the day on which it starts.
 *
 * @param power [kW]
 * @param from after midnight [h]
 * @param hours how long it lasts
 */
public record Use(double power, double from, double hours, Set<DayOfWeek> days, Set<Season> seasons) {
    public Use {
        Require.notNegative("power", power, "kW");
        Require.between("start", from, 0, 24, "h");
        Require.between("duration", hours, Double.MIN_NORMAL, 24, "h");
        days = Set.copyOf(days);
        seasons = Set.copyOf(seasons);
    }

    /** All day, every day. */
    public static Use constant(double power) {
        return new Use(power, 0, 24, Set.of(DayOfWeek.values()), Set.of(Season.values()));
    }

    public boolean isAllDay() {
        return hours == 24;
    }
}
