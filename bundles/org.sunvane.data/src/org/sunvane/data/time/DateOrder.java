package org.sunvane.data.time;

import java.util.Optional;
import org.sunvane.data.date.Moment;
import org.sunvane.data.text.Cells;
import org.sunvane.data.text.Tally;

/** Finds from a column's rows whether the day or the month comes first, and whether a spreadsheet has swapped some. */
final class DateOrder {
    private static final int MONTHS = 12;
    private static final int MAX_DAY = 31;

    /** The first row that has a number above 12, which can only be the day. */
    final Tally decisive = new Tally();

    /** The first row that could be read either way. */
    Optional<Cells> doubtful = Optional.empty();

    /** The first of the rows with the year first, if all of them could have their day and month swapped. */
    final Tally convertible = new Tally();

    boolean monthFirst;
    boolean dotted;

    /** Whether a date that several rows share is followed by the next day with the month first, or with the day first. */
    Optional<Boolean> continuousWithMonthFirst = Optional.empty();

    private boolean plainDays;
    private int rows;
    private int day;
    private int month;

    /**
     * Takes a row that was read with the day first.
     *
     * @return whether more rows could change the finding
     */
    boolean add(Cells row, Moment moment) {
        if (!moment.swappable) {
            plainDays |= moment.day > MONTHS || moment.day == Moment.NONE;
            if (moment.day != moment.month) {
                convertible.add(row.line());
            }
        } else if (moment.day != moment.month && decisive.isEmpty()) {
            int larger = Math.max(moment.day, moment.month);
            if (Math.min(moment.day, moment.month) <= MONTHS && larger > MONTHS && larger <= MAX_DAY) {
                decisive.add(row.line());
                monthFirst = moment.month > MONTHS;
            } else if (doubtful.isEmpty()) {
                doubtful = Optional.of(Cells.of(row.line(), row.texts()));
                dotted = moment.dotted;
            }
        }
        follow(moment);
        return decisive.isEmpty() ? !plainDays || doubtful.isPresent() : !plainDays && doubtful.isEmpty();
    }

    /**
     * A spreadsheet that expects the other order turns the dates that it can into date cells, wrongly, and leaves those
     * after the 12th as text.
     */
    boolean isHalfSwapped() {
        return !decisive.isEmpty() && !convertible.isEmpty() && !plainDays && doubtful.isEmpty();
    }

    private void follow(Moment moment) {
        if (moment.day == day && moment.month == month) {
            rows++;
            return;
        }
        if (rows > 1
                && continuousWithMonthFirst.isEmpty()
                && moment.day - day + moment.month - month == 1
                && (moment.day == day || moment.month == month)) {
            continuousWithMonthFirst = Optional.of(moment.day == day);
        }
        rows = 1;
        day = moment.day;
        month = moment.month;
    }
}
