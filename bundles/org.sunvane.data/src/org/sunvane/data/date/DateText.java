package org.sunvane.data.date;

import static org.sunvane.core.unit.Constants.SECONDS_PER_DAY;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Reads dates and times as people spell them, with no pattern given and with no allocation for those in digits. */
public final class DateText {
    /** Day 0 of a spreadsheet's serial numbers, for dates from March 1900 on. */
    public static final LocalDate SERIAL_EPOCH = LocalDate.of(1899, 12, 30);

    private static final int MAX_LENGTH = 60;
    private static final int NONE = Moment.NONE;

    private final long[] date = new long[3];
    private final int[] digits = new int[3];
    private final int[] clock = new int[3];
    private char[] chars = new char[0];
    private int at;
    private int end;
    private int dates;
    private int clocks;
    private int named;
    private int halfDay;
    private char separator;
    private boolean iso;
    private long number;

    /** Whether a text is a date, a month or a time of day. */
    public static boolean isDateOrTime(String text) {
        if (text.length() > MAX_LENGTH) {
            return false;
        }
        Moment moment = new Moment();
        return new DateText().parse(text.toCharArray(), 0, text.length(), false, moment);
    }

    /** Whether a text is a month's name and nothing else. */
    public static boolean isMonthName(String text) {
        return DateWords.month(text.toLowerCase(Locale.ROOT).replace(".", "")) != NONE;
    }

    /** One date outside a table, if it cannot be read in two ways. */
    public static Optional<LocalDateTime> lone(String text) {
        Set<LocalDateTime> readings = new HashSet<>();
        for (boolean monthFirst : new boolean[] {false, true}) {
            Moment moment = new Moment();
            if (new DateText().parse(text.toCharArray(), 0, text.length(), monthFirst, moment)
                    && moment.year != NONE
                    && moment.day != NONE
                    && !moment.shortYear
                    && moment.epochDay() != NONE
                    && !(monthFirst && moment.dotted)) {
                readings.add(
                        LocalDate.ofEpochDay(moment.epochDay()).atStartOfDay().plusSeconds(Math.max(0, moment.second)));
            }
        }
        return readings.size() == 1 ? readings.stream().findFirst() : Optional.empty();
    }

    /** Adds what the characters say to a moment. Whether that date exists is not checked. */
    public boolean parse(char[] buffer, int from, int to, boolean monthFirst, Moment moment) {
        chars = buffer;
        at = from;
        end = to;
        dates = 0;
        clocks = 0;
        named = NONE;
        halfDay = NONE;
        separator = ' ';
        iso = false;
        while (at < end) {
            char c = chars[at];
            boolean known;
            if (isDigit(at)) {
                known = takeNumber(moment);
            } else if (Character.isLetter(c)) {
                known = takeWord(moment);
            } else {
                known = " -/.,:_\u00A0\u202F".indexOf(c) >= 0 && at > from;
                separator = separator == ' ' && (c == '.' || c == '-' || c == '/') ? c : separator;
                at++;
            }
            if (!known) {
                return false;
            }
        }
        return (dates > 0 || clocks > 0 || named != NONE) && finishClock(moment) && finishDate(monthFirst, moment);
    }

    private boolean takeNumber(Moment moment) {
        int count = scanDigits();
        boolean complete = dates + (named == NONE ? 0 : 1) == 3 || dates == 1 && digits[0] >= 6;
        if (clocks == 0 && (complete || count <= 2 && at < end && chars[at] == ':')) {
            return takeClock(count, moment);
        }
        if (complete || count > 14) {
            return false;
        }
        date[dates] = number;
        digits[dates++] = count;
        return true;
    }

    private boolean takeClock(int count, Moment moment) {
        if (count > 6 || count == 5) {
            return false;
        }
        for (int left = count; left > 0; left -= 2) {
            clock[clocks++] = (int) (number / (left > 4 ? 10_000 : left > 2 ? 100 : 1) % 100);
        }
        while (clocks < 3 && isDigit(at + 1) && (chars[at] == ':' || chars[at] == '.' || chars[at] == 'h')) {
            at++;
            if (scanDigits() > 2) {
                return false;
            }
            clock[clocks++] = (int) number;
        }
        if (clocks == 3 && isDigit(at + 1) && (chars[at] == '.' || chars[at] == ',')) {
            clock[2] += chars[++at] >= '5' ? 1 : 0;
            scanDigits();
        }
        return takeOffset(moment);
    }

    /** After a time: "+01:00", "-0500", or the end of an interval, as in "00:00 - 00:15" or ISO 8601's start/end. */
    private boolean takeOffset(Moment moment) {
        if (dates == 3 && isDigit(at + 1) && chars[at] == '/') {
            moment.interval = true;
            at = end;
            return true;
        }
        int sign = at < end && chars[at] == ' ' ? at + 1 : at;
        if (sign + 1 >= end || chars[sign] != '+' && chars[sign] != '-') {
            return true;
        }
        boolean spaced = chars[sign + 1] == ' ';
        if (spaced && dates == 0 && named == NONE && end - sign > 10) {
            return true;
        }
        at = sign + (spaced ? 2 : 1);
        return takeShift(chars[sign] == '-', spaced, moment);
    }

    private boolean takeShift(boolean minus, boolean spaced, Moment moment) {
        int count = scanDigits();
        int minutes = (int) (count > 2 ? number / 100 * 60 + number % 100 : number * 60);
        if (isDigit(at + 1) && chars[at] == ':') {
            at++;
            scanDigits();
            minutes += (int) number;
        }
        if (minus && (spaced || clocks == 2 && !iso && moment.offset == NONE)) {
            moment.interval = true;
            at = end;
            return spaced || Math.floorMod(minutes - 60 * clock[0] - clock[1], 1440) <= 60;
        }
        moment.offset = 60 * (minus ? -minutes : minutes);
        return count > 0 && count <= 4 && minutes <= 14 * 60;
    }

    private boolean takeWord(Moment moment) {
        int start = at;
        while (at < end && Character.isLetter(chars[at])) {
            at++;
        }
        if (at - start == 1 && chars[start] == 'T' && dates > 0) {
            iso = true;
            return true;
        }
        String word = new String(chars, start, at - start).toLowerCase(Locale.ROOT);
        if (DateWords.month(word) != NONE && named == NONE && dates < 3) {
            named = DateWords.month(word);
            separator = dates == 0 ? separator : 'd';
            return true;
        }
        if (clocks > 0 && ("to".equals(word) || "bis".equals(word))) {
            moment.interval = true;
            at = end;
            return true;
        }
        return takeClockWord(word, moment);
    }

    private boolean takeClockWord(String word, Moment moment) {
        if ("utc".equals(word)) {
            takeDigitalClock();
        }
        if (DateWords.zone(word) != NONE && clocks > 0) {
            moment.offset = DateWords.zone(word);
            return takeOffset(moment);
        }
        boolean letter = clocks > 1 && ("a".equals(word) || "p".equals(word));
        return letter || "am".equals(word) || "pm".equals(word)
                ? takeHalfDay(word.startsWith("p"))
                : "m".equals(word) && halfDay != NONE || DateWords.meansNothing(word);
    }

    /** In "0300 UTC" only the word shows that the number was a time. */
    private void takeDigitalClock() {
        if (clocks == 0 && dates == 1 && digits[0] == 4) {
            dates = 0;
            clock[clocks++] = (int) date[0] / 100;
            clock[clocks++] = (int) date[0] % 100;
        }
    }

    /** In "7 pm" only the word shows that the number was an hour. */
    private boolean takeHalfDay(boolean afternoon) {
        if (clocks == 0 && dates == 1 && digits[0] <= 2 && named == NONE) {
            clock[clocks++] = (int) date[--dates];
        }
        halfDay = afternoon ? 12 : 0;
        return clocks > 0 && clock[0] <= 12;
    }

    private boolean finishClock(Moment moment) {
        if (clocks == 0) {
            return true;
        }
        int hour = halfDay == NONE ? clock[0] : clock[0] % 12 + halfDay;
        int minute = clocks > 1 ? clock[1] : 0;
        int second = clocks > 2 ? clock[2] : 0;
        moment.second = 3600 * hour + 60 * minute + second;
        return minute < 60 && second <= 60 && moment.second <= SECONDS_PER_DAY;
    }

    private boolean finishDate(boolean monthFirst, Moment moment) {
        if (named != NONE) {
            return finishNamed(moment);
        }
        if (dates <= 1) {
            return dates == 0 || compact(date[0], digits[0], moment);
        }
        if (digits[0] == 4) {
            moment.year = (int) date[0];
            moment.month = (int) date[1];
            moment.day = dates == 3 ? (int) date[2] : moment.day;
            return digits[1] <= 2 && (dates == 2 || digits[2] <= 2);
        }
        if (dates == 2 && digits[1] == 4) {
            moment.month = (int) date[0];
            moment.year = (int) date[1];
            return digits[0] <= 2;
        }
        moment.swappable = true;
        moment.dotted = separator == '.';
        moment.day = (int) date[monthFirst ? 1 : 0];
        moment.month = (int) date[monthFirst ? 0 : 1];
        if (dates == 3) {
            moment.setYear((int) date[2], digits[2]);
        }
        return digits[0] <= 2 && digits[1] <= 2 && (dates == 2 || digits[2] == 2 || digits[2] == 4);
    }

    /** "Jan-20" is how a spreadsheet shows January 2020, where "Jan 20" and "20-Jan" are days. */
    private boolean finishNamed(Moment moment) {
        moment.month = named;
        boolean hasDay = false;
        for (int i = 0; i < dates; i++) {
            if (digits[i] == 4 || digits[i] == 2 && (hasDay || dates == 1 && separator == '-')) {
                moment.setYear((int) date[i], digits[i]);
            } else if (digits[i] <= 2 && !hasDay) {
                moment.day = (int) date[i];
                hasDay = true;
            } else {
                return false;
            }
        }
        return true;
    }

    /** yyyyMM, yyyyDDD, and yyyyMMdd with any of HH, mm and ss. */
    private static boolean compact(long value, int count, Moment moment) {
        if (count < 6 || count > 7 && count % 2 == 1) {
            return false;
        }
        long rest = value;
        if (count > 8) {
            int second = 0;
            for (int place = count; place > 8; place -= 2) {
                second += (int) (rest % 100) * (place == 14 ? 1 : place == 12 ? 60 : 3600);
                rest /= 100;
            }
            moment.second = second;
        }
        if (count == 7) {
            moment.dayOfYear = (int) (rest % 1000);
            moment.year = (int) (rest / 1000);
            return true;
        }
        if (count >= 8) {
            moment.day = (int) (rest % 100);
            rest /= 100;
        }
        moment.month = (int) (rest % 100);
        moment.year = (int) (rest / 100);
        return moment.second <= SECONDS_PER_DAY;
    }

    private int scanDigits() {
        int start = at;
        number = 0;
        while (isDigit(at)) {
            number = 10 * number + chars[at++] - '0';
        }
        return at - start;
    }

    private boolean isDigit(int index) {
        return index < end && chars[index] >= '0' && chars[index] <= '9';
    }
}
