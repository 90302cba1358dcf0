package org.sunvane.data.series;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Names;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataKeys;
import org.sunvane.data.ReadLog;
import org.sunvane.data.Role;
import org.sunvane.data.Source;
import org.sunvane.data.table.Columns;
import org.sunvane.data.table.Heading;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.table.Vocabulary;
import org.sunvane.data.text.Cells;
import org.sunvane.data.text.Fixes;

/** Keeps the rows of one station, in a file that has a column for it. */
final class Stations {
    private final Source source;
    private final Optional<Heading> column;
    private final Optional<String> wanted;
    private final Set<String> seen = new LinkedHashSet<>();
    private String last = "";
    private boolean keep = true;

    Stations(TextTable table, Columns columns) {
        source = table.source();
        column = columns.first(Role.STATION_ID);
        wanted = source.settings().find(DataKeys.STATION);
        column.ifPresent(heading -> columns.use(heading, Role.STATION_ID, ""));
        if (wanted.isPresent() && column.isEmpty() && source.isAlone()) {
            throw table.error(
                    DataCodes.MISSING_COLUMN,
                    "The data block chooses a station, but no column names stations. " + table.listColumns()
                            + " Name it with the key station_id.");
        }
    }

    boolean keeps(Cells row) {
        if (column.isEmpty()
                || row.isEmpty(column.get().index())
                || row.is(column.get().index(), last)) {
            return keep;
        }
        last = row.text(column.get().index());
        if (seen.size() < 20 && seen.stream().noneMatch(name -> bare(name).equals(bare(last)))) {
            seen.add(last);
        }
        if (wanted.isEmpty() && seen.size() > 1) {
            List<Fix> fixes = seen.stream()
                    .map(name -> Fixes.text(DataKeys.STATION, name))
                    .toList();
            throw source.error(
                    DataCodes.SEVERAL_STATIONS,
                    row.line(),
                    "The file mixes stations, among them " + Names.and(seen) + ". Choose one in the data block, as in "
                            + fixes.get(1).replacement() + ".",
                    fixes);
        }
        keep = wanted.map(name -> bare(name).equals(bare(last))).orElse(true);
        return keep;
    }

    /** Call after the last row. */
    void describe() {
        wanted.or(() -> seen.stream().findFirst())
                .filter(name -> column.isPresent())
                .ifPresent(name -> source.describe(ReadLog.Fact.STATION, name.replaceFirst("^0+(?=\\d)", "")));
    }

    /** Why no row was kept. */
    String explain() {
        return wanted.filter(name -> !seen.isEmpty())
                .map(name ->
                        "The file has no rows for station " + name + ". Its stations include " + Names.and(seen) + ".")
                .orElse("The file has no data rows. Check that it is whole.");
    }

    private static String bare(String name) {
        return String.join(" ", Vocabulary.words(name.toLowerCase(Locale.ROOT))).replaceFirst("^0+(?=\\d)", "");
    }
}
