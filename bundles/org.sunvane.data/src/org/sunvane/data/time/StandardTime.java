package org.sunvane.data.time;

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
import org.sunvane.core.problem.Fix;
import org.sunvane.data.DataCodes;
import org.sunvane.data.Source;
import org.sunvane.data.Step;
import org.sunvane.data.text.Fixes;
import org.sunvane.data.text.Tally;

/** Moves sub-daily stamps to a clock that has no daylight saving. */
final class StandardTime {
    private static final int HOUR = 3600;

    private final Stamps stamps;
    private final long[] seconds;
    private final Source source;

    StandardTime(Stamps stamps, Source source) {
        this.stamps = stamps;
        this.seconds = stamps.seconds;
        this.source = source;
    }

    /**
     * @param firm false if the zone may only name the standard time of a clock that follows daylight saving
     * @return the lead over UTC of the clock that the stamps are then on, if it is known
     */
    Optional<ZoneOffset> convert(Optional<ZoneId> zone, boolean firm, Step step, boolean closing) {
        if (stamps.offsets != null) {
            return Optional.of(fromOffsets(zone));
        }
        if (stamps.countedHours && stamps.hasYear && closing && CountedHours.convert(stamps, zone, source)) {
            return zone.map(known -> standard(known, seconds[0]));
        }
        if (zone.isPresent() && !zone.get().getRules().isFixedOffset() && stamps.hasYear) {
            return Optional.of(fromZone(zone.get(), closing));
        }
        if (step.seconds() <= HOUR && stamps.hasYear) {
            fromPattern(step.seconds(), zone.isPresent() && firm);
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

    /** A time that comes twice stands for the earliest instant that no row before it has. */
    private ZoneOffset fromZone(ZoneId zone, boolean closing) {
        ZoneRules rules = zone.getRules();
        ZoneOffset clock = standard(zone, seconds[0]);
        Set<Long> taken = new HashSet<>();
        Tally skipped = new Tally();
        for (int row = 0; row < stamps.size; row++) {
            LocalDateTime time = Stamps.time(seconds[row]);
            ZoneOffsetTransition change = rules.getTransition(time);
            change = change == null && closing ? rules.getTransition(time.minusSeconds(1)) : change;
            if (change == null) {
                taken.clear();
                seconds[row] += clock.getTotalSeconds() - rules.getOffset(time).getTotalSeconds();
            } else if (change.isOverlap()) {
                long earlier = seconds[row]
                        + clock.getTotalSeconds()
                        - change.getOffsetBefore().getTotalSeconds();
                seconds[row] =
                        taken.contains(earlier) ? earlier - change.getDuration().toSeconds() : earlier;
                taken.add(seconds[row]);
            } else if (closing && time.equals(change.getDateTimeBefore()) || time.equals(change.getDateTimeAfter())) {
                seconds[row] = change.toEpochSecond() + clock.getTotalSeconds();
            } else {
                skipped.add(row);
                seconds[row] = Stamps.VOID;
            }
        }
        if (skipped.count() == stamps.size) {
            throw source.error(
                    DataCodes.BAD_DATE,
                    stamps.lines[0],
                    "No time in the file exists in " + zone + ". Check the key time_zone.");
        }
        if (!skipped.isEmpty()) {
            Fix fixed = Fixes.offset(clock.getTotalSeconds());
            source.warn(
                    DataCodes.DAYLIGHT_SAVING,
                    stamps.lines[skipped.first()],
                    "Clocks in " + zone + " skipped this time, so the row is left out." + skipped.more("row")
                            + " If the logger kept standard time all year, state " + fixed.replacement() + ".",
                    List.of(fixed));
        }
        return clock;
    }

    /** With no zone named, an hour that repeats early on a Sunday of spring or autumn shows daylight saving. */
    private void fromPattern(int step, boolean fixed) {
        List<Integer> changes = new ArrayList<>();
        for (int row = 1; row < stamps.size; row++) {
            if (Math.abs(seconds[row] - seconds[row - 1] - step) == HOUR
                    && DaylightSaving.isChangeNight(Stamps.time(seconds[row]))) {
                changes.add(row);
            }
        }
        List<Boolean> repeats =
                changes.stream().map(row -> seconds[row] <= seconds[row - 1]).toList();
        boolean alternate =
                IntStream.range(1, repeats.size()).noneMatch(i -> repeats.get(i).equals(repeats.get(i - 1)));
        if (changes.isEmpty()) {
            return;
        }
        List<Fix> zones = DaylightSaving.zonesChangingAt(
                Stamps.time(seconds[changes.get(0)] - (repeats.get(0) ? 0 : HOUR)), !repeats.get(0));
        if (!repeats.contains(true) && (fixed || zones.isEmpty())) {
            return;
        }
        int line = stamps.lines[changes.get(0)];
        if (fixed || !alternate || !repeats.contains(true)) {
            source.warn(
                    DataCodes.DAYLIGHT_SAVING,
                    line,
                    "The clock jumps by an hour here, as it does for daylight saving, but the times are read as written."
                            + " If the logger followed it, name its zone, " + DaylightSaving.remedy(zones) + ".",
                    zones);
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
                        + " Confirm it by naming the zone, " + DaylightSaving.remedy(zones) + ".",
                zones);
    }
}
