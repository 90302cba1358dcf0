package org.sunvane.analysis.report;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The names of the months, whatever the locale. */
public final class Months {
    /** "Jan" to "Dec". */
    public static final List<String> SHORT_NAMES =
            Stream.of(Month.values()).map(Months::shortName).toList();

    private Months() {}

    public static String shortName(Month month) {
        return month.getDisplayName(TextStyle.SHORT, Locale.ENGLISH);
    }

    public static String fullName(Month month) {
        return month.getDisplayName(TextStyle.FULL, Locale.ENGLISH);
    }
}
