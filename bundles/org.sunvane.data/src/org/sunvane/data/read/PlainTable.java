package org.sunvane.data.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.sunvane.core.problem.Place;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataTable;
import org.sunvane.data.Source;
import org.sunvane.data.table.CellKind;
import org.sunvane.data.table.Columns;
import org.sunvane.data.table.Heading;
import org.sunvane.data.table.NonDataLines;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.table.ValueColumn;
import org.sunvane.data.text.Cells;
import org.sunvane.data.text.Doubles;

/** Reads every column of a table as it stands. */
final class PlainTable {
    private static final class Collector {
        private final ValueColumn column;
        private final Doubles numbers = new Doubles();
        private final List<String> texts = new ArrayList<>();

        Collector(ValueColumn column) {
            this.column = column;
        }

        void add(Cells row) {
            String text = row.text(column.heading().index());
            boolean readable = column.isReadable(row);
            double value = readable ? column.read(row) : Double.NaN;
            numbers.add(value);
            texts.add(readable && Double.isNaN(value) ? "" : text);
        }

        DataTable.Column finish() {
            column.finish();
            Heading heading = column.heading();
            return new DataTable.Column(
                    heading.index() + 1, heading.text(), heading.name(), heading.unit(), numbers.take(), texts);
        }
    }

    private PlainTable() {}

    static DataTable read(TextTable table) throws IOException {
        Source source = table.source();
        List<Collector> columns = table.headings().stream()
                .map(heading -> new Collector(new ValueColumn(table, heading)))
                .toList();
        List<Place> rows = new ArrayList<>();
        NonDataLines lines = new NonDataLines(table);
        table.scan(row -> {
            if (isRemark(row, table)) {
                lines.skip(row);
            } else {
                lines.accept(row);
                rows.add(source.place(row.line()));
                DataTable.checkCells((long) rows.size() * columns.size(), source.place(row.line()));
                columns.forEach(column -> column.add(row));
            }
            return true;
        });
        if (rows.isEmpty()) {
            throw table.error(DataCodes.NO_DATA, "The table has no rows. Check that the file is whole.");
        }
        lines.finish();
        lines.warnOfShortRows();
        new Columns(table).describe();
        return new DataTable(columns.stream().map(Collector::finish).toList(), rows);
    }

    /** A line of text that does not fill the table's columns. */
    private static boolean isRemark(Cells row, TextTable table) {
        return row.size() != table.headings().size()
                && row.texts().stream().noneMatch(text -> CellKind.of(text).isValue());
    }
}
