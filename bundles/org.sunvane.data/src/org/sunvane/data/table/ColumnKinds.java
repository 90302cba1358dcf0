package org.sunvane.data.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sunvane.data.text.NumberReader;

/** Tells from its first values whether a column holds numbers, dates or text. */
final class ColumnKinds {
    private static final int MAX_CELLS = 30;

    /** A night of minutes, for which a logger may leave its radiation blank, is less than half of this. */
    private static final int MAX_LINES_AHEAD = 3000;

    private final TextTable table;
    private final Map<Integer, CellKind> kinds = new HashMap<>();

    ColumnKinds(TextTable table) {
        this.table = table;
    }

    CellKind of(Heading column) {
        if (!kinds.containsKey(column.index())) {
            kinds.put(column.index(), inSample(column));
            if (isLate(column)) {
                lookAhead();
            }
        }
        return kinds.get(column.index());
    }

    private CellKind inSample(Heading column) {
        List<CellKind> first = table.sample().stream()
                .map(row -> CellKind.of(row.text(column.index())))
                .filter(kind -> kind != CellKind.BLANK)
                .limit(MAX_CELLS)
                .toList();
        return first.isEmpty()
                ? CellKind.BLANK
                : Collections.max(
                        List.of(CellKind.NUMBER, CellKind.DATE, CellKind.TEXT),
                        Comparator.comparingInt(kind -> Collections.frequency(first, kind)));
    }

    /** Whether a column is named as a measurement, but has no value in the sample. */
    private boolean isLate(Heading column) {
        return (column.unit().isPresent() || !column.fields().isEmpty()) && inSample(column) == CellKind.BLANK;
    }

    /** Finds in one pass which of those columns have numbers further down. */
    private void lookAhead() {
        List<Heading> late = table.headings().stream().filter(this::isLate).toList();
        late.forEach(column -> kinds.put(column.index(), CellKind.BLANK));
        int last = table.line() + MAX_LINES_AHEAD;
        try {
            table.scan(row -> {
                late.stream()
                        .filter(column -> NumberReader.looksNumeric(row.text(column.index())))
                        .forEach(column -> kinds.put(column.index(), CellKind.NUMBER));
                return row.line() < last
                        && late.stream().anyMatch(column -> kinds.get(column.index()) == CellKind.BLANK);
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
