package org.sunvane.plant.yield;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sunvane.plant.time.Frame;

/** The steps of a frame that start in one month: from {@code first} up to, but not including, {@code end}. */
record CalendarMonth(YearMonth month, int first, int end) {
    /** The months that a frame touches, in order. */
    static List<CalendarMonth> of(Frame frame) {
        List<CalendarMonth> months = new ArrayList<>();
        for (int first = 0; first < frame.steps(); first = frame.monthEnd(first)) {
            months.add(new CalendarMonth(YearMonth.from(frame.time(first)), first, frame.monthEnd(first)));
        }
        return months;
    }

    int steps() {
        return end - first;
    }

    double sum(double[] values) {
        return Arrays.stream(values, first, end).sum();
    }

    double mean(double[] values) {
        return sum(values) / steps();
    }
}
