package org.sunvane.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.result.Column;
import org.sunvane.core.result.Table;
import org.sunvane.core.unit.Unit;

/**
 * A table as the page shows it.
 *
 * @param size how many rows it has, and how many of them are shown
 * @param parts the whole table, and if that is too wide for paper, the parts in which it is printed
 */
record PageTable(String size, boolean open, List<Part> parts) {
    /** A longer table shows only its first rows. */
    private static final int MAX_ROWS = 100;

    private static final int FIRST_ROWS = 25;
    private static final int SHORT_TEXT = 24;

    /** The characters that fit across A4 or Letter in the style sheet's print size, and those of a cell's padding. */
    private static final int PRINTED_WIDTH = 144;

    private static final int PADDING = 2;

    /**
     * @param medium its class in the style sheet: "screen", "print", or empty for both
     * @param isShort whether print keeps it on one page
     */
    record Part(String medium, boolean isShort, List<Head> heads, List<Row> rows) {}

    record Head(String name, String unit, boolean numeric) {}

    record Row(List<Cell> cells) {}

    /** A cell, and its class in the style sheet: numbers and short texts stay on one line. */
    record Cell(String text, String style) {}

    private record ShownColumn(Head head, List<Cell> cells) {
        /** The characters that it needs, if headings and long texts are wrapped. */
        int width() {
            Stream<String> words = Stream.concat(Stream.of(head.name().split(" ")), Stream.of(head.unit()));
            IntStream cellWidths = cells.stream()
                    .mapToInt(cell -> Math.min(SHORT_TEXT, cell.text().length()));
            return PADDING
                    + IntStream.concat(words.mapToInt(String::length), cellWidths)
                            .max()
                            .orElse(0);
        }
    }

    static PageTable of(Table table) {
        boolean whole = table.rows() <= MAX_ROWS;
        int rows = whole ? table.rows() : FIRST_ROWS;
        List<ShownColumn> columns = table.shownColumns().stream()
                .map(column -> shown(column, rows))
                .filter(shown -> rows == 0
                        || shown.cells().stream().anyMatch(cell -> !cell.text().isEmpty()))
                .toList();
        List<List<ShownColumn>> printed = split(columns, rows);
        List<Part> parts = new ArrayList<>(List.of(part(printed.size() > 1 ? "screen" : "", columns, rows)));
        if (printed.size() > 1) {
            printed.forEach(some -> parts.add(part("print", some, rows)));
        }
        return new PageTable(
                (whole ? "" : "first " + rows + " of ") + Numbers.count(table.rows(), "row"),
                table.rows() <= FIRST_ROWS,
                parts);
    }

    /** The columns, or if they do not fit on paper, runs of them that do, each led by the numbers of the rows. */
    private static List<List<ShownColumn>> split(List<ShownColumn> columns, int rows) {
        if (columns.stream().mapToInt(ShownColumn::width).sum() <= PRINTED_WIDTH) {
            return List.of(columns);
        }
        ShownColumn numbers = new ShownColumn(
                new Head("Row", "", true),
                IntStream.rangeClosed(1, rows)
                        .mapToObj(row -> new Cell(String.valueOf(row), "n"))
                        .toList());
        List<List<ShownColumn>> parts = new ArrayList<>();
        int used = PRINTED_WIDTH;
        for (ShownColumn shown : columns) {
            if (used + shown.width() > PRINTED_WIDTH) {
                parts.add(new ArrayList<>(List.of(numbers)));
                used = numbers.width();
            }
            parts.get(parts.size() - 1).add(shown);
            used += shown.width();
        }
        return parts;
    }

    private static Part part(String medium, List<ShownColumn> columns, int rows) {
        return new Part(
                medium,
                rows <= FIRST_ROWS,
                columns.stream().map(ShownColumn::head).toList(),
                IntStream.range(0, rows)
                        .filter(row -> !medium.equals("print") || hasMoreThanItsNumber(columns, row))
                        .mapToObj(row -> new Row(columns.stream()
                                .map(shown -> shown.cells().get(row))
                                .toList()))
                        .toList());
    }

    private static boolean hasMoreThanItsNumber(List<ShownColumn> printed, int row) {
        return printed.stream()
                .skip(1)
                .anyMatch(shown -> !shown.cells().get(row).text().isEmpty());
    }

    private static ShownColumn shown(Column column, int rows) {
        boolean numeric = column instanceof Column.Numeric;
        return new ShownColumn(
                new Head(column.title(), Unit.typeset(column.shownUnit()), numeric),
                IntStream.range(0, rows)
                        .mapToObj(column.aligned(rows))
                        .map(text -> new Cell(text, numeric ? "n" : text.length() <= SHORT_TEXT ? "s" : ""))
                        .toList());
    }
}
