package org.sunvane.report.table;

import com.fasterxml.jackson.core.io.schubfach.DoubleToDecimal;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.regex.Pattern;
import org.sunvane.core.result.Column;
import org.sunvane.core.result.Table;

/** Writes tables with commas, decimal points and full precision. A missing number is an empty cell. */
public final class CsvTable {
    private static final Pattern FORMULA = Pattern.compile("(?s)\\s*[-+=@].*|[\\t\\r].*");
    private static final Pattern HARMLESS = Pattern.compile("[-+]?[0-9.]*([eE][-+]?[0-9]+)?");
    private static final double EXACT_WHOLE_BELOW = 1e15;

    private CsvTable() {}

    /** Writes the table and flushes; the writer stays open. */
    @SuppressWarnings("resource") // Closing it would close the caller's writer.
    public static void write(Table table, char separator, Writer out) throws IOException {
        try {
            CsvWriter csv = CsvWriter.builder()
                    .fieldSeparator(separator)
                    .lineDelimiter(LineDelimiter.LF)
                    .build(out);
            csv.writeRecord(table.columns().stream()
                    .map(column -> inert(column.header()))
                    .toList());
            String[] cells = new String[table.columns().size()];
            for (int row = 0; row < table.rows(); row++) {
                for (int c = 0; c < cells.length; c++) {
                    cells[c] = cell(table.columns().get(c), row);
                }
                csv.writeRecord(cells);
            }
            csv.flush();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** A cell in full precision, safe to paste into a spreadsheet. */
    public static String cell(Column column, int row) {
        return column instanceof Column.Numeric numbers ? number(numbers.values()[row]) : inert(column.show(row));
    }

    /**
     * The fewest digits that read back as the same double. Java's own are those only from release 19 on, and before that
     * take much longer to find.
     */
    public static String number(double value) {
        if (Double.isNaN(value)) {
            return "";
        }
        return value == Math.rint(value) && Math.abs(value) < EXACT_WHOLE_BELOW
                ? Long.toString((long) value)
                : DoubleToDecimal.toString(value);
    }

    /** A spreadsheet would run a text that starts like a formula. An apostrophe keeps it text. */
    private static String inert(String text) {
        if (text.isEmpty() || Character.isLetterOrDigit(text.charAt(0))) {
            return text;
        }
        return FORMULA.matcher(text).matches() && !HARMLESS.matcher(text).matches() ? "'" + text : text;
    }
}
