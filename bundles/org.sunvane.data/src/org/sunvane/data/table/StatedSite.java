package org.sunvane.data.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sunvane.core.geo.Site;
import org.sunvane.core.unit.Unit;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataKeys;
import org.sunvane.data.text.NumberReader;

/** Finds the site that a plain table gives above its rows, or in columns of coordinates. */
public final class StatedSite {
    private static final String LATITUDE = "(.* )?(latitude|lat|breite|breitengrad|latitud|latitudine|breedtegraad)";
    private static final String LONGITUDE =
            "(.* )?(longitude|lon|long|lange|langengrad|lng|longitud|longitudine|lengtegraad)";
    private static final String ELEVATION = "(.* )?(elevation|elev|altitude|altitud|station height|stationshohe)|hojd";
    private static final Pattern SEXAGESIMAL =
            Pattern.compile("[°º]\\s*(\\d+(?:\\.\\d+)?)[\\s'\u2032\u2019]*(\\d+(?:\\.\\d+)?)?[\\s'\u2033\u201D]*");

    private StatedSite() {}

    /** The place that the lines above a table give, if they give a latitude. */
    public static Optional<Site> above(TextTable table, String name) {
        Preamble lines = new Preamble(table);
        Function<String, Optional<Preamble.Entry>> find =
                label -> lines.find(label).or(() -> lines.findBelow(label));
        return Sites.of(
                name,
                find.apply(LATITUDE).map(entry -> signed(entry, "S")).orElse(Double.NaN),
                find.apply(LONGITUDE).map(entry -> signed(entry, "W")).orElse(Double.NaN),
                find.apply(ELEVATION)
                        .map(entry -> metres(entry.value(), entry.unit()))
                        .orElse(Double.NaN));
    }

    /** The same, or else the place in columns that repeat the coordinates on every row. */
    public static Optional<Site> of(TextTable table) {
        String name = Sites.stem(table.source().file());
        Optional<Site> site = above(table, name)
                .or(() -> Sites.of(
                        name,
                        constant(table, "lat(itude?)?( \\(y\\))?"),
                        constant(table, "lon(g|gitude?)?( \\(x\\))?"),
                        constant(table, "elev(ation)?|alti(tude)?")));
        if (site.filter(found -> found.latitude() == 0 && found.longitude().orElse(Double.NaN) == 0)
                .isPresent()) {
            table.warn(
                    DataCodes.IMPLAUSIBLE_VALUE,
                    "The latitude and the longitude are both 0, which lies at sea, and which programs write for an unknown place. Give the true place in a site block, and correct or remove these coordinates.");
        }
        return site;
    }

    private static double constant(TextTable table, String name) {
        for (Heading heading : table.headings()) {
            List<Double> values = heading.name().matches("(?i)" + name)
                    ? table.sampleOf(heading).distinct().boxed().toList()
                    : List.of();
            if (values.size() == 1 && !table.source().settings().has(DataKeys.STATION)) {
                return metres(values.get(0), heading.unit());
            }
        }
        return Double.NaN;
    }

    /** The value as it is, unless its unit is one of length. */
    private static double metres(double value, Optional<Unit> unit) {
        return unit.filter(given -> FieldUnits.is(given, "m"))
                .map(given -> given.convert(value, Unit.of("m")))
                .orElse(value);
    }

    /** Decimal degrees, or degrees, minutes and seconds. */
    private static double signed(Preamble.Entry entry, String negative) {
        Matcher parts = SEXAGESIMAL.matcher(entry.after());
        boolean divided = parts.lookingAt();
        double size = Math.abs(entry.value());
        if (divided) {
            size += NumberReader.loose(parts.group(1)) / 60
                    + (parts.group(2) == null ? 0 : NumberReader.loose(parts.group(2)) / 3600);
        }
        String side = entry.after().substring(divided ? parts.end() : 0);
        return side.matches("(?i)([°º]|deg(rees)?|positive)?\\s*" + negative + "(outh|est)?\\b.*")
                ? -size
                : Math.copySign(size, entry.value());
    }
}
