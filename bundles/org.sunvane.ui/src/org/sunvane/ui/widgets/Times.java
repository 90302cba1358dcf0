package org.sunvane.ui.widgets;

import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.TimeZone;

/** Writes when something happened, on the user's own clock. No result depends on it. */
public final class Times {
    private static final DateTimeFormatter FORMAT = DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm:ss", Locale.ENGLISH);

    private Times() {}

    public static String local(Instant instant) {
        return FORMAT.format(instant.atZone(TimeZone.getDefault().toZoneId()));
    }
}
