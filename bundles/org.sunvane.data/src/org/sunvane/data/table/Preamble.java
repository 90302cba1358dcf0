package org.sunvane.data.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sunvane.core.unit.Unit;
import org.sunvane.data.Variable;
import org.sunvane.data.text.Cells;
import org.sunvane.data.text.NumberReader;

/** The labelled values above a table, such as "Latitude: 52.1" or "Cell area [cm2]  0.16". */
public final class Preamble {
    private static final Pattern LABELLED = Pattern.compile(
            "(\\p{L}[^:=\\t;,]{0,60}?(?:\\([^()]{0,40}\\))?)\\s*(?:[:=\\t;,][\\s:=;,]*|\\s)\\[?([-+]?\\d+(?:[.,]\\d+)?(?:[eE][-+]?\\d+)?)(?![\\d:/])\\s*([^\\d\\s,;][^\\t,;:=]{0,20})?");

    private static final Pattern COORDINATES =
            Pattern.compile("(?i)\\blat[a-z]*[ ,/]+lo?ng?[a-z]*[ :=,;\\t]+(-?\\d+\\.\\d+)[ ,;/\\t]+(-?\\d+\\.\\d+)");
    private static final Pattern ABOVE_SEA_LEVEL =
            Pattern.compile("(?i)(?<![\\d.,])(\\d{1,4}(?:\\.\\d+)?) ?(m|met(?:re|er)s|ft) am?sl\\b");
    private static final Pattern HEMISPHERE_FIRST = Pattern.compile("(itude[\\s:=]{1,9})([NSEW]) ?(\\d+\\.\\d+)");

    /**
     * One labelled value.
     *
     * @param label its words in lower case, without the unit
     * @param after what follows the number, such as a unit or N; or else what the label has in brackets
     * @param row the whole line, which may hold a value for each curve
     */
    public record Entry(String label, double value, Optional<Unit> unit, String after, Cells row) {}

    private final List<Entry> entries = new ArrayList<>();
    private final List<Cells> rows;

    public Preamble(TextTable table) {
        rows = table.above();
        table.above().forEach(row -> add(table.source().opening().get(row.line() - 1), row));
    }

    /** The values of one line further down. */
    public Preamble(Cells row) {
        rows = List.of(row);
        add(String.join("\t", row.texts()), row);
    }

    private void add(String written, Cells row) {
        String line = HEMISPHERE_FIRST.matcher(written.replace("\"", "")).replaceAll("$1$3 $2");
        ABOVE_SEA_LEVEL
                .matcher(line)
                .results()
                .forEach(height -> entries.add(new Entry(
                        "elevation",
                        Double.parseDouble(height.group(1)),
                        HeaderUnits.parse(height.group(2)),
                        "",
                        row)));
        Matcher pair = COORDINATES.matcher(line.substring(0, Math.min(line.length(), 1000)));
        if (pair.find()) {
            entries.add(new Entry("latitude", Double.parseDouble(pair.group(1)), Optional.empty(), "", row));
            entries.add(new Entry("longitude", Double.parseDouble(pair.group(2)), Optional.empty(), "", row));
        }
        Matcher matcher = LABELLED.matcher(line.substring(0, Math.min(line.length(), 1000)));
        for (int from = 0; matcher.find(from); from = matcher.end(2)) {
            Heading label = label(0, matcher.group(1));
            String after = matcher.group(3) == null
                    ? ""
                    : matcher.group(3).replaceAll("[\\[\\]()]", "").strip();
            Optional<Unit> unit = HeaderUnits.parse(after)
                    .or(() -> HeaderUnits.parse(after.split(" ")[0]))
                    .or(label::unit)
                    .or(() -> HeaderUnits.parse(after.split(" ")[0].toLowerCase(Locale.ROOT))
                            .filter(Preamble::isSize))
                    .or(() -> after.startsWith("'") ? Unit.parse("ft") : Optional.empty());
            double value = NumberReader.loose(matcher.group(2));
            if (!Double.isNaN(value)) {
                entries.add(new Entry(
                        words(label),
                        value,
                        unit,
                        after.isEmpty() ? label.text().replaceFirst("[^(]*\\(?", "") : after,
                        row));
            }
        }
    }

    /**
     * A label may have a length or an area in capitals, as in "AREA IN CM²". A column's header may not, since there M2
     * is more often a second meter.
     */
    private static Heading label(int index, String written) {
        Heading label = Heading.of(index, written);
        String lowered = written.toLowerCase(Locale.ROOT);
        if (label.unit().isPresent() || lowered.equals(written)) {
            return label;
        }
        Heading lower = Heading.of(index, lowered);
        return lower.unit().filter(Preamble::isSize).isPresent() ? lower : label;
    }

    private static boolean isSize(Unit unit) {
        return FieldUnits.is(unit, "m") || FieldUnits.is(unit, "m2");
    }

    /** The first value whose label matches a regular expression. */
    public Optional<Entry> find(String label) {
        return entries.stream().filter(entry -> entry.label().matches(label)).findFirst();
    }

    /** The value under such a label in a line of labels. Of several lines of values, the last holds: it is the latest. */
    Optional<Entry> findBelow(String label) {
        for (int top = 0; top < rows.size(); top++) {
            for (int cell = 0; cell < rows.get(top).width(); cell++) {
                if (Character.isLetter(rows.get(top).initial(cell)) && isNumber(top + 1, cell)) {
                    Heading heading = label(cell, rows.get(top).text(cell));
                    if (words(heading).matches(label)) {
                        return Optional.of(lastBelow(top, heading));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private Entry lastBelow(int top, Heading label) {
        int last = top;
        while (isNumber(last + 1, label.index())) {
            last++;
        }
        Cells row = rows.get(last);
        return new Entry(words(label), NumberReader.loose(row.text(label.index())), label.unit(), label.remark(), row);
    }

    private boolean isNumber(int row, int cell) {
        return row < rows.size()
                && !Double.isNaN(NumberReader.loose(rows.get(row).text(cell)));
    }

    /** Without the "in" before a unit. */
    private static String words(Heading label) {
        return String.join(" ", Vocabulary.words(label.name())).replaceFirst(" in$", "");
    }

    /** The unit of power or energy that stands beside or below the word "unit". */
    public Optional<Unit> electricUnit() {
        for (int line = 0; line < rows.size(); line++) {
            Cells row = rows.get(line);
            for (int cell = 0; cell < row.size(); cell++) {
                String[] parts = row.text(cell).split("\\s*[:=]\\s*", 2);
                Optional<Unit> unit = Stream.of(
                                parts.length > 1 ? parts[1] : "",
                                row.text(cell + 1),
                                line + 1 < rows.size() ? rows.get(line + 1).text(cell) : "")
                        .filter(text -> UnitColumns.NAME.matcher(parts[0]).matches())
                        .flatMap(text -> HeaderUnits.parse(text).stream())
                        .filter(found -> FieldUnits.fit(Variable.LOAD, found).isPresent())
                        .findFirst();
                if (unit.isPresent()) {
                    return unit;
                }
            }
        }
        return Optional.empty();
    }
}
