package org.sunvane.ui.data;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.result.Column;
import org.sunvane.core.result.Table;
import org.sunvane.core.result.Tone;
import org.sunvane.core.run.Progress;
import org.sunvane.core.service.Catalog;
import org.sunvane.core.settings.Settings;
import org.sunvane.data.DataReader;
import org.sunvane.data.DataTable;
import org.sunvane.data.ReadLog;
import org.sunvane.data.TimeSeries;
import org.sunvane.data.Variable;
import org.sunvane.ui.series.Channel;

/** A file's columns as they stand, for what the reader gives no meaning to. */
record PlainTable(DataTable data) {
    /** Of longer records only the columns that were understood are shown, since the file is read again for the rest. */
    private static final int MAX_ROWS = 1_000_000;

    private static final int DIGITS = 8;

    /** Empty if the file is no table at all. */
    static Optional<PlainTable> read(Path file, Settings settings, Progress progress) {
        try {
            DataTable data =
                    new DataReader(Catalog.installed(), settings, new ReadLog(), progress).table(List.of(file));
            return Optional.of(data).filter(found -> !found.columns().isEmpty()).map(PlainTable::new);
        } catch (ProblemException e) {
            return Optional.empty();
        }
    }

    /** The columns of numbers that were not read, laid on the records' time axis by the line that each row came from. */
    static List<Channel> unread(
            Path file, Settings settings, TimeSeries series, List<ReadLog.ColumnUse> uses, Progress progress) {
        Set<Integer> wanted = uses.stream()
                .filter(use -> use.field().isEmpty())
                .map(ReadLog.ColumnUse::number)
                .collect(Collectors.toSet());
        if (wanted.isEmpty() || series.size() > MAX_ROWS || series.variables().isEmpty()) {
            return List.of();
        }
        Variable any = series.variables().iterator().next();
        int[] lines = IntStream.range(0, series.size())
                .map(row -> series.place(any, row).line())
                .toArray();
        return read(file, settings, progress)
                .map(plain -> plain.channels(wanted, lines))
                .orElse(List.of());
    }

    Table table() {
        return new Table(
                "values",
                "Values",
                "",
                data.columns().stream().map(PlainTable::column).toList());
    }

    /** None unless rows and lines match one to one, as they do not where a line holds a whole day. */
    private List<Channel> channels(Set<Integer> wanted, int[] lines) {
        Map<Integer, Integer> rowOfLine = new HashMap<>();
        IntStream.range(0, data.size())
                .forEach(row -> rowOfLine.put(data.rows().get(row).line(), row));
        int[] rows = Arrays.stream(lines)
                .map(line -> rowOfLine.getOrDefault(line, -1))
                .toArray();
        int[] found = Arrays.stream(rows).filter(row -> row >= 0).toArray();
        if (found.length != Arrays.stream(found).distinct().count() || rowOfLine.size() != data.size()) {
            return List.of();
        }
        return data.columns().stream()
                .filter(column -> wanted.contains(column.number())
                        && column.firstNonNumber().isEmpty())
                .map(column -> new Channel(
                        header(column) + " (not read)",
                        "",
                        Arrays.stream(rows)
                                .mapToDouble(row -> row < 0 ? Double.NaN : column.numbers()[row])
                                .toArray(),
                        Tone.ANY))
                .filter(channel -> Arrays.stream(channel.values()).anyMatch(Double::isFinite))
                .toList();
    }

    private static String header(DataTable.Column column) {
        return column.header().isEmpty() ? "column " + column.number() : column.header();
    }

    private static Column column(DataTable.Column column) {
        return column.firstNonNumber().isPresent()
                ? new Column.Text(header(column), column.texts())
                : new Column.Numeric(header(column), "", DIGITS, column.numbers());
    }
}
