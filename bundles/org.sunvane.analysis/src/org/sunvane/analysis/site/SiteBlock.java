package org.sunvane.analysis.site;

import java.time.ZoneId;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.sunvane.core.geo.Site;
import org.sunvane.core.geo.Zones;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.service.BlockKind;
import org.sunvane.core.service.Context;
import org.sunvane.core.service.Definition;
import org.sunvane.core.settings.Block;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;
import org.sunvane.core.settings.ValueType;

/** The {@code site} block. */
@Component(service = BlockKind.class)
public final class SiteBlock implements Definition {
    /** A clock, by its offset from UTC or by its name. */
    public static final ValueType<ZoneId> ZONE = Zones.TYPE;

    /** The range of the ground on Earth, above sea level [m]. */
    public static final double MIN_ELEVATION = -500;

    public static final double MAX_ELEVATION = 9000;

    private static final Key<Double> LATITUDE = Key.required(
            "latitude",
            Types.quantity("deg")
                    .between(-90, 90)
                    .advising("Check whether latitude and longitude are swapped.")
                    .signedBy('N', 'S'),
            "North is positive, south negative. 34.9° S is -34.9 deg.");
    private static final Key<Double> LONGITUDE = Key.optional(
            "longitude",
            Types.quantity("deg")
                    .between(-180, 180)
                    .advising("Write a longitude west of Greenwich as a negative number.")
                    .signedBy('E', 'W'),
            "",
            "East is positive, west negative: 3.7° W is -3.7 deg. Hourly work needs it; daily radiation models do not.");
    private static final Key<Double> ELEVATION = Key.optional(
            "elevation",
            Types.quantity("m").between(MIN_ELEVATION, MAX_ELEVATION),
            "",
            "The height of the ground above sea level.");
    private static final Key<ZoneId> TIME_ZONE = Key.optional(
            "time_zone", ZONE, "", "The local clock. An offset holds all year; a named zone follows daylight saving.");
    private static final Key<Boolean> PLACEHOLDER = Key.optional(
            "placeholder",
            Types.flag(),
            "",
            "Marks coordinates that are not yet the true ones. Every run then warns of them.");
    private static final Schema SCHEMA =
            Schema.of("site", "A place on Earth.", LATITUDE, LONGITUDE, ELEVATION, TIME_ZONE, PLACEHOLDER);

    @Override
    public Schema schema() {
        return SCHEMA;
    }

    @Override
    public String template() {
        return """
                site ${farm} {
                  latitude = ${52.1} deg
                  longitude = ${5.18} deg
                  elevation = ${2} m
                }""";
    }

    @Override
    public Site define(Block block, Context context) {
        if (block.settings().find(PLACEHOLDER).orElse(false)) {
            context.notice(
                    Problem.warning(
                            SiteCodes.PLACEHOLDER,
                            block.settings().place(PLACEHOLDER),
                            "The site '" + block.name()
                                    + "' is a placeholder, so the results are not those of your place. Give its true coordinates, and remove this line."));
        }
        return site(block);
    }

    /** The site of a block, for rules, which have no run to ask. */
    public static Site site(Block block) {
        Settings settings = block.settings();
        return new Site(
                block.name(),
                settings.get(LATITUDE),
                number(settings, LONGITUDE),
                number(settings, ELEVATION),
                settings.find(TIME_ZONE));
    }

    private static OptionalDouble number(Settings settings, Key<Double> key) {
        return settings.find(key).map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }
}
