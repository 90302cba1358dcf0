package org.sunvane.radiation.station;

import java.time.LocalDate;
import org.sunvane.radiation.Step;

/** Numbers the days, ten-day periods or months, rising with time, so that points of different models can be matched. */
final class Periods {
    /** Long-term means are dated in this common year. */
    private static final int NOMINAL_YEAR = 2001;

    private static final int DEKAD = 10;

    private Periods() {}

    static int of(Step step, LocalDate date) {
        int month = 12 * date.getYear() + date.getMonthValue() - 1;
        return switch (step) {
            case DAILY -> 31 * month + date.getDayOfMonth() - 1;
            case TEN_DAY -> 3 * month + Math.min(2, (date.getDayOfMonth() - 1) / DEKAD);
            case MONTHLY -> month;
            case CLIMATOLOGY -> month % 12;
        };
    }

    /** Twelve times the year, plus the month counted from 0. Long-term means lie in year 0. */
    static int month(Step step, int period) {
        return step == Step.DAILY ? period / 31 : step == Step.TEN_DAY ? period / 3 : period;
    }

    static LocalDate start(Step step, int period) {
        int month = month(step, period);
        int day = step == Step.DAILY ? period % 31 : step == Step.TEN_DAY ? DEKAD * (period % 3) : 0;
        return LocalDate.of(step == Step.CLIMATOLOGY ? NOMINAL_YEAR : month / 12, month % 12 + 1, day + 1);
    }
}
