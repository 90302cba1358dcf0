package org.sunvane.data.time;

import static org.sunvane.core.unit.Constants.SECONDS_PER_DAY;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.ArrayUtils;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.settings.Types;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataKeys;
import org.sunvane.data.Limits;
import org.sunvane.data.Source;
import org.sunvane.data.Stamp;
import org.sunvane.data.Step;
import org.sunvane.data.Timeline;
import org.sunvane.data.text.Fixes;
import org.sunvane.data.text.Tally;

/** Finds the regular timeline on which a file's rows lie, and each row's place on it. */
public final class TimeAxis {
    /** The place of a row that has none. */
    public static final int NOWHERE = -1;

    private final Stamps stamps;
    private final Source source;
    private final Step step;
    private final int[] slots;
    private final Timeline timeline;
    private Optional<ZoneOffset> offset;
    private int sunShift;
    private int offGrid;
    private Stamp stamp = Stamp.START;
    private Optional<RowLengths> lengths = Optional.empty();
    private final boolean newestFirst;

    /** Uses the stamps up. */
    public TimeAxis(Stamps stamps, Timing timing, StatedClock stated, Source source) {
        this.stamps = stamps;
        this.source = source;
        boolean dated = stamps.hasDate;
        newestFirst = dated && stamps.areNewestFirst();
        if (newestFirst) {
            stamps.reverse();
        }
        if (!dated) {
            Undated.place(stamps, source);
        } else if (source.settings().has(DataKeys.START)) {
            source.warn(
                    DataCodes.BAD_SETTING,
                    stamps.lines[0],
                    "The file has its own dates, so the key start is not used. Remove it, or state date = none.");
        }
        if (!stamps.shortYears.isEmpty()) {
            source.note(DataCodes.ASSUMED, stamps.shortYears.first(), "Years of two digits are read as 1950 to 2049.");
        }
        step = Spacing.step(stamps, source);
        Optional<ZoneId> given = source.settings().find(DataKeys.TIME_ZONE).or(timing::offset);
        Optional<ZoneId> zone = given.or(stated::zone);
        Optional<Stamp> known = source.settings()
                .find(DataKeys.STAMP)
                .or(() -> timing.stamp().filter(any -> step.isSubDaily() || timing.stampsDays()))
                .or(stated::stamp);
        offset = zone.map(named -> StandardTime.standard(named, stamps.seconds[0]));
        if (step.isSubDaily()) {
            stamp = known.orElseGet(this::likelyStamp);
            source.describe("time stamps", "the " + Types.word(stamp) + " of each interval");
            offset = new StandardTime(stamps, source)
                    .convert(zone, given.isPresent() || stated.firm(), step, stamp == Stamp.END);
            alignSubDaily(timing);
        } else {
            stamp = known.filter(any -> stamps.hasClock).orElse(Stamp.START);
            DayStamps.align(stamps, step, known, zone, source);
        }
        boolean spliced =
                dated && (!stamps.hasYear || !step.isMonthly() && TypicalYear.isSpliced(stamps, timing.spliced()));
        if (spliced) {
            TypicalYear.relabel(stamps);
        }
        slots = new int[stamps.size];
        timeline = place(spliced || !stamps.hasYear);
        if (newestFirst) {
            ArrayUtils.reverse(stamps.lines, 0, stamps.size);
        }
    }

    public Timeline timeline() {
        return timeline;
    }

    /** A row's place on the timeline, or {@link #NOWHERE}. */
    public int slot(int row) {
        return slots[inTime(row)];
    }

    /** A row's own length [s], which differs from the step where the logger changed its own. */
    public long seconds(int row) {
        return lengths.isPresent() ? lengths.get().of(inTime(row)) : timeline.seconds(Math.max(0, slot(row)));
    }

    /** How many places a row covers, from {@link #firstSlot} on. */
    public int span(int row) {
        return spanInTime(inTime(row));
    }

    public int firstSlot(int row) {
        return slot(row) - (stamp == Stamp.END ? span(row) - 1 : 0);
    }

    /** Whether a row is shorter than the step, and so shares its place by right. */
    public boolean isShort(int row) {
        return step.isSubDaily() && seconds(row) < step.seconds();
    }

    public Stamp stamp() {
        return stamp;
    }

    /** A row's number if the oldest is first, and the reverse. */
    public int inTime(int row) {
        return newestFirst ? stamps.size - 1 - row : row;
    }

    private int spanInTime(int row) {
        return lengths.isPresent() ? Math.max(1, lengths.get().of(row) / step.seconds()) : 1;
    }

    /** Whether some stamps were moved, so that rows in one place need not be duplicates. */
    public boolean isRounded() {
        return offGrid > 0;
    }

    /** Turns each stamp into the start of its interval. */
    private void alignSubDaily(Timing timing) {
        int length = step.seconds();
        RowLengths own = new RowLengths(stamps, length, stamp == Stamp.END, source);
        lengths = Optional.of(own);
        int phase = Spacing.phase(stamps, length);
        // An instant is kept in the whole step that holds it, and the sun is taken at the instant itself.
        sunShift = timing.sunShift() + (stamp == Stamp.MIDDLE ? phase - length / 2 : 0);
        int back = stamp == Stamp.END ? length : stamp == Stamp.MIDDLE ? phase : 0;
        Tally moved = new Tally();
        for (int row = 0; row < stamps.size; row++) {
            if (stamps.seconds[row] != Stamps.VOID) {
                boolean part = own.of(row) < length;
                int rounding = !part ? (length - 1) / 2 : stamp == Stamp.END ? length - 1 : 0;
                long nearest = Math.floorDiv(stamps.seconds[row] - phase + rounding, length) * length + phase;
                if (nearest != stamps.seconds[row] && !part) {
                    moved.add(stamps.lines[row]);
                }
                stamps.seconds[row] = nearest - back;
            }
        }
        offGrid = moved.count();
        moved.note(
                source,
                DataCodes.IRREGULAR_STEP,
                "This time is off the step of " + step.describe() + ", and is moved to the nearest one.",
                "row");
    }

    private Stamp likelyStamp() {
        if (stamps.intervals) {
            return Stamp.START;
        }
        int length = step.seconds();
        long first = Arrays.stream(stamps.seconds, 0, stamps.size).min().orElseThrow();
        long last = Arrays.stream(stamps.seconds, 0, stamps.size).max().orElseThrow();
        Stamp likely = Stamp.START;
        String reason = "The file does not say which moment of its interval a time stamp gives, so it is";
        if (!stamps.dayEnds.isEmpty() && stamps.midnights.isEmpty()
                || Math.floorMod(first, SECONDS_PER_DAY) == length && last % SECONDS_PER_DAY == 0) {
            likely = Stamp.END;
            reason = "The days run from one step after midnight to 24:00, so each time stamp is";
        } else if (2 * Spacing.phase(stamps, length) == length) {
            likely = Stamp.MIDDLE;
            reason = "The times lie halfway between whole steps, so each time stamp is";
        }
        Fix other = Fixes.set(DataKeys.STAMP, likely == Stamp.START ? Stamp.END : Stamp.START);
        source.note(
                DataCodes.ASSUMED,
                stamps.lines[0],
                reason + " taken as the " + Types.word(likely) + ". Otherwise state " + other.replacement() + ".",
                List.of(other));
        return likely;
    }

    private Timeline place(boolean typical) {
        int earliest = NOWHERE;
        int latest = NOWHERE;
        long[] seconds = stamps.seconds;
        for (int row = 0; row < stamps.size; row++) {
            if (seconds[row] != Stamps.VOID) {
                earliest = earliest == NOWHERE || seconds[row] < seconds[earliest] ? row : earliest;
                latest = latest == NOWHERE || seconds[row] > seconds[latest] ? row : latest;
            }
        }
        long first = seconds[earliest] - (stamp == Stamp.END ? (spanInTime(earliest) - 1L) * step.seconds() : 0);
        long span = steps(first, seconds[latest]) + (stamp == Stamp.END ? 1 : spanInTime(latest));
        if (span > Limits.ROWS) {
            throw source.error(
                    DataCodes.TOO_LARGE,
                    stamps.lines[latest],
                    "From " + Stamps.show(seconds[earliest]) + " on line " + stamps.lines[earliest]
                            + " to " + Stamps.show(seconds[latest]) + " on this line there are " + Numbers.grouped(span)
                            + " steps of " + step.describe()
                            + "; the limit is " + Numbers.grouped(Limits.ROWS)
                            + ". Check these two dates, or split the file.");
        }
        for (int row = 0; row < stamps.size; row++) {
            slots[row] = seconds[row] == Stamps.VOID ? NOWHERE : (int) steps(first, seconds[row]);
        }
        Timeline placed = new Timeline(Stamps.time(first), step, (int) span, offset, typical, sunShift);
        stamps.seconds = new long[0];
        return placed;
    }

    private long steps(long from, long to) {
        return step.isMonthly()
                ? ChronoUnit.MONTHS.between(Stamps.time(from), Stamps.time(to))
                : (to - from) / step.seconds();
    }
}
