package org.sunvane.data.time;

import static org.sunvane.core.unit.Constants.SECONDS_PER_DAY;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.Arrays;
import org.sunvane.data.Timeline;

/** Puts a year that is spliced from the months of several, or that has none, into one placeholder year. */
final class TypicalYear {
    private TypicalYear() {}

    /**
     * Whether the rows run through the months in order while the year jumps between them. Months that were spliced at
     * midnight in UTC change their year some hours off the local midnight.
     *
     * @param expected whether the format is made for such years, so that part of one counts, and so does a leap year
     *     with no 29 February
     */
    static boolean isSpliced(Stamps stamps, boolean expected) {
        YearMonth before = null;
        int months = 0;
        boolean jumps = false;
        long day = Stamps.VOID;
        for (int row = 0; row < stamps.size; row++) {
            if (stamps.seconds[row] == Stamps.VOID || Math.floorDiv(stamps.seconds[row], SECONDS_PER_DAY) == day) {
                continue;
            }
            day = Math.floorDiv(stamps.seconds[row], SECONDS_PER_DAY);
            YearMonth month = YearMonth.from(LocalDate.ofEpochDay(day));
            boolean late = before != null && month.getMonth() == before.getMonth();
            if (!month.equals(before)) {
                if (before != null
                        && (late ? !runsOn(stamps, row) : month.getMonthValue() != before.getMonthValue() + 1)) {
                    return false;
                }
                jumps |= before != null && month.getYear() != before.getYear();
                before = month;
                months += late ? 0 : 1;
            }
        }
        boolean shortened = before != null && expected && months == 12 && before.isLeapYear() && !hasLeapDay(stamps);
        return jumps && (expected || months == 12) || shortened;
    }

    static void relabel(Stamps stamps) {
        int year = Timeline.TYPICAL_YEAR + (hasLeapDay(stamps) ? 1 : 0);
        for (int row = 0; row < stamps.size; row++) {
            if (stamps.seconds[row] != Stamps.VOID) {
                stamps.seconds[row] =
                        Stamps.second(Stamps.time(stamps.seconds[row]).withYear(year));
            }
        }
    }

    /** Whether a row is later on the same day as the one before, whatever their years. */
    private static boolean runsOn(Stamps stamps, int row) {
        if (stamps.seconds[row - 1] == Stamps.VOID) {
            return false;
        }
        LocalDateTime before = Stamps.time(stamps.seconds[row - 1]);
        LocalDateTime time = Stamps.time(stamps.seconds[row]);
        return time.getDayOfMonth() == before.getDayOfMonth()
                && time.toLocalTime().isAfter(before.toLocalTime());
    }

    private static boolean hasLeapDay(Stamps stamps) {
        return Arrays.stream(stamps.seconds, 0, stamps.size)
                .filter(second -> second != Stamps.VOID)
                .mapToObj(Stamps::time)
                .anyMatch(time -> time.getMonthValue() == 2 && time.getDayOfMonth() == 29);
    }
}
