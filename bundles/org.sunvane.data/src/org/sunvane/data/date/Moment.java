package org.sunvane.data.date;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.Year;
import org.sunvane.data.Limits;
import org.sunvane.data.Timeline;

/** The parts of a date and time that a row gives. One object is filled again for each row. */
public final class Moment {
    public static final int NONE = Integer.MIN_VALUE;

    public int year;
    public int month;
    public int day;
    public int dayOfYear;
    /** Since midnight, up to 86,400 for 24:00. */
    public int second;
    /** The lead over UTC [s]. */
    public int offset;
    /** Whether day and month are both plain numbers that only a convention tells apart. */
    public boolean swappable;
    /** Whether points part the date, which is the day-first countries' way. */
    public boolean dotted;

    public boolean shortYear;
    /** Whether the cell gives an interval, of which this is the start. */
    public boolean interval;

    public Moment() {
        clear();
    }

    public void clear() {
        year = NONE;
        month = NONE;
        day = NONE;
        dayOfYear = NONE;
        second = NONE;
        offset = NONE;
        swappable = false;
        dotted = false;
        shortYear = false;
        interval = false;
    }

    /** Two digits stand for 1950 to 2049. */
    public void setYear(int number, int digits) {
        shortYear = digits <= 2;
        year = shortYear ? number + (number < 50 ? 2000 : 1900) : number;
    }

    public void set(LocalDateTime time, boolean withClock) {
        year = time.getYear();
        month = time.getMonthValue();
        day = time.getDayOfMonth();
        second = withClock ? time.toLocalTime().toSecondOfDay() : second;
    }

    public void setDate(Moment other) {
        year = other.year;
        month = other.month;
        day = other.day;
        dayOfYear = other.dayOfYear;
    }

    public boolean hasDate() {
        return month != NONE || dayOfYear != NONE;
    }

    /** Days since 1970, or {@link #NONE} if there is no such date. With no year, 29 February is allowed. */
    public int epochDay() {
        int full = year != NONE ? year : Timeline.TYPICAL_YEAR + (month == NONE ? 0 : 1);
        if (full < Limits.FIRST_YEAR || full > Limits.LAST_YEAR) {
            return NONE;
        }
        if (month == NONE) {
            boolean exists = dayOfYear >= 1 && dayOfYear <= (year == NONE || Year.isLeap(full) ? 366 : 365);
            return exists ? (int) LocalDate.of(full, 1, 1).toEpochDay() + dayOfYear - 1 : NONE;
        }
        int date = day == NONE ? 1 : day;
        boolean exists = month >= 1
                && month <= 12
                && date >= 1
                && date <= Month.of(month).length(Year.isLeap(full));
        return exists ? (int) LocalDate.of(full, month, date).toEpochDay() : NONE;
    }
}
