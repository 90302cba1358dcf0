package org.sunvane.data.time;

import static org.sunvane.core.unit.Constants.SECONDS_PER_DAY;

import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.Severity;
import org.sunvane.data.DataCodes;
import org.sunvane.data.Pick;
import org.sunvane.data.Role;
import org.sunvane.data.date.DateWords;
import org.sunvane.data.date.Moment;
import org.sunvane.data.table.Columns;
import org.sunvane.data.table.Heading;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.text.Cells;
import org.sunvane.data.text.Tally;

/** Reads each row's time from its {@link TimeColumns}. */
public final class TimeReader {
    private static final int NONE = Moment.NONE;
    private static final int HOUR_25 = 25 * 3600;

    private final TextTable table;

    /** Null where the table has no such column. */
    private final DateColumn date;

    private final DateColumn clock;
    private final Map<Role, Heading> parts;
    private final List<Heading> used;
    private final Moment moment = new Moment();
    private final Moment before = new Moment();
    private final Tally carried = new Tally();
    private Heading faulty;
    private boolean carries;

    /** @param usual the format's own column of dates, which the data block can overrule */
    public TimeReader(Columns columns, Optional<Pick> usual) {
        TimeColumns found = new TimeColumns(columns, usual);
        table = columns.table();
        date = found.date().orElse(null);
        clock = found.clock().orElse(null);
        parts = found.parts();
        used = found.all();
    }

    public boolean isEmpty() {
        return used.isEmpty();
    }

    /**
     * Call once before reading. It may read ahead in the file.
     *
     * @return the error, if day and month cannot be told apart
     */
    public Optional<Problem> settle() throws IOException {
        return date == null ? Optional.empty() : date.settle();
    }

    /** What the headers of these columns, or the lines above the table, say about the clock. */
    public StatedClock clock() {
        return StatedClock.of(table, used);
    }

    /** Call after the last row. */
    public void finish() {
        carried.note(
                table.source(),
                DataCodes.ASSUMED,
                "This row leaves its date or year blank, and takes that of the row above.",
                "row");
    }

    /** Whether the row has a time that exists. If not, {@link #faultyCell} and {@link #fault} say why. */
    public boolean read(Cells row) {
        if (!readAll(row)) {
            return false;
        }
        if (carries) {
            carried.add(row.line());
        }
        before.setDate(moment);
        return true;
    }

    /** The same, for a look ahead that leaves no trace. */
    public boolean hasTime(Cells row) {
        return readAll(row) || date != null && row.isEmpty(date.heading().index()) && clock != null;
    }

    /** Spreadsheets often give a date only beside its first hour, and a year beside its first month. */
    private boolean readAll(Cells row) {
        moment.clear();
        carries = date != null
                && row.isEmpty(date.heading().index())
                && before.hasDate()
                && (clock != null || !parts.isEmpty());
        if (carries) {
            moment.setDate(before);
        } else if (date != null && !date.read(row, moment)) {
            return fail(date.heading());
        }
        if (clock != null && !readClock(row)) {
            return fail(clock.heading());
        }
        if (!parts.isEmpty()) {
            for (Map.Entry<Role, Heading> part : parts.entrySet()) {
                if (!readPart(row, part.getKey(), part.getValue().index())) {
                    return fail(part.getValue());
                }
            }
        }
        boolean dated = date != null || moment.hasDate();
        return !dated
                || moment.epochDay() != NONE && (moment.second <= SECONDS_PER_DAY || isHour25())
                || fail(date != null ? date.heading() : used.get(0));
    }

    /** Meters that count a day's hours reach 25 on the day that daylight saving ends. */
    private boolean isHour25() {
        return moment.second == HOUR_25
                && moment.year != NONE
                && DaylightSaving.isChangeNight(
                        LocalDate.ofEpochDay(moment.epochDay()).atStartOfDay());
    }

    /** The time of the row last read, if it has a full date. */
    public Optional<LocalDateTime> time() {
        return moment.hasDate() && moment.year != NONE
                ? Optional.of(
                        LocalDate.ofEpochDay(moment.epochDay()).atStartOfDay().plusSeconds(Math.max(0, moment.second)))
                : Optional.empty();
    }

    /** The cells that give a row's time, as written. */
    public String text(Cells row) {
        return used.stream()
                .sorted(Comparator.comparingInt(Heading::index))
                .map(heading -> row.text(heading.index()))
                .collect(Collectors.joining(" "))
                .strip();
    }

    public int faultyCell() {
        return faulty.index();
    }

    public Problem fault(Cells row) {
        List<Fix> fixes = date != null && faulty == date.heading() ? date.patternsFor(row) : List.of();
        String remedy = date != null
                ? date.expectation(fixes)
                : "Correct it, or name the right columns with the keys year, month, day and hour.";
        String message = row.isEmpty(faulty.index())
                ? "This row has nothing in " + faulty.describe() + ". Give it its time, or remove it."
                : Cells.quote(text(row)) + " in " + faulty.describe() + " is not a date or time that exists. " + remedy;
        return new Problem(
                Severity.ERROR, DataCodes.BAD_DATE, message, table.source().place(row.line()), fixes);
    }

    /** Whether the time of day is an hour's number and no more. */
    boolean countsHours() {
        return parts.containsKey(Role.HOUR) && !parts.containsKey(Role.MINUTE);
    }

    Moment moment() {
        return moment;
    }

    /** A time column may carry a date of its own, such as a spreadsheet's day 0, which must not count. */
    private boolean readClock(Cells row) {
        int year = moment.year;
        int month = moment.month;
        int day = moment.day;
        boolean known = clock.read(row, moment) && moment.second != NONE;
        moment.year = year;
        moment.month = month;
        moment.day = day;
        return known;
    }

    private boolean readPart(Cells row, Role role, int cell) {
        if (role == Role.YEAR && row.isEmpty(cell) && before.year != NONE) {
            moment.year = before.year;
            carries = true;
            return true;
        }
        double value = table.numbers().read(row, cell);
        if (role == Role.MONTH && Double.isNaN(value)) {
            value = DateWords.month(row.text(cell).toLowerCase(Locale.ROOT).replace(".", ""));
        }
        int whole = (int) value;
        if (!(value >= 0 && value <= 500_000)
                || value != whole && role != Role.HOUR && role != Role.MINUTE && role != Role.SECOND) {
            return false;
        }
        switch (role) {
            case YEAR -> moment.setYear(whole, whole < 100 ? 2 : 4);
            case MONTH -> moment.month = whole;
            case DAY -> moment.day = whole;
            case DAY_OF_YEAR -> moment.dayOfYear = whole;
            case HOUR -> moment.second = (int) Math.round(3600 * value);
            default -> moment.second += (int) Math.round(role == Role.MINUTE ? 60 * value : value);
        }
        return value <= 60 || role != Role.MINUTE && role != Role.SECOND;
    }

    private boolean fail(Heading heading) {
        faulty = heading;
        return false;
    }
}
