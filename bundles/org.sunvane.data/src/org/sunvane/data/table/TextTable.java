package org.sunvane.data.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.settings.Types;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataKeys;
import org.sunvane.data.Limits;
import org.sunvane.data.Separator;
import org.sunvane.data.Source;
import org.sunvane.data.text.Cells;
import org.sunvane.data.text.NumberReader;
import org.sunvane.data.text.Tally;

/** A table in a file: its columns, a sample of its rows, and a way to stream all of them. */
public final class TextTable {
    private static final int MAX_LISTED = 30;

    /** Streams rows for as long as the visitor returns true. */
    @FunctionalInterface
    public interface RowSource {
        void scan(Predicate<Cells> visitor) throws IOException;

        static RowSource of(List<Cells> rows) {
            return visitor -> {
                int next = 0;
                while (next < rows.size() && visitor.test(rows.get(next))) {
                    next++;
                }
            };
        }
    }

    private record Reshaped(String layout, RowSource rows) {}

    private final Source source;
    private final Separator separator;
    private final Header header;
    private final List<Heading> headings;
    private final List<Cells> above;
    private final List<Cells> sample;
    /** A line with numbers that stands below the header but is not like the data rows. */
    private Optional<Cells> between;

    private final int usualSize;
    private final NumberReader numbers;
    private final UnitColumns unitColumns;
    private final ColumnKinds kinds = new ColumnKinds(this);

    private final Optional<Reshaped> reshaped;

    private final Tally remarks = new Tally();
    private boolean legend;
    private Predicate<Cells> end = row -> false;

    private TextTable(Source source, Body body, Header header) {
        this.source = source;
        this.separator = body.separator();
        this.header = header;
        this.sample = body.sample();
        this.usualSize = body.size();
        int top = header.row().orElse(sample.get(0)).line();
        this.between = body.rows().stream()
                .filter(row -> row.line() > top && row.line() < sample.get(0).line() && !row.isComment())
                .filter(row -> row.texts().stream().anyMatch(NumberReader::looksNumeric))
                .findFirst();
        this.above = body.rows().stream().filter(row -> row.line() < top).toList();
        this.numbers = new NumberReader(source, separator, sample);

        this.reshaped = Optional.empty();
        Header full = header.widened(source, body);
        this.unitColumns = new UnitColumns(full.headings());
        this.headings = full.completed(above, sample, unitColumns);
    }

    private TextTable(
            Source source,
            Separator separator,
            List<Cells> above,
            Header header,
            List<Cells> sample,
            NumberReader numbers,
            Reshaped reshaped) {
        this.source = source;
        this.separator = separator;
        this.header = header;
        this.sample = sample;
        this.usualSize = header.headings().size();
        this.between = Optional.empty();
        this.above = above;
        this.numbers = numbers;
        this.reshaped = Optional.of(reshaped);
        this.unitColumns = new UnitColumns(header.headings());
        this.headings = header.completed(above, sample, unitColumns);
    }

    /** A table whose rows a format makes from a file that is laid out otherwise. Their numbers have decimal points. */
    public static TextTable of(Source source, String layout, List<String> names, RowSource rows) throws IOException {
        List<Cells> sample = sample(source, rows);
        return new TextTable(
                source,
                Separator.COMMA,
                List.of(),
                Header.named(names),
                sample,
                NumberReader.withPoints(source),
                new Reshaped(layout, rows));
    }

    /** The same cells in other rows and columns. */
    public TextTable reshaped(String layout, List<String> names, RowSource rows) throws IOException {
        Header renamed = new Header(
                Optional.of(top()), Optional.empty(), Header.named(names).headings());
        TextTable table = new TextTable(
                source, separator, above, renamed, sample(source, rows), numbers, new Reshaped(layout, rows));
        table.between = between;
        return table;
    }

    private static List<Cells> sample(Source source, RowSource rows) throws IOException {
        List<Cells> sample = new ArrayList<>();
        rows.scan(row -> sample.add(Cells.of(row.line(), row.texts())) && sample.size() < Limits.OPENING_LINES);
        if (sample.isEmpty()) {
            throw source.error(DataCodes.NO_DATA, 0, "The file has no data rows. Check that it is whole.");
        }
        return sample;
    }

    /** The header, or else the first row. */
    Cells top() {
        return header.row().orElse(sample.get(0));
    }

    /** Finds the table, following what the data block says about its header. */
    public static TextTable find(Source source) {
        Optional<Integer> line = source.settings().find(DataKeys.HEADER);
        if (line.isPresent()) {
            return below(source, line.get());
        }
        TableFinder.Found found = TableFinder.find(source, OptionalInt.empty(), 1);
        return new TextTable(source, found.body(), found.header());
    }

    /** The same, but a file that is nothing but a header and rows of its width is taken whole, whatever its cells hold. */
    public static TextTable plain(Source source) {
        return TableFinder.whole(source)
                .map(found -> new TextTable(source, found.body(), found.header()))
                .orElseGet(() -> find(source));
    }

    /** The table whose header is on a known line; 0 for one with no header. */
    public static TextTable below(Source source, int headerLine) {
        TableFinder.Found found = TableFinder.find(source, OptionalInt.of(headerLine), headerLine + 1);
        return new TextTable(source, found.body(), found.header());
    }

    /** A table from a known line on, whose columns the format itself names. */
    public static TextTable named(Source source, int firstLine, List<String> names) {
        Body body = TableFinder.ofWidth(source, firstLine, names.size())
                .orElseGet(() ->
                        TableFinder.find(source, OptionalInt.of(0), firstLine).body());
        return new TextTable(source, body, Header.named(names));
    }

    /** Says that the format ends with lines of text, which then need no notice. */
    public TextTable withLegend() {
        legend = true;
        return this;
    }

    /** Ends the table at a row, below which the file holds another. */
    public TextTable until(Predicate<Cells> last) {
        end = last;
        return this;
    }

    boolean hasLegend() {
        return legend;
    }

    public Source source() {
        return source;
    }

    public List<Heading> headings() {
        return headings;
    }

    /** The line of the header, or else of the first row. */
    public int line() {
        return top().line();
    }

    /** An error at the table's {@link #line}. */
    public ProblemException error(String code, String message) {
        return error(code, message, List.of());
    }

    public ProblemException error(String code, String message, List<Fix> fixes) {
        return source.error(code, line(), message, fixes);
    }

    public void warn(String code, String message) {
        warn(code, message, List.of());
    }

    public void warn(String code, String message, List<Fix> fixes) {
        source.warn(code, line(), message, fixes);
    }

    public void note(String code, String message) {
        note(code, message, List.of());
    }

    public void note(String code, String message, List<Fix> fixes) {
        source.note(code, line(), message, fixes);
    }

    public boolean hasNames() {
        return headings.stream().anyMatch(heading -> !heading.text().isEmpty());
    }

    /** The lines before the table. */
    public List<Cells> above() {
        return above;
    }

    /** The first rows; at least one. */
    public List<Cells> sample() {
        return sample;
    }

    public NumberReader numbers() {
        return numbers;
    }

    /** What most of a column's first values look like. */
    public CellKind kind(Heading column) {
        return kinds.of(column);
    }

    /** The cell that gives a column's unit on every row. */
    OptionalInt unitCell(Heading column) {
        return unitColumns.of(column);
    }

    /** A column's numbers in the first rows, without a closing row of totals. */
    public DoubleStream sampleOf(Heading column) {
        boolean closed = sample.size() > 1 && NonDataLines.isSummary(sample.get(sample.size() - 1));
        return sample.stream()
                .limit(sample.size() - (closed ? 1 : 0))
                .mapToDouble(row -> NumberReader.loose(row.text(column.index())))
                .filter(Double::isFinite);
    }

    /** How many of the first rows have a value in a column. */
    public long filled(Heading column) {
        return sample.stream()
                .filter(row -> !NumberReader.isMissingWord(row.text(column.index())))
                .count();
    }

    /** The column of that name, whatever its case, spaces, underscores and hyphens. */
    public Optional<Heading> column(String name) {
        String bare = bare(name);
        return headings.stream()
                .filter(heading -> bare(heading.text()).equalsIgnoreCase(bare))
                .findFirst()
                .or(() -> headings.stream()
                        .filter(heading -> bare(heading.name()).equalsIgnoreCase(bare))
                        .findFirst());
    }

    private static String bare(String name) {
        return name.replace(" ", "").replace("_", "").replace("-", "");
    }

    /** For a message: "Its columns are ...". */
    public String listColumns() {
        if (!hasNames()) {
            return "It has " + Numbers.count(headings.size(), "column") + " and no header.";
        }
        List<String> names = headings.stream()
                .filter(heading -> !heading.text().isEmpty())
                .map(heading -> Cells.quote(heading.text()))
                .toList();
        return "Its columns are "
                + (names.size() > MAX_LISTED
                        ? String.join(", ", names.subList(0, MAX_LISTED)) + " and more"
                        : Names.and(names))
                + ".";
    }

    /** Streams the rows for as long as the visitor returns true, without blank lines, comments and repeated headers. */
    public void scan(Predicate<Cells> visitor) throws IOException {
        scan(visitor, comment -> {});
    }

    /** The same, with the comments between the rows handed to a second visitor. */
    public void scan(Predicate<Cells> visitor, Consumer<Cells> comments) throws IOException {
        if (reshaped.isPresent()) {
            reshaped.get().rows().scan(visitor);
        } else {
            new DataRows(source, separator, header, headings.size(), end)
                    .scan(sample.get(0).line(), visitor, comments);
        }
    }

    /**
     * Makes sure that a data row's cells stand under the right names.
     *
     * @return whether the row has all its cells
     */
    public boolean checkWidth(Cells row) {
        boolean longer = row.size() > headings.size() && row.width() > headings.size() && !source.isWorkbook();
        if (longer && endsInRemark(row)) {
            remarks.add(row.line());
            longer = false;
        }
        boolean shorter = row.size() < Math.min(usualSize, headings.size());
        if (longer || shorter && separator == Separator.SPACES) {
            String cause = longer && separator == Separator.COMMA
                    ? "If its numbers have decimal commas, save the file with semicolons between the cells."
                    : "Correct the line, or state the keys separator and header.";
            throw source.error(
                    DataCodes.BAD_ROW,
                    row.line(),
                    "This line has " + Numbers.count(row.width(), "cell") + ", but the table has "
                            + Numbers.count(headings.size(), "column") + ". " + cause);
        }

        return !shorter || source.isWorkbook();
    }

    /** Words after a full row of values, such as "Provisional", cannot have moved a cell. */
    private boolean endsInRemark(Cells row) {
        return separator == Separator.SPACES
                && IntStream.range(0, row.width())
                        .allMatch(cell -> cell >= headings.size() == (CellKind.of(row.text(cell)) == CellKind.TEXT));
    }

    /** Tells the source how the table is laid out, and which of its lines were passed over. */
    void describe() {
        between.filter(row -> header.units().filter(row::equals).isEmpty())
                .ifPresent(row -> source.warn(
                        DataCodes.SKIPPED_LINES,
                        row.line(),
                        Cells.quote(String.join(" ", row.texts()).strip())
                                + " is not like the data rows below it, and is skipped. If it is one, correct it."));
        remarks.note(source, DataCodes.SKIPPED_LINES, "The words after this row's last column are not read.", "row");
        String cells = source.isWorkbook()
                ? ""
                : "separator " + Types.word(separator) + ", decimal " + (numbers.usesComma() ? "comma, " : "point, ");
        source.describe(
                "layout",
                cells
                        + header.row()
                                .map(row -> "header on line " + row.line())
                                .orElse(hasNames() ? "columns named by the format" : "no header line")
                        + header.units()
                                .map(row -> ", units on line " + row.line())
                                .orElse("") + ", "
                        + reshaped.map(Reshaped::layout)
                                .orElse("data from line " + sample.get(0).line()));
    }
}
