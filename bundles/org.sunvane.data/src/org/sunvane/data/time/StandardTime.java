package org.sunvane.data.time;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.sunvane.core.problem.Numbers;
import org.sunvane.data.DataCodes;
import org.sunvane.data.Source;
import org.sunvane.data.Step;
import org.sunvane.data.text.Tally;

/** Moves sub-daily stamps to a clock that has no daylight saving. */
public final class StandardTime {
    private static final int HOUR = 3600;

    private final Stamps stamps;
    private final long[] seconds;
    private final Source source;

    StandardTime(Stamps stamps, Source source) {
        this.stamps = stamps;
        this.seconds = stamps.seconds;
        this.source = source;
    }

    /** @return the lead over UTC of the clock that the stamps are then on, if it is known */
    Optional<ZoneOffset> convert(Optional<ZoneId> zone, Step step, boolean closing) {
        if (stamps.offsets != null) {
            return Optional.of(fromOffsets(zone));
        }
        if (zone.isPresent() && !zone.get().getRules().isFixedOffset() && stamps.hasYear) {
            return Optional.of(fromZone(zone.get(), closing));
        }
        if (step.seconds() <= HOUR && stamps.hasYear) {
            fromPattern(step.seconds(), zone.isPresent());
        }
        return zone.map(known -> standard(known, seconds[0]));
    }

    static ZoneOffset standard(ZoneId zone, long second) {
        return zone.getRules().getStandardOffset(Instant.ofEpochSecond(second));
    }

    private ZoneOffset fromOffsets(Optional<ZoneId> zone) {
        if (!stamps.withoutOffset.isEmpty()) {
            throw source.error(
                    DataCodes.BAD_DATE,
                    stamps.withoutOffset.first(),
                    "This time has no offset from UTC, though others in the file do. Write them all in one way.");
        }
        int least = IntStream.range(0, stamps.size)
                .map(row -> stamps.offsets[row])
                .min()
                .orElseThrow();
        ZoneOffset clock = zone.map(known -> standard(known, seconds[0])).orElse(ZoneOffset.ofTotalSeconds(60 * least));
        for (int row = 0; row < stamps.size; row++) {
            seconds[row] += clock.getTotalSeconds() - 60 * stamps.offsets[row];
        }
        return clock;
    }

    /** Of the hour that comes twice, the first row of each time is the earlier. */
    private ZoneOffset fromZone(ZoneId zone, boolean closing) {
        ZoneRules rules = zone.getRules();
        ZoneOffset clock = standard(zone, seconds[0]);
        boolean backwards = seconds[stamps.size - 1] < seconds[0];
        Set<Long> seen = new HashSet<>();
        Tally skipped = new Tally();
        for (int row = 0; row < stamps.size; row++) {
            LocalDateTime time = Stamps.time(seconds[row]);
            ZoneOffsetTransition change = rules.getTransition(time);
            if (change != null && change.isGap() && !(closing && time.equals(change.getDateTimeBefore()))) {
                skipped.add(row);
                seconds[row] = Stamps.VOID;
                continue;
            }
            boolean later = change != null && change.isOverlap() && seen.add(seconds[row]) == backwards;
            seconds[row] += clock.getTotalSeconds()
                    - (later ? change.getOffsetAfter() : rules.getOffset(time)).getTotalSeconds();
        }
        if (skipped.count() == stamps.size) {
            throw source.error(
                    DataCodes.BAD_DATE,
                    stamps.lines[0],
                    "No time in the file exists in " + zone + ". Check the key time_zone.");
        }
        if (!skipped.isEmpty()) {
            source.warn(
                    DataCodes.DAYLIGHT_SAVING,
                    stamps.lines[skipped.first()],
                    "Clocks in " + zone + " skipped this time, so the row is left out."
                            + skipped.more("row") + " If the logger kept standard time all year, state time_zone = "
                            + Numbers.show(clock.getTotalSeconds() / 3600.0, "h") + ".");
        }
        return clock;
    }

    /** With no zone named, an hour that repeats early on a Sunday of spring or autumn shows daylight saving. */
    private void fromPattern(int step, boolean fixed) {
        List<Integer> changes = new ArrayList<>();
        for (int row = 1; row < stamps.size; row++) {
            if (Math.abs(seconds[row] - seconds[row - 1] - step) == HOUR && isChangeNight(Stamps.time(seconds[row]))) {
                changes.add(row);
            }
        }
        List<Boolean> repeats =
                changes.stream().map(row -> seconds[row] <= seconds[row - 1]).toList();
        boolean alternate =
                IntStream.range(1, repeats.size()).noneMatch(i -> repeats.get(i).equals(repeats.get(i - 1)));
        if (changes.isEmpty() || fixed && !repeats.contains(true)) {
            return;
        }
        int line = stamps.lines[changes.get(0)];
        if (fixed || !alternate || !repeats.contains(true)) {
            source.warn(
                    DataCodes.DAYLIGHT_SAVING,
                    line,
                    "The clock jumps by an hour here, as it does for daylight saving, but the times are read as written."
                            + " If the logger followed it, name its zone, as in time_zone = \"Europe/Berlin\".");
            return;
        }
        boolean summer = repeats.get(0);
        int next = 0;
        for (int row = 0; row < stamps.size; row++) {
            if (next < changes.size() && changes.get(next) == row) {
                summer = !repeats.get(next++);
            }
            seconds[row] -= summer ? HOUR : 0;
        }
        source.note(
                DataCodes.DAYLIGHT_SAVING,
                line,
                "The clock changes for daylight saving here, so summer rows are moved back by an hour to standard time."
                        + " Confirm it by naming the zone, as in time_zone = \"Europe/Berlin\".");
    }

    /** Whether a time is early on a Sunday of spring or autumn. */
    public static boolean isChangeNight(LocalDateTime time) {
        int month = time.getMonthValue();
        return time.getDayOfWeek() == DayOfWeek.SUNDAY
                && time.getHour() <= 4
                && (month == 3 || month == 4 || month >= 9 && month <= 11);
    }
}
