package org.sunvane.plant.yield;

import static org.sunvane.core.unit.Constants.HOURS_PER_YEAR;

import java.time.LocalDateTime;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sunvane.core.problem.Require;
import org.sunvane.plant.time.Frame;

/**
 * A source's mean power in each step, with its sums by year, month and hour. A year is 8,760 hours, so a leap day adds
 * nothing.
 *
 * @param frame with a step of an hour or less
 * @param power with no gaps; shared, and must not change [kW]
 */
public record EnergySeries(Frame frame, double[] power) {

    /** Twelve months from a date, and their energy [kWh]. */
    public record Year(LocalDateTime start, double energy) {}

    public EnergySeries {
        Require.that(power.length == frame.steps(), "The power needs a value for each step");
    }

    public EnergySeries times(double factor) {
        return new EnergySeries(
                frame, Arrays.stream(power).map(value -> factor * value).toArray());
    }

    /** The mean power, times the hours of a year [kWh]. */
    public double yearly() {
        return yearly(0, power.length);
    }

    /** Whether every season counts equally, to within a day. */
    public boolean isWholeYears() {
        int years = years().size();
        return years > 0 && !frame.end().isAfter(frame.start().plusYears(years).plusDays(1));
    }

    /** Each twelve months from the start. A last year that lacks only a day counts. */
    public List<Year> years() {
        List<Year> years = new ArrayList<>();
        for (int year = 0;
                !frame.start().plusYears(year + 1L).isAfter(frame.end().plusDays(1));
                year++) {
            LocalDateTime start = frame.start().plusYears(year);
            long end = Math.min(power.length, frame.indexAt(frame.start().plusYears(year + 1L)));
            years.add(new Year(start, yearly((int) frame.indexAt(start), (int) end)));
        }
        return years;
    }

    /** The mean energy of each calendar month; NaN for one that is absent. In whole years they add up to {@link #yearly}. */
    public double[] monthly() {
        double[] sums = new double[12];
        double[] steps = new double[12];
        for (CalendarMonth month : CalendarMonth.of(frame)) {
            sums[month.month().getMonthValue() - 1] += month.sum(power);
            steps[month.month().getMonthValue() - 1] += month.steps();
        }
        boolean whole = isWholeYears();
        Arrays.setAll(
                sums,
                month -> whole
                        ? sums[month] * HOURS_PER_YEAR / power.length
                        : sums[month] / steps[month] * 24 * Month.of(month + 1).length(false));
        return sums;
    }

    /** The mean power by day of a year of 365 days and by hour; NaN where the record has none [kW]. */
    public double[][] byDayAndHour() {
        double[][] sums = new double[365][24];
        int[][] counts = new int[365][24];
        for (int step = 0; step < power.length; step++) {
            LocalDateTime time = frame.time(step);
            int day = time.getDayOfYear() - (time.toLocalDate().isLeapYear() && time.getDayOfYear() > 59 ? 2 : 1);
            sums[day][time.getHour()] += power[step];
            counts[day][time.getHour()]++;
        }
        for (int day = 0; day < sums.length; day++) {
            for (int hour = 0; hour < 24; hour++) {
                sums[day][hour] /= counts[day][hour];
            }
        }
        return sums;
    }

    private double yearly(int from, int to) {
        return HOURS_PER_YEAR * Arrays.stream(power, from, to).average().orElseThrow();
    }
}
