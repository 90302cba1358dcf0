package org.sunvane.data.time;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Optional;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.settings.Types;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataKeys;
import org.sunvane.data.Limits;
import org.sunvane.data.Source;
import org.sunvane.data.Stamp;
import org.sunvane.data.Step;
import org.sunvane.data.Timeline;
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

    /** Uses the stamps up. */
    public TimeAxis(Stamps stamps, Timing timing, Source source) {
        this.stamps = stamps;
        this.source = source;
        boolean dated = stamps.hasDate;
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
        Optional<ZoneId> zone = source.settings().find(DataKeys.TIME_ZONE).or(timing::offset);
        offset = zone.map(known -> StandardTime.standard(known, stamps.seconds[0]));
        if (step.isSubDaily()) {
            alignSubDaily(timing, zone);
        } else {
            alignDays();
        }
        boolean spliced =
                dated && (!stamps.hasYear || !step.isMonthly() && TypicalYear.isSpliced(stamps, timing.spliced()));
        if (spliced) {
            TypicalYear.relabel(stamps);
        }
        slots = new int[stamps.size];
        timeline = place(spliced || !stamps.hasYear);
    }

    public Timeline timeline() {
        return timeline;
    }

    /** A row's place on the timeline, or {@link #NOWHERE}. */
    public int slot(int row) {
        return slots[row];
    }

    /** Whether some stamps were moved, so that rows in one place need not be duplicates. */
    public boolean isRounded() {
        return offGrid > 0;
    }

    private void alignDays() {
        boolean closing = stamps.hasClock
                && (!stamps.dayEnds.isEmpty()
                        || source.settings().find(DataKeys.STAMP).equals(Optional.of(Stamp.END)));
        for (int row = 0; row < stamps.size; row++) {
            long day = Math.floorDiv(stamps.seconds[row] - (closing ? 1 : 0), Stamps.DAY);
            stamps.seconds[row] = Stamps.DAY
                    * (step.isMonthly()
                            ? LocalDate.ofEpochDay(day).withDayOfMonth(1).toEpochDay()
                            : day);
        }
    }

    /** Turns each stamp into the start of its interval. */
    private void alignSubDaily(Timing timing, Optional<ZoneId> zone) {
        int length = step.seconds();
        Stamp stamp = source.settings().find(DataKeys.STAMP).or(timing::stamp).orElseGet(this::likelyStamp);
        source.describe("time stamps", "the " + Types.word(stamp) + " of each interval");
        offset = new StandardTime(stamps, source).convert(zone, step, stamp == Stamp.END);
        int phase = Spacing.phase(stamps, length);
        // An instant is kept in the whole step that holds it, and the sun is taken at the instant itself.
        sunShift = timing.sunShift() + (stamp == Stamp.MIDDLE ? phase - length / 2 : 0);
        int back = stamp == Stamp.END ? length : stamp == Stamp.MIDDLE ? phase : 0;
        Tally moved = new Tally();
        for (int row = 0; row < stamps.size; row++) {
            if (stamps.seconds[row] != Stamps.VOID) {
                long nearest = Math.floorDiv(stamps.seconds[row] - phase + (length - 1) / 2, length) * length + phase;
                if (nearest != stamps.seconds[row]) {
                    moved.add(stamps.lines[row]);
                }
                stamps.seconds[row] = nearest - back;
            }
        }
        offGrid = moved.count();
        if (!moved.isEmpty()) {
            source.note(
                    DataCodes.IRREGULAR_STEP,
                    moved.first(),
                    "This time is off the step of " + step.describe() + ", and is moved to the nearest one."
                            + moved.more("row"));
        }
    }

    private Stamp likelyStamp() {
        if (stamps.intervals) {
            return Stamp.START;
        }
        int length = step.seconds();
        long first = Arrays.stream(stamps.seconds, 0, stamps.size).min().orElseThrow();
        long last = Arrays.stream(stamps.seconds, 0, stamps.size).max().orElseThrow();
        Stamp stamp = Stamp.START;
        String reason = "The file does not say which moment of its interval a time stamp gives, so it is";
        if (!stamps.dayEnds.isEmpty() && stamps.midnights.isEmpty()
                || Math.floorMod(first, Stamps.DAY) == length && last % Stamps.DAY == 0) {
            stamp = Stamp.END;
            reason = "The days run from one step after midnight to 24:00, so each time stamp is";
        } else if (2 * Spacing.phase(stamps, length) == length) {
            stamp = Stamp.MIDDLE;
            reason = "The times lie halfway between whole steps, so each time stamp is";
        }
        source.note(
                DataCodes.ASSUMED,
                stamps.lines[0],
                reason + " taken as the " + Types.word(stamp) + ". Otherwise state stamp = "
                        + (stamp == Stamp.START ? "end." : "start."));
        return stamp;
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
        long span = steps(seconds[earliest], seconds[latest]) + 1;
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
            slots[row] = seconds[row] == Stamps.VOID ? NOWHERE : (int) steps(seconds[earliest], seconds[row]);
        }
        Timeline placed = new Timeline(Stamps.time(seconds[earliest]), step, (int) span, offset, typical, sunShift);
        stamps.seconds = new long[0];
        return placed;
    }

    private long steps(long from, long to) {
        return step.isMonthly()
                ? ChronoUnit.MONTHS.between(Stamps.time(from), Stamps.time(to))
                : (to - from) / step.seconds();
    }
}
