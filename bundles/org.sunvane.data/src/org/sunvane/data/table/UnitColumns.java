package org.sunvane.data.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sunvane.core.unit.Unit;
import org.sunvane.data.DataCodes;
import org.sunvane.data.Source;
import org.sunvane.data.text.Cells;

/** Columns named "unit", which give on every row the unit of the column to their left. */
final class UnitColumns {
    private record Entry(int index, String text, Unit unit) {}

    private final List<Entry> entries = new ArrayList<>();

    UnitColumns(List<Heading> headings, Cells first) {
        for (Heading heading : headings) {
            int index = heading.index();
            if (index > 0 && heading.text().matches("(?i)units?|einheit|uom")) {
                HeaderUnits.parse(first.text(index))
                        .ifPresent(unit -> entries.add(new Entry(index, first.text(index), unit)));
            }
        }
    }

    Optional<Unit> unitOf(int column) {
        return entries.stream()
                .filter(entry -> entry.index == column + 1)
                .map(Entry::unit)
                .findFirst();
    }

    void check(Cells row, Source source) {
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            if (!row.isEmpty(entry.index) && !row.is(entry.index, entry.text)) {
                throw source.error(
                        DataCodes.AMBIGUOUS_UNIT,
                        row.line(),
                        "The unit in column " + (entry.index + 1) + " changes from " + Cells.quote(entry.text) + " to "
                                + Cells.quote(row.text(entry.index))
                                + " here. Save the rows of each unit in a file of their own.");
            }
        }
    }
}
