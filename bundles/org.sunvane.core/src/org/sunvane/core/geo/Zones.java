package org.sunvane.core.geo;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.TreeSet;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Types;
import org.sunvane.core.settings.ValueType;

/** Time zones as a study writes them. */
public final class Zones {
    /** A clock, by its offset from UTC or by its name. */
    public static final ValueType<ZoneId> TYPE = Types.<ZoneId>either(
                    Types.quantity("h")
                            .between(-12, 14)
                            .map(hours -> ZoneOffset.ofTotalSeconds((int) Math.round(3600 * hours))),
                    Types.text().map(Zones::zone))
            .described("an offset from UTC, such as 1 h, or a zone's name in quotes, such as \"Europe/Amsterdam\"");

    private Zones() {}

    private static ZoneId zone(String name) {
        try {
            return ZoneId.of(name);
        } catch (DateTimeException e) {
            String remedy = Names.nearest(name, new TreeSet<>(ZoneId.getAvailableZoneIds()))
                    .map(known -> "Did you mean \"" + known + "\"?")
                    .orElse("Write a name such as \"Europe/Amsterdam\", or an offset such as 1 h.");
            throw Problem.error("unknown-zone", Place.NOWHERE, "There is no time zone \"" + name + "\". " + remedy)
                    .stop();
        }
    }
}
