package org.sunvane.data.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sunvane.core.unit.Unit;
import org.sunvane.data.Variable;
import org.sunvane.data.text.Cells;

/** Finds a column's unit in the lines above its table, as in "WS - Wind speed at 10 m [m/s]". */
final class Legend {
    private static final Pattern ENTRY = Pattern.compile("[\\W\\d]{0,12}(\\p{L}[\\w/]{0,30}) ?[-:=.] (.{1,200})");
    private static final Pattern UNIT = Pattern.compile("\\[([^\\]]+)\\]|\\(([^)]+)\\)| in (\\S+(?: \\S+)?)$");

    private final Map<String, String> entries = new HashMap<>();

    Legend(List<Cells> above) {
        for (Cells row : above) {
            Matcher entry = ENTRY.matcher(
                    String.join(" ", row.texts()).replaceAll("\\s+", " ").strip());
            if (entry.matches()) {
                entries.putIfAbsent(entry.group(1), entry.group(2));
            } else if (row.width() > 1) {
                // In a legend that is itself a table, the unit has the last cell.
                entries.putIfAbsent(row.text(0), "[" + row.text(row.width() - 1) + "]");
            }
        }
    }

    /** Only one that suits what the column's name says it is. */
    Optional<Unit> unitOf(Heading column) {
        return UNIT.matcher(entries.getOrDefault(column.text(), ""))
                .results()
                .flatMap(match -> IntStream.rangeClosed(1, match.groupCount())
                        .mapToObj(match::group)
                        .filter(Objects::nonNull))
                .flatMap(text -> HeaderUnits.parse(text).stream())
                .filter(unit -> column.fields().stream()
                        .anyMatch(field -> field instanceof Variable
                                && FieldUnits.fit(field, unit).isPresent()))
                .findFirst();
    }
}
