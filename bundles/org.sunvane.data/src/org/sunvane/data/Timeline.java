package org.sunvane.data;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.Locale;
import java.util.Optional;
import org.sunvane.core.problem.Require;

/**
 * Consecutive intervals of one step, on a clock that has no daylight saving.
 *
 * @param first the start of the first row; the first of a month, for monthly rows
 * @param offset the clock's lead over UTC, if the file or the study tells it
 * @param typical whether the year is only a placeholder, as in a typical year or twelve long-term means
 * @param sunShift from a row's middle to the moment that its radiation stands for [s]; usually 0
 */
public record Timeline(
        LocalDateTime first, Step step, int size, Optional<ZoneOffset> offset, boolean typical, int sunShift) {
    /** Stands for the year of typical data. Data with a 29 February takes the year after. */
    public static final int TYPICAL_YEAR = 2019;

    public Timeline {
        Require.notNegative("size", size, "");
    }

    /** Real dates on an unknown clock. */
    public static Timeline of(LocalDateTime first, Step step, int size) {
        return new Timeline(first, step, size, Optional.empty(), false, 0);
    }

    public Timeline in(ZoneOffset clock) {
        return new Timeline(first, step, size, Optional.of(clock), typical, sunShift);
    }

    public Timeline asTypical() {
        return new Timeline(first, step, size, offset, true, sunShift);
    }

    /** When a row starts; {@code start(size())} is the end of the last. */
    public LocalDateTime start(int row) {
        return step.isMonthly() ? first.plusMonths(row) : first.plusSeconds((long) row * step.seconds());
    }

    /** The same, in seconds since 1970-01-01 00:00 on this clock. Take away the offset for an instant. */
    public long startSecond(int row) {
        return step.isMonthly()
                ? start(row).toEpochSecond(ZoneOffset.UTC)
                : first.toEpochSecond(ZoneOffset.UTC) + (long) row * step.seconds();
    }

    /** The moment at which to take the sun's position for a row, counted like {@link #startSecond}. */
    public long sunSecond(int row) {
        return startSecond(row) + seconds(row) / 2 + sunShift;
    }

    public long seconds(int row) {
        return step.isMonthly() ? startSecond(row + 1) - startSecond(row) : step.seconds();
    }

    /** A row's start as people write it: 1980-01, 1980-01-31 or 1980-01-31 12:00; typical data has no year. */
    public String label(int row) {
        LocalDateTime start = start(row);
        String date = start.toLocalDate().toString();
        String text = step.isMonthly()
                ? date.substring(0, date.length() - 3)
                : step.isDaily() ? date : date + " " + start.toLocalTime();
        if (typical) {
            String month = start.getMonth().getDisplayName(TextStyle.SHORT, Locale.ENGLISH);
            String day = step.isMonthly() ? month : start.getDayOfMonth() + " " + month;
            return step.isSubDaily() ? day + " " + start.toLocalTime() : day;
        }
        return text;
    }
}
