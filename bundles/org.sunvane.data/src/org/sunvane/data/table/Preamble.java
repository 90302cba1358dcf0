package org.sunvane.data.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sunvane.core.geo.Site;
import org.sunvane.core.unit.Unit;
import org.sunvane.data.text.Cells;
import org.sunvane.data.text.NumberReader;

/** The labelled values above a table, such as "Latitude: 52.1" or "Cell area [cm2]  0.16". */
public final class Preamble {
    private static final Pattern LABELLED = Pattern.compile(
            "(\\p{L}[^:=\\t;,]{0,60}?)\\s*(?:[:=\\t;,][\\s:=;]*|\\s)\\[?([-+]?\\d+(?:[.,]\\d+)?(?:[eE][-+]?\\d+)?)(?![\\d:/])\\s*([^\\d\\s,;][^\\t,;:=]{0,20})?");

    private static final Pattern SEXAGESIMAL =
            Pattern.compile("[°º]\\s*(\\d+(?:\\.\\d+)?)[\\s'\u2032\u2019]*(\\d+(?:\\.\\d+)?)?[\\s'\u2033\u201D]*");

    /**
     * One labelled value.
     *
     * @param label its words in lower case, without the unit
     * @param after what follows the number, such as a unit or N
     * @param row the whole line, which may hold a value for each curve
     */
    public record Entry(String label, double value, Optional<Unit> unit, String after, Cells row) {}

    private final List<Entry> entries = new ArrayList<>();

    public Preamble(TextTable table) {
        table.above().forEach(row -> add(table.source().opening().get(row.line() - 1), row));
    }

    /** The values of one line further down. */
    public Preamble(Cells row) {
        add(String.join("\t", row.texts()), row);
    }

    private void add(String written, Cells row) {
        String line = written.replace("\"", "");
        Matcher matcher = LABELLED.matcher(line.substring(0, Math.min(line.length(), 300)));
        for (int from = 0; matcher.find(from); from = matcher.end(2)) {
            Heading label = Heading.of(0, matcher.group(1));
            String after = matcher.group(3) == null
                    ? ""
                    : matcher.group(3).replaceAll("[\\[\\]()]", "").strip();
            Optional<Unit> unit = HeaderUnits.parse(after)
                    .or(() -> HeaderUnits.parse(after.split(" ")[0]))
                    .or(label::unit);
            double value = NumberReader.loose(matcher.group(2));
            if (!Double.isNaN(value)) {
                entries.add(new Entry(String.join(" ", Vocabulary.words(label.name())), value, unit, after, row));
            }
        }
    }

    /** The first value whose label matches a regular expression. */
    public Optional<Entry> find(String label) {
        return entries.stream().filter(entry -> entry.label().matches(label)).findFirst();
    }

    /** The place that the lines give, if they give a latitude. */
    public Optional<Site> site(String name) {
        return Sites.of(
                name,
                find("(.* )?(latitude|lat|breite|breitengrad)")
                        .map(entry -> signed(entry, "S"))
                        .orElse(Double.NaN),
                find("(.* )?(longitude|lon|long|lange|langengrad)")
                        .map(entry -> signed(entry, "W"))
                        .orElse(Double.NaN),
                find("(.* )?(elevation|altitude|station height|stationshohe)")
                        .map(entry -> entry.unit()
                                .filter(unit -> FieldUnits.is(unit, "m"))
                                .map(unit -> unit.convert(entry.value(), Unit.of("m")))
                                .orElse(entry.value()))
                        .orElse(Double.NaN));
    }

    /** Decimal degrees, or degrees, minutes and seconds. */
    private static double signed(Entry entry, String negative) {
        Matcher parts = SEXAGESIMAL.matcher(entry.after());
        boolean divided = parts.lookingAt();
        double size = Math.abs(entry.value());
        if (divided) {
            size += NumberReader.loose(parts.group(1)) / 60
                    + (parts.group(2) == null ? 0 : NumberReader.loose(parts.group(2)) / 3600);
        }
        String side = entry.after().substring(divided ? parts.end() : 0);
        return side.matches("(?i)([°º]|deg(rees)?)?\\s*" + negative + "(outh|est)?\\b.*")
                ? -size
                : Math.copySign(size, entry.value());
    }
}
