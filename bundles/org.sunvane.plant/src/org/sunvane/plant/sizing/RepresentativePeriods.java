package org.sunvane.plant.sizing;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.sunvane.core.problem.Require;
import org.sunvane.plant.Conditions;
import org.sunvane.plant.time.Frame;
import org.sunvane.plant.time.Season;

/**
 * Picks a few real periods that stand for each season. All of a season's periods, one from each midnight, are ranked by
 * their sun and wind, and split into classes of equal size from poor to rich. Each class is represented by its member
 * nearest to its mean in sun, wind and load, and weighs as much as its share of the time.
 */
public final class RepresentativePeriods {
    /** Means over the period, relative to those of all the data. */
    private record Period(LocalDate first, int from, int to, Season season, double pv, double wind, double load) {}

    private RepresentativePeriods() {}

    /**
     * @param days the length of each period
     * @param classes periods for each season
     * @return by season, from poor to rich; empty if no period fits in the frame
     */
    public static List<Scenario> pick(
            Conditions all, Frame frame, Season.Hemisphere hemisphere, int days, int classes) {
        Require.positive("days", days, "");
        Require.positive("periods", classes, "");
        List<Period> periods = periods(all, frame, hemisphere, days);
        DateTimeFormatter dates = DateTimeFormatter.ofPattern(frame.typical() ? "d MMM" : "d MMM uuuu", Locale.ENGLISH);
        List<Scenario> picked = new ArrayList<>();
        for (Season season : Season.values()) {
            List<Period> ranked = periods.stream()
                    .filter(period -> period.season == season)
                    .sorted(Comparator.comparingDouble(period -> period.pv + period.wind))
                    .toList();
            int count = Math.min(classes, ranked.size());
            for (int i = 0; i < count; i++) {
                List<Period> alike = ranked.subList(i * ranked.size() / count, (i + 1) * ranked.size() / count);
                Period period = nearestToMean(alike);
                picked.add(new Scenario(
                        "from " + dates.format(period.first),
                        Optional.of(season),
                        (double) alike.size() / periods.size(),
                        all.slice(period.from, period.to),
                        days / 365.0));
            }
        }
        return picked;
    }

    private static List<Period> periods(Conditions all, Frame frame, Season.Hemisphere hemisphere, int days) {
        List<Period> periods = new ArrayList<>();
        for (LocalDate day = frame.start().toLocalDate(); ; day = day.plusDays(1)) {
            long from = frame.indexAt(day.atStartOfDay());
            long to = frame.indexAt(day.plusDays(days).atStartOfDay());
            if (to > frame.steps()) {
                return periods;
            }
            if (from >= 0) {
                Conditions part = all.slice((int) from, (int) to);
                double scale = all.hours() / part.hours();
                Period period = new Period(
                        day,
                        (int) from,
                        (int) to,
                        Season.of(day.plusDays(days / 2).getMonth(), hemisphere),
                        relative(part.pvYield() * scale, all.pvYield()),
                        relative(part.windYield() * scale, all.windYield()),
                        relative(part.loadEnergy() * scale, all.loadEnergy()));
                periods.add(period);
            }
        }
    }

    private static double relative(double value, double mean) {
        return mean > 0 ? value / mean : 0;
    }

    private static Period nearestToMean(List<Period> alike) {
        double pv = mean(alike, Period::pv);
        double wind = mean(alike, Period::wind);
        double load = mean(alike, Period::load);
        return alike.stream()
                .min(Comparator.comparingDouble(
                        one -> Math.hypot(Math.hypot(one.pv - pv, one.wind - wind), one.load - load)))
                .orElseThrow();
    }

    private static double mean(List<Period> periods, ToDoubleFunction<Period> value) {
        return periods.stream().mapToDouble(value).average().orElseThrow();
    }
}
