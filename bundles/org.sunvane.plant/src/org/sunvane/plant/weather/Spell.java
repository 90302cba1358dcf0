package org.sunvane.plant.weather;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Poor days in a row: those on which a source gives well under what is usual for the month, and a battery drains.
 *
 * @param first the day on which it starts, counted from 0
 */
public record Spell(int first, int days) {
    /** A day is poor below this share of its month's mean. */
    public static final double POOR = 0.6;

    /** The first of the longest. */
    public static Optional<Spell> longest(List<Spell> spells) {
        return spells.stream().max(Comparator.comparingInt(Spell::days));
    }

    /** The spells in which every one of some hourly series is poor, in order of time. */
    public static List<Spell> find(Years years, List<double[]> series) {
        boolean[] good = new boolean[years.days()];
        for (double[] hours : series) {
            double[] days = years.hoursByDay().means(hours);
            double[] usual = years.daysByMonth().steps(years.daysByMonth().means(days));
            for (int day = 0; day < days.length; day++) {
                good[day] |= days[day] >= POOR * usual[day];
            }
        }
        List<Spell> spells = new ArrayList<>();
        int first = 0;
        for (int day = 0; day <= good.length; day++) {
            if (day == good.length || good[day]) {
                if (day > first) {
                    spells.add(new Spell(first, day - first));
                }
                first = day + 1;
            }
        }
        return spells;
    }
}
