package org.sunvane.ui.series;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Column;
import org.sunvane.core.result.Series;
import org.sunvane.core.result.Subject;
import org.sunvane.core.result.Table;
import org.sunvane.core.result.Tone;

/** Finds the time series among the tables of results. */
public final class TimeTables {
    /** A month, a day or a time, as result files write them. */
    private static final Pattern TIME = Pattern.compile(
            "(\\d{4})-(\\d\\d)(?:-(\\d\\d)(?:[ T](\\d\\d):(\\d\\d)(?::(\\d\\d))?(Z|[-+]\\d\\d:\\d\\d)?)?)?");

    private static final int MIN_ROWS = 3;

    /** Times on the clock of the first row, whose offset the later rows need not share. */
    private record TimeAxis(double[] seconds, Optional<ZoneOffset> offset) {}

    private TimeTables() {}

    /** Whether a table has numbers, and a column of times that rise from row to row. */
    public static boolean isTimeSeries(Table table) {
        return table.shownColumns().stream().anyMatch(Column.Numeric.class::isInstance)
                && timeAxis(table).isPresent();
    }

    /** @param charts their series tell what the columns of the same names stand for */
    public static TimeTable of(Table table, List<Chart> charts) {
        TimeAxis axis = timeAxis(table).orElseThrow();
        double[] seconds = axis.seconds();
        double step = IntStream.range(1, seconds.length)
                .mapToDouble(row -> seconds[row] - seconds[row - 1])
                .min()
                .orElseThrow();
        List<Channel> channels = table.shownColumns().stream()
                .filter(Column.Numeric.class::isInstance)
                .map(Column.Numeric.class::cast)
                .filter(column -> Arrays.stream(column.values()).anyMatch(Double::isFinite))
                .map(column ->
                        new Channel(column.heading(), column.shownUnit(), column.values(), subject(column, charts)))
                .toList();
        return new TimeTable(table.title(), TimeTable.clock(axis.offset()), seconds, step, channels);
    }

    private static Optional<TimeAxis> timeAxis(Table table) {
        return table.columns().stream()
                .filter(column -> column instanceof Column.Text && column.size() >= MIN_ROWS)
                .flatMap(column -> timeAxis(((Column.Text) column).values()).stream())
                .findFirst();
    }

    /** Empty unless every text is a time of one form, and later than the one before. */
    private static Optional<TimeAxis> timeAxis(List<String> texts) {
        double[] seconds = new double[texts.size()];
        Optional<ZoneOffset> first = Optional.empty();
        try {
            for (int row = 0; row < seconds.length; row++) {
                Matcher time = TIME.matcher(texts.get(row));
                if (!time.matches() || texts.get(row).length() != texts.get(0).length()) {
                    return Optional.empty();
                }
                Optional<ZoneOffset> offset = Optional.ofNullable(time.group(7)).map(ZoneOffset::of);
                first = row == 0 ? offset : first;
                seconds[row] = local(time).toEpochSecond(offset.orElse(ZoneOffset.UTC))
                        + first.orElse(ZoneOffset.UTC).getTotalSeconds();
                if (offset.isPresent() != first.isPresent() || row > 0 && seconds[row] <= seconds[row - 1]) {
                    return Optional.empty();
                }
            }
        } catch (DateTimeException noSuchDate) {
            return Optional.empty();
        }
        return Optional.of(new TimeAxis(seconds, first));
    }

    private static LocalDateTime local(Matcher time) {
        return LocalDateTime.of(
                field(time, 1, 0),
                field(time, 2, 1),
                field(time, 3, 1),
                field(time, 4, 0),
                field(time, 5, 0),
                field(time, 6, 0));
    }

    private static int field(Matcher time, int group, int absent) {
        return time.group(group) == null ? absent : Integer.parseInt(time.group(group));
    }

    private static Subject subject(Column column, List<Chart> charts) {
        return charts.stream()
                .flatMap(chart -> chart instanceof Chart.Xy xy ? xy.series().stream() : Stream.empty())
                .filter(series -> series.name().equalsIgnoreCase(column.name())
                        || series.name().equalsIgnoreCase(column.heading()))
                .map(Series::subject)
                .findFirst()
                .orElse(Tone.ANY);
    }
}
