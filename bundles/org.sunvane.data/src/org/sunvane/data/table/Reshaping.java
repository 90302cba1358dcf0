package org.sunvane.data.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunvane.data.Contents;
import org.sunvane.data.DataCodes;
import org.sunvane.data.Role;
import org.sunvane.data.date.DateText;
import org.sunvane.data.text.Cells;
import org.sunvane.data.text.NumberReader;

/** Turns tables that run across the page into ones with a row for each record. */
public final class Reshaping {
    /** The name of the column that takes the numbers of a row for each day or year. */
    public static final String VALUE = "value";

    private static final int MIN_COLUMNS = 5;
    private static final int MAX_QUANTITIES = 30;
    private static final int MONTHS = 12;
    private static final int HOURS = 24;

    private final TextTable table;
    private final Cells top;
    private final List<Cells> below;

    private Reshaping(TextTable table) {
        this.table = table;
        this.top = table.top();
        this.below =
                table.sample().stream().filter(row -> row.line() > top.line()).toList();
    }

    /** The table itself, if it has a row for each record already. */
    public static TextTable upright(TextTable table) throws IOException {
        Reshaping shape = new Reshaping(table);
        if (shape.top.width() <= MIN_COLUMNS || shape.below.isEmpty()) {
            return table;
        }
        return shape.hasQuantitiesDown() ? shape.transposed() : shape.unfolded().orElse(table);
    }

    /** A row for each quantity, with its name in the first cell. */
    private boolean hasQuantitiesDown() {
        boolean months = across(DateText::isMonthName).size() == MONTHS;
        boolean scale = across(text -> CellKind.of(text).isValue()).size() >= top.width() - 2
                && !Heading.of(0, top.text(0)).fields().isEmpty();
        if (below.size() > MAX_QUANTITIES || !months && !scale) {
            return false;
        }
        long known = Header.known(below.stream().map(row -> row.text(0)).toList());
        return months ? known > 0 : 2 * known >= below.size();
    }

    private TextTable transposed() throws IOException {
        List<Cells> rows = new ArrayList<>(List.of(top));
        table.scan(row -> {
            if (row.line() > top.line()) {
                rows.add(Cells.of(row.line(), row.texts()));
            }
            if (row.width() > top.width() || rows.size() > MAX_QUANTITIES + 1) {
                throw table.source()
                        .error(
                                DataCodes.BAD_ROW,
                                row.line(),
                                "This table has a row for each quantity, so it may have " + MAX_QUANTITIES
                                        + " of them, and none longer than line " + top.line() + ". Correct this one.");
            }
            return true;
        });
        List<String> names = new ArrayList<>(column(rows, 0));
        if (DateText.isMonthName(top.text(1))) {
            names.set(0, "month");
        }
        List<Cells> records = IntStream.range(1, top.width())
                .mapToObj(cell -> Cells.of(top.line(), column(rows, cell)))
                .toList();
        return table.reshaped("a row for each quantity", names, TextTable.RowSource.of(records));
    }

    /** A row for each day with a column for each time, or a row for each year with a column for each month. */
    private Optional<TextTable> unfolded() throws IOException {
        Cells first = below.get(0);
        List<Integer> months = across(DateText::isMonthName);
        if (months.size() == MONTHS && first.text(months.get(0) - 1).matches("\\d{4}")) {
            return Optional.of(unfolded("a row for each year", "year", "month", months.get(0) - 1, months));
        }
        List<Integer> times = across(text -> text.matches("\\d\\d?:\\d\\d(:\\d\\d)?( ?- ?\\d\\d?:\\d\\d)?"));
        List<Integer> cells = times.size() >= HOURS ? times : hours();
        OptionalInt date = IntStream.range(0, cells.isEmpty() ? 0 : cells.get(0))
                .filter(cell -> CellKind.of(first.text(cell)) == CellKind.DATE
                        || Heading.of(cell, top.text(cell)).holds(Role.DATE))
                .findFirst();
        return date.isEmpty()
                ? Optional.empty()
                : Optional.of(unfolded(
                        "a row for each day", "date", cells == times ? "time" : "hour", date.getAsInt(), cells));
    }

    /** Columns of words before the numbers, such as a meter's register and its unit, go with each record. */
    private TextTable unfolded(String layout, String coarse, String fine, int key, List<Integer> cells)
            throws IOException {
        List<Heading> labels = table.headings().stream()
                .filter(heading -> heading.index() < cells.get(0)
                        && heading.index() != key
                        && table.kind(heading) == CellKind.TEXT)
                .toList();
        List<String> names = Stream.concat(
                        Stream.of(coarse, fine, VALUE), labels.stream().map(Heading::text))
                .toList();
        return table.reshaped(
                layout,
                names,
                visitor -> table.scan(row -> {
                    table.checkWidth(row);
                    return row.line() == top.line()
                            || cells.stream().allMatch(cell -> visitor.test(record(row, key, cell, labels)));
                }));
    }

    /** The columns headed 0 to 23, or 1 to 24. */
    private List<Integer> hours() {
        List<Integer> numbered = across(NumberReader::looksNumeric);
        double first = numbered.size() == HOURS ? NumberReader.loose(top.text(numbered.get(0))) : Double.NaN;
        boolean hourly = (first == 0 || first == 1)
                && IntStream.range(0, HOURS).allMatch(i -> NumberReader.loose(top.text(numbered.get(i))) == first + i)
                && table.source()
                        .wanted()
                        .filter(kind -> kind != Contents.Kind.RECORDS)
                        .isEmpty();
        return hourly ? numbered : List.of();
    }

    private Cells record(Cells row, int key, int cell, List<Heading> labels) {
        boolean closesDay =
                top.text(cell).matches("0?0:00(:00)?") && top.text(cell - 1).startsWith("23:");
        return Cells.of(
                row.line(),
                Stream.concat(
                                Stream.of(row.text(key), closesDay ? "24:00" : top.text(cell), row.text(cell)),
                                labels.stream().map(label -> row.text(label.index())))
                        .toList());
    }

    private List<Integer> across(Predicate<String> test) {
        return IntStream.range(1, top.width())
                .filter(cell -> test.test(top.text(cell)))
                .boxed()
                .toList();
    }

    private static List<String> column(List<Cells> rows, int cell) {
        return rows.stream().map(row -> row.text(cell)).toList();
    }
}
