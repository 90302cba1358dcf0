package org.sunvane.plant.time;

import static org.sunvane.core.unit.Constants.SECONDS_PER_DAY;

import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sunvane.core.problem.Require;

/**
 * A row of equal steps on a clock that has no daylight saving.
 *
 * @param step [s]
 * @param offset the clock's lead over UTC, if it is known
 * @param typical whether the year is only a placeholder
 */
public record Frame(LocalDateTime start, int step, int steps, Optional<ZoneOffset> offset, boolean typical) {
    /** Seconds in a day. */
    public static final int DAY = SECONDS_PER_DAY;

    /** Seconds in a year of 365 days. */
    public static final long YEAR = 365L * DAY;

    public Frame {
        Require.positive("step", step, "s");
        Require.positive("steps", steps, "");
    }

    /** When a step starts; {@code time(steps())} is the end of the last. */
    public LocalDateTime time(int index) {
        return start.plusSeconds((long) index * step);
    }

    public LocalDateTime end() {
        return time(steps);
    }

    public long seconds() {
        return (long) steps * step;
    }

    public double stepHours() {
        return step / 3600.0;
    }

    /** The first step that starts at or after a time. It may lie outside the frame. */
    public long indexAt(LocalDateTime time) {
        return -Math.floorDiv(-ChronoUnit.SECONDS.between(start, time), step);
    }

    /** The length in years. Whole years count as such, with or without their leap days. */
    public double years() {
        long whole = Math.round((double) seconds() / YEAR / (1 + 0.25 / 365));
        boolean isWhole = whole > 0 && seconds() >= whole * YEAR && !end().isAfter(start.plusYears(whole));
        return isWhole ? whole : (double) seconds() / YEAR;
    }

    /** The step after the last of each year, counted from the start. The last is as near to a year as can be. */
    public int[] yearEnds() {
        int count = (int) Math.max(1, Math.round(years()));
        return IntStream.rangeClosed(1, count)
                .map(year -> year < count ? (int) indexAt(start.plusYears(year)) : steps)
                .toArray();
    }

    /** The step after the last that starts in the same calendar month as a given one. */
    public int monthEnd(int index) {
        return (int) Math.min(
                steps,
                indexAt(YearMonth.from(time(index)).plusMonths(1).atDay(1).atStartOfDay()));
    }

    /** When a step starts on the wall clock of a zone, with its daylight saving. That needs the frame's own clock. */
    public LocalDateTime wallTime(int index, Optional<ZoneId> zone) {
        return zone.isPresent() && offset.isPresent()
                ? time(index)
                        .atOffset(offset.get())
                        .atZoneSameInstant(zone.get())
                        .toLocalDateTime()
                : time(index);
    }

    /** A time on that wall clock, on the frame's own. */
    public LocalDateTime ownTime(LocalDateTime wallTime, Optional<ZoneId> zone) {
        return zone.isPresent() && offset.isPresent()
                ? wallTime.atZone(zone.get()).withZoneSameInstant(offset.get()).toLocalDateTime()
                : wallTime;
    }

    /** The time that it shares with a frame on the same clock; 0 or less if there is none [s]. */
    public long overlap(Frame other) {
        return ChronoUnit.SECONDS.between(
                start.isAfter(other.start) ? start : other.start, end().isBefore(other.end()) ? end() : other.end());
    }

    public boolean covers(Frame other) {
        return overlap(other) == other.seconds();
    }

    /** The same steps, as another clock shows them. Steps on an unknown clock are taken to be on that one. */
    public Frame on(Optional<ZoneOffset> clock) {
        int shift = offset.isPresent() && clock.isPresent()
                ? clock.get().getTotalSeconds() - offset.get().getTotalSeconds()
                : 0;
        return new Frame(start.plusSeconds(shift), step, steps, clock, typical);
    }
}
