package org.sunvane.data.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sunvane.core.problem.Problem;
import org.sunvane.data.DataCodes;
import org.sunvane.data.text.Cells;
import org.sunvane.data.text.NumberReader;
import org.sunvane.data.text.Tally;

/** Decides about lines in and below a table that are not data rows, and accounts for every one of them. */
public final class NonDataLines {
    private static final Pattern SUMMARY = Pattern.compile(
            "(?i)(grand |sub)?(totals?|sum|summe|gesamt|mean|average|avg|mittel(wert)?|min(imum)?|max(imum)?|annual|year(ly)?)\\b.*");

    private final TextTable table;
    private final Tally skipped = new Tally();
    private final Tally shortRows = new Tally();
    private String firstText = "";
    private Optional<Problem> doubtful = Optional.empty();

    public NonDataLines(TextTable table) {
        this.table = table;
    }

    /**
     * Takes a line whose date or voltage cannot be read. Text and totals are skipped. A line with other numbers is a
     * damaged row, unless nothing follows it.
     *
     * @param key the cell that cannot be read
     * @param fault what is wrong, should it be a data row
     */
    public void add(Cells row, int key, Supplier<Problem> fault) {
        List<String> texts =
                row.texts().stream().filter(text -> !text.isEmpty()).toList();
        boolean summary = isSummary(row);
        boolean numeric = IntStream.range(0, row.size())
                .anyMatch(cell -> cell != key && NumberReader.looksNumeric(row.text(cell)));
        boolean prose = texts.stream()
                                .filter(text -> CellKind.of(text) == CellKind.TEXT)
                                .count()
                        * 3
                > 2L * texts.size();
        if (numeric && !summary && !prose) {
            if (Character.isDigit(row.initial(key))) {
                throw fault.get().stop();
            }
            doubtful = doubtful.or(() -> Optional.of(fault.get()));
        }
        skip(row);
    }

    /** Whether a line is labelled as a total, a mean or the like. */
    static boolean isSummary(Cells row) {
        return row.texts().stream().anyMatch(text -> SUMMARY.matcher(text).matches());
    }

    /** Takes a line that may only stand below the data. */
    public void hold(Cells row, Supplier<Problem> fault) {
        doubtful = doubtful.or(() -> Optional.of(fault.get()));
        skip(row);
    }

    /** Stops if a line that could have been data was not read. */
    public void stopAtDoubt() {
        if (doubtful.isPresent()) {
            throw doubtful.get().stop();
        }
    }

    /** Takes a line that is known to be no data row. */
    public void skip(Cells row) {
        if (skipped.isEmpty()) {
            firstText = String.join(" ", row.texts()).strip();
        }
        skipped.add(row.line());
    }

    /** Takes a data row. */
    public void accept(Cells row) {
        stopAtDoubt();
        if (!table.checkWidth(row)) {
            shortRows.add(row.line());
        }
    }

    /** Call after the last row, for a table whose rows should all be as long. */
    public void warnOfShortRows() {
        shortRows.warn(
                table.source(),
                DataCodes.BAD_ROW,
                "This line has fewer cells than the others, so its last columns count as missing. Check that it is whole.",
                "line");
    }

    /** Call after the last row. */
    public void finish() {
        doubtful.ifPresent(fault -> table.source()
                .warn(
                        DataCodes.SKIPPED_LINES,
                        fault.place().line(),
                        "This line below the data is not read. " + fault.message()));
        if (!skipped.isEmpty() && !table.hasLegend()) {
            table.source()
                    .note(
                            DataCodes.SKIPPED_LINES,
                            skipped.first(),
                            Cells.quote(firstText) + " is not a data row, and is skipped." + skipped.more("line"));
        }
    }
}
