package org.sunvane.data.time;

import static org.sunvane.core.unit.Constants.SECONDS_PER_DAY;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.sunvane.data.date.Moment;
import org.sunvane.data.text.Tally;

/** The time stamps of a file's rows, in the file's order, as seconds since 1970 on the file's clock. */
public final class Stamps {
    /** Marks a row whose time does not exist. */
    static final long VOID = Long.MIN_VALUE;

    long[] seconds = new long[16];
    int[] lines = new int[16];
    /** Each stamp's own lead over UTC [min]; null until a stamp has one. */
    short[] offsets;

    int size;
    boolean hasYear;
    boolean hasDate;
    boolean hasDay;
    boolean hasClock;
    boolean intervals;
    boolean countedHours;

    /** The lines of rows that are a day's 25th hour. */
    final Set<Integer> extraHours = new HashSet<>();

    final Tally shortYears = new Tally();
    final Tally dayEnds = new Tally();
    final Tally midnights = new Tally();
    final Tally withoutOffset = new Tally();

    /** Adds the row that was last read. */
    public void add(TimeReader times, int line) {
        Moment moment = times.moment();
        if (size == seconds.length) {
            seconds = Arrays.copyOf(seconds, size + size / 2);
            lines = Arrays.copyOf(lines, seconds.length);
            offsets = offsets == null ? null : Arrays.copyOf(offsets, seconds.length);
        }
        hasYear |= moment.year != Moment.NONE;
        hasDate |= moment.hasDate();
        hasDay |= moment.day != Moment.NONE || moment.dayOfYear != Moment.NONE;
        hasClock |= moment.second != Moment.NONE;
        intervals |= moment.interval;
        countedHours = times.countsHours();
        if (moment.second > SECONDS_PER_DAY && moment.hasDate()) {
            extraHours.add(line);
        }
        if (moment.shortYear) {
            shortYears.add(line);
        }
        if (moment.second == SECONDS_PER_DAY) {
            dayEnds.add(line);
        } else if (moment.second == 0) {
            midnights.add(line);
        }
        if (moment.offset == Moment.NONE) {
            withoutOffset.add(line);
        } else {
            offsets = offsets == null ? new short[seconds.length] : offsets;
            offsets[size] = (short) (moment.offset / 60);
        }
        seconds[size] = second(moment);
        lines[size++] = line;
    }

    /** Whether the row that was last read has the stamp of the last one added. */
    public boolean endsWith(TimeReader times) {
        Moment moment = times.moment();
        return size > 0
                && seconds[size - 1] == second(moment)
                && (offsets == null || offsets[size - 1] == moment.offset / 60);
    }

    /** Whether most rows are earlier than the one before. */
    boolean areNewestFirst() {
        return IntStream.range(1, size)
                        .map(row -> Long.signum(seconds[row] - seconds[row - 1]))
                        .sum()
                < -size / 2;
    }

    void reverse() {
        ArrayUtils.reverse(seconds, 0, size);
        ArrayUtils.reverse(lines, 0, size);
        ArrayUtils.reverse(offsets, 0, size);
    }

    private static long second(Moment moment) {
        return (moment.hasDate() ? (long) SECONDS_PER_DAY * moment.epochDay() : 0) + Math.max(0, moment.second);
    }

    public int size() {
        return size;
    }

    public int line(int row) {
        return lines[row];
    }

    public static LocalDateTime time(long second) {
        return LocalDateTime.ofEpochSecond(second, 0, ZoneOffset.UTC);
    }

    static long second(LocalDateTime time) {
        return time.toEpochSecond(ZoneOffset.UTC);
    }

    /** For a message. */
    static String show(long second) {
        return time(second).toString().replace('T', ' ');
    }
}
