package org.sunvane.ui.series;

import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sunvane.core.geo.Zones;
import org.sunvane.core.unit.Constants;
import org.sunvane.ui.chart.Viewport;

/**
 * Columns over time. The arrays are shared and must not change.
 *
 * @param clock the label of the time axis
 * @param seconds when each row starts, since 1970-01-01 00:00 on that clock; at least one, and rising
 * @param step the length of a row [s]
 */
public record TimeTable(String title, String clock, double[] seconds, double step, List<Channel> channels) {
    public TimeTable {
        channels = List.copyOf(channels);
    }

    /**
     * A stretch of time and the rows that start within it.
     *
     * @param first the first of those rows
     * @param end the row after the last
     */
    record Period(double from, double to, int first, int end) {}

    /** {@code UTC+01:00}, or empty for a clock that is not stated. */
    public static String clock(Optional<ZoneOffset> offset) {
        return offset.map(Zones::describe).orElse("");
    }

    boolean isSubDaily() {
        return step < Constants.SECONDS_PER_DAY;
    }

    /** From the start of the first row to the end of the last [s]. */
    double length() {
        return seconds[seconds.length - 1] + step - seconds[0];
    }

    Period period(Viewport.Span span) {
        double from = Math.rint(seconds[0] + span.from() * length());
        double to = Math.max(from + 1, Math.rint(seconds[0] + (span.from() + span.size()) * length()));
        return new Period(from, to, rowAt(from), rowAt(to));
    }

    Viewport.Span span(double from, double to) {
        return new Viewport.Span((from - seconds[0]) / length(), (to - from) / length());
    }

    /** The first row that starts at or after a time; the number of rows if none does. */
    int rowAt(double time) {
        int found = Arrays.binarySearch(seconds, time);
        return found >= 0 ? found : -found - 1;
    }
}
