package org.sunvane.data.table;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.sunvane.data.DataCodes;
import org.sunvane.data.Separator;
import org.sunvane.data.Source;
import org.sunvane.data.text.Cells;
import org.sunvane.data.text.Rows;

/**
 * Streams the rows of a table from its file, without blank lines, comments and repeated headers.
 *
 * @param width the number of columns
 * @param end whether a row opens another table
 */
record DataRows(Source source, Separator separator, Header header, int width, Predicate<Cells> end) {
    void scan(int firstLine, Predicate<Cells> visitor, Consumer<Cells> comments) throws IOException {
        Optional<Cells> positions = header.row()
                .filter(row -> separator == Separator.SPACES)
                .map(row -> Rows.split(
                        source.opening().get(row.line() - 1).replaceFirst("^(\\s*)[#@%!]", "$1 "),
                        row.line(),
                        separator))
                .filter(row -> row.size() == width);
        Cells names = header.row().orElse(null);
        Cells units = header.units().orElse(null);
        Rows.scan(source, separator, firstLine, row -> {
            if (row.isComment()) {
                comments.accept(row);
                return true;
            }
            if (row.width() == 0 || repeats(row, names) || repeats(row, units)) {
                return true;
            }
            if (end.test(row)) {
                source.note(
                        DataCodes.SKIPPED_LINES,
                        row.line(),
                        "Another table starts here, and is not read. To use it, download it alone.");
                return false;
            }
            if (row.size() < width) {
                positions.ifPresent(row::alignTo);
            }
            return visitor.test(row);
        });
    }

    private static boolean repeats(Cells row, Cells earlier) {
        return earlier != null
                && row.initial(0) == earlier.initial(0)
                && row.initial(1) == earlier.initial(1)
                && row.texts().equals(earlier.texts());
    }
}
