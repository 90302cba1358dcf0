package org.sunvane.plant.grid;

import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.sunvane.plant.time.Frame;

/**
 * The steps of a calendar month, or of the part of it that is simulated.
 *
 * @param to the step after its last
 * @param months the share of its month that it covers
 * @param endsYear whether a year of the record, or the record itself, ends with it
 */
public record BillingPeriod(int from, int to, double months, boolean endsYear) {
    /**
     * The months of a frame. Years are counted from its start, and a month in which one ends is split there. A whole year
     * has twelve whole months, even if it lacks a leap day.
     */
    public static List<BillingPeriod> of(Frame frame) {
        boolean wholeYears = frame.years() == Math.rint(frame.years());
        List<BillingPeriod> periods = new ArrayList<>();
        int from = 0;
        for (int yearEnd : frame.yearEnds()) {
            List<Integer> edges = new ArrayList<>(List.of(from));
            Map<Month, Integer> steps = new EnumMap<>(Month.class);
            while (from < yearEnd) {
                int to = Math.min(yearEnd, frame.monthEnd(from));
                steps.merge(frame.time(from).getMonth(), to - from, Integer::sum);
                edges.add(to);
                from = to;
            }
            for (int i = 1; i < edges.size(); i++) {
                YearMonth month = YearMonth.from(frame.time(edges.get(i - 1)));
                double whole = wholeYears
                        ? steps.get(month.getMonth())
                        : (double) month.lengthOfMonth() * Frame.DAY / frame.step();
                periods.add(new BillingPeriod(
                        edges.get(i - 1),
                        edges.get(i),
                        (edges.get(i) - edges.get(i - 1)) / whole,
                        edges.get(i) == yearEnd));
            }
        }
        return periods;
    }
}
