package org.sunvane.data.text;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.run.Cancelled;
import org.sunvane.data.DataCodes;
import org.sunvane.data.Limits;
import org.sunvane.data.Separator;
import org.sunvane.data.Source;

/** Splits lines into cells. */
public final class Rows {
    /** A quoted cell may hold line breaks, but one with more than these has lost its closing quote. */
    private static final int MAX_BREAKS = 8;

    private Rows() {}

    /** One line of a file's opening. */
    public static Cells split(String line, int number, Separator separator) {
        Cells cells = new Cells();
        cells.clear(number);
        if (separator == Separator.SPACES) {
            cells.split(line, number);
            return cells;
        }
        if (line.indexOf('"') >= 0) {
            try {
                return builder(separator, true).ofSingleCsvRecord(new Handler(cells, number - 1, separator), line);
            } catch (CsvParseException e) {
                // Free text above a table may use quotes in any way, so they are plain characters then.
                cells.clear(number);
            }
        }
        char[] chars = line.toCharArray();
        for (int start = 0; start <= chars.length; ) {
            int end = line.indexOf(separator.sign(), start);
            int stop = end < 0 ? chars.length : end;
            cells.add(chars, start, stop - start);
            start = stop + 1;
        }
        return cells;
    }

    /** The opening lines. Those that a quoted cell holds together make one row, which has the first one's number. */
    public static List<Cells> split(List<String> lines, int from, int to, Separator separator) {
        List<Cells> rows = new ArrayList<>();
        int at = from;
        while (at < to) {
            int last = at;
            if (hasOddQuotes(lines.get(at)) && (separator.sign() + lines.get(at)).contains(separator.sign() + "\"")) {
                last = IntStream.range(at + 1, Math.min(to, at + MAX_BREAKS + 1))
                        .filter(i -> hasOddQuotes(lines.get(i)))
                        .findFirst()
                        .orElse(at);
            }
            rows.add(split(String.join(" ", lines.subList(at, last + 1)), at + 1, separator));
            at = last + 1;
        }
        return rows;
    }

    /** Hands the file's rows to a visitor, from a line on, for as long as it returns true. */
    public static void scan(Source source, Separator separator, int firstLine, Predicate<Cells> visitor)
            throws IOException {
        try (BufferedReader reader = source.open()) {
            for (int line = 1; line < firstLine; line++) {
                reader.readLine();
            }
            Cells cells = new Cells();
            if (separator == Separator.SPACES) {
                int number = firstLine;
                for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                    cells.split(line, number++);
                    if (!visitor.test(cells)) {
                        return;
                    }
                }
            } else {
                scanDelimited(source, reader, new Handler(cells, firstLine - 1, separator), visitor);
            }
        }
    }

    /** Hands the file's lines and their numbers to a visitor, from a line on, for as long as it returns true. */
    public static void lines(Source source, int firstLine, BiPredicate<String, Integer> visitor) throws IOException {
        try (BufferedReader reader = source.open()) {
            int number = 1;
            for (String line = reader.readLine(); line != null; line = reader.readLine(), number++) {
                if (number >= firstLine && !line.isBlank() && !visitor.test(line, number)) {
                    return;
                }
            }
        }
    }

    private static void scanDelimited(Source source, Reader reader, Handler handler, Predicate<Cells> visitor)
            throws IOException {
        String padding = handler.separator.sign() + " \"";
        boolean padded = source.opening().stream().anyMatch(line -> line.contains(padding));
        try (CsvReader<Cells> rows = builder(handler.separator, padded).build(handler, reader)) {
            for (Cells row : rows) {
                if (handler.unclosedQuote) {
                    throw unclosed(source, row.line());
                }
                if (!visitor.test(row)) {
                    return;
                }
            }
        } catch (CsvParseException e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof ProblemException || cause instanceof Cancelled) {
                    throw (RuntimeException) cause;
                }
            }
            throw unclosed(source, handler.cells.line());
        }
    }

    private static ProblemException unclosed(Source source, int line) {
        return source.error(
                DataCodes.BAD_ROW,
                line,
                "A quote on this line is not closed where its cell ends, so the next rows would be lost. Close or remove it.");
    }

    private static boolean hasOddQuotes(String line) {
        return line.indexOf('"') >= 0 && line.chars().filter(c -> c == '"').count() % 2 == 1;
    }

    private static CsvReader.CsvReaderBuilder builder(Separator separator, boolean padded) {
        return CsvReader.builder()
                .fieldSeparator(separator.sign())
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(!padded)
                .trimWhitespacesAroundQuotes(padded)
                .maxBufferSize(4 * Limits.LINE);
    }

    /** Takes cells from FastCSV's buffer without making strings of them. */
    private static final class Handler extends CsvCallbackHandler<Cells> {
        private final Cells cells;
        private final int linesBefore;
        private final Separator separator;
        private boolean unclosedQuote;

        Handler(Cells cells, int linesBefore, Separator separator) {
            this.cells = cells;
            this.linesBefore = linesBefore;
            this.separator = separator;
        }

        @Override
        protected void beginRecord(long line) {
            cells.clear((int) (linesBefore + line));
        }

        @Override
        protected void addField(char[] buffer, int offset, int length, boolean quoted) {
            cells.add(buffer, offset, length);
            if (quoted) {
                int breaks = 0;
                boolean inRow = false;
                for (int i = offset; i < offset + length - 1; i++) {
                    if (buffer[i] == '\n' || buffer[i] == '\r' && buffer[i + 1] != '\n') {
                        breaks++;
                        inRow = Character.isDigit(buffer[i + 1]);
                    }
                    unclosedQuote |= breaks > MAX_BREAKS || inRow && buffer[i] == separator.sign();
                }
            }
        }

        @Override
        protected void setComment(char[] buffer, int offset, int length) {
            cells.add(buffer, offset, length);
        }

        @Override
        protected void setEmpty() {
            cells.clear(cells.line());
        }

        @Override
        protected RecordType getRecordType() {
            return RecordType.DATA;
        }

        @Override
        protected int getFieldCount() {
            return cells.size();
        }

        @Override
        protected Cells buildRecord() {
            return cells;
        }
    }
}
