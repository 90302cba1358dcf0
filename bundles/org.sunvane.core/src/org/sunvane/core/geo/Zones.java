package org.sunvane.core.geo;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Objects;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Codes;
import org.sunvane.core.settings.Types;
import org.sunvane.core.settings.ValueType;

/** Time zones: as a study writes them, as a report names them, and against solar time. */
public final class Zones {
    /** A clock, by its offset from UTC or by its name. */
    public static final ValueType<ZoneId> TYPE = Types.<ZoneId>either(
                    Types.quantity("h")
                            .between(-12, 14)
                            .map(hours -> ZoneOffset.ofTotalSeconds((int) Math.round(3600 * hours))),
                    Types.text().map(Zones::zone))
            .described("an offset from UTC, such as 1 h, or a zone's name in quotes, such as \"Europe/Amsterdam\"");

    private static final Pattern OFFSET = Pattern.compile("(?i)(?:UTC|GMT)? *([-+\u2212]) *(\\d{1,2})(?::([0-5]\\d))?");

    private static final double DEGREES_PER_HOUR = 15;

    private Zones() {}

    /** "UTC" or "UTC+01:00". */
    public static String describe(ZoneOffset clock) {
        return clock.getTotalSeconds() == 0 ? "UTC" : "UTC" + clock.getId();
    }

    /** A zone's clock without daylight saving, at about a time. */
    public static ZoneOffset standard(ZoneId zone, LocalDateTime when) {
        return zone.getRules().getStandardOffset(when.toInstant(ZoneOffset.UTC));
    }

    /** The whole hour nearest to mean solar time at a longitude [deg]. */
    public static ZoneOffset nautical(double longitude) {
        return ZoneOffset.ofHours((int) Math.round(longitude / DEGREES_PER_HOUR));
    }

    /** How far a clock is ahead of mean solar time at a longitude [deg], from -12 to 12 [h]. */
    public static double solarLead(ZoneOffset clock, double longitude) {
        return Math.IEEEremainder(clock.getTotalSeconds() / 3600.0 - longitude / DEGREES_PER_HOUR, 24);
    }

    /** Java wants two digits in an offset's hours and no spaces, where people write "UTC +9:30". */
    private static String padded(String name) {
        Matcher offset = OFFSET.matcher(name);
        if (!offset.matches()) {
            return name;
        }
        return name.substring(0, offset.start(1)).strip().toUpperCase(Locale.ROOT)
                + ("+".equals(offset.group(1)) ? "+" : "-")
                + (offset.group(2).length() == 1 ? "0" : "") + offset.group(2)
                + ":" + Objects.requireNonNullElse(offset.group(3), "00");
    }

    private static ZoneId zone(String name) {
        try {
            return ZoneId.of(padded(name.strip()));
        } catch (DateTimeException e) {
            String remedy = Names.nearest(name, new TreeSet<>(ZoneId.getAvailableZoneIds()))
                    .map(known -> "Did you mean \"" + known + "\"?")
                    .orElse("Write a name such as \"Europe/Amsterdam\", or an offset such as 1 h.");
            throw Problem.error(Codes.UNKNOWN_ZONE, Place.NOWHERE, "There is no time zone \"" + name + "\". " + remedy)
                    .stop();
        }
    }
}
