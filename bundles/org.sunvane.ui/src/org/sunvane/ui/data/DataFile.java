package org.sunvane.ui.data;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Series;
import org.sunvane.core.result.Table;
import org.sunvane.core.result.Tone;
import org.sunvane.core.run.Progress;
import org.sunvane.core.service.Catalog;
import org.sunvane.core.unit.Unit;
import org.sunvane.data.Contents;
import org.sunvane.data.Field;
import org.sunvane.data.MeasuredCurve;
import org.sunvane.data.ReadLog;
import org.sunvane.data.TimeSeries;
import org.sunvane.data.Timeline;
import org.sunvane.data.Variable;
import org.sunvane.engine.data.Inspection;
import org.sunvane.report.store.ResultsFolder;
import org.sunvane.ui.series.Channel;
import org.sunvane.ui.series.TimeTable;
import org.sunvane.ui.series.TimeTables;
import org.sunvane.ui.workbench.WorkspaceFiles;

/**
 * What the data viewer shows of a file.
 *
 * @param series for records in time
 * @param chart for I-V curves and power curves
 * @param values the table as it stands, for a result file and for a file that is understood as none of these
 * @param gaps the longest, in the order of their table
 * @param reading how the file was understood, as {@code sunvane inspect} says it
 */
record DataFile(
        Optional<TimeTable> series,
        Optional<Chart> chart,
        Optional<Table> values,
        Optional<Table> columns,
        Optional<Table> gapTable,
        List<Gap> gaps,
        List<Problem> problems,
        List<String> reading) {
    static final int MAX_GAPS = 1000;

    /** More curves than this could not be told apart, and share one colour. */
    private static final int MAX_NAMED_CURVES = 8;

    static DataFile read(Path file, Progress progress) {
        return resultFile(file).orElseGet(() -> inspect(file, progress));
    }

    /** A table that a run wrote comes from the stored results, which have its headings and digits. */
    private static Optional<DataFile> resultFile(Path file) {
        Path analysisFolder = file.getParent();
        return Optional.ofNullable(analysisFolder.getParent())
                .map(ResultsFolder::at)
                .filter(ResultsFolder::hasResults)
                .map(ResultsFolder::latest)
                .filter(run -> !isChangedSince(file, run.written()))
                .stream()
                .flatMap(run -> run.read().analyses().stream())
                .filter(analysis -> analysisFolder.endsWith(analysis.name()))
                .flatMap(analysis -> analysis.tables().stream()
                        .filter(table -> file.endsWith(table.id() + ".csv"))
                        .map(table -> new Table(table.id(), table.title(), table.note(), table.columns()))
                        .map(table -> new DataFile(
                                Optional.of(table)
                                        .filter(TimeTables::isTimeSeries)
                                        .map(times -> TimeTables.of(times, analysis.charts())),
                                Optional.empty(),
                                Optional.of(table),
                                Optional.empty(),
                                Optional.empty(),
                                List.of(),
                                List.of(),
                                List.of())))
                .findFirst();
    }

    private static boolean isChangedSince(Path file, Instant time) {
        return file.toFile().lastModified() > time.toEpochMilli();
    }

    private static DataFile inspect(Path file, Progress progress) {
        Inspection inspection = Inspection.of(file, Catalog.installed());
        progress.checkCancelled();
        Contents contents = inspection.contents().orElse(null);
        Optional<TimeSeries> records =
                contents instanceof Contents.Records found ? Optional.of(found.series()) : Optional.empty();
        Optional<Table> plain =
                contents == null ? PlainTable.read(file, progress).map(PlainTable::table) : Optional.empty();
        Optional<TimeTable> series = records.map(found -> timeTable(
                WorkspaceFiles.stem(file),
                found,
                PlainTable.unread(file, found, inspection.log().columns(), progress)));
        List<Gap> gaps =
                series.map(table -> Gap.longest(table.channels(), MAX_GAPS)).orElse(List.of());
        return new DataFile(
                series.or(() -> plain.filter(TimeTables::isTimeSeries).map(table -> TimeTables.of(table, List.of()))),
                chart(WorkspaceFiles.stem(file), contents),
                plain,
                Optional.of(columns(inspection.log().columns(), records)).filter(table -> table.rows() > 0),
                records.map(found -> gapTable(gaps, found.timeline())),
                gaps,
                inspection.problems().stream()
                        .map(problem -> problem.orAt(Place.of(file)))
                        .toList(),
                inspection.lines());
    }

    private static TimeTable timeTable(String title, TimeSeries series, List<Channel> unread) {
        Timeline timeline = series.timeline();
        String clock = timeline.offset()
                .map(offset -> "UTC" + offset.getId().replace("Z", ""))
                .orElse("");
        return new TimeTable(
                title,
                timeline.typical() ? ("Typical year " + clock).strip() : clock,
                IntStream.range(0, series.size())
                        .mapToDouble(timeline::startSecond)
                        .toArray(),
                timeline.seconds(series.size() - 1),
                Stream.concat(
                                series.variables().stream()
                                        .sorted()
                                        .map(variable -> new Channel(
                                                variable.key(), variable.unit(), series.values(variable), Tone.ANY)),
                                unread.stream())
                        .toList());
    }

    private static Table columns(List<ReadLog.ColumnUse> uses, Optional<TimeSeries> series) {
        Map<Variable, DoubleSummaryStatistics> known = new EnumMap<>(Variable.class);
        series.ifPresent(records -> records.variables()
                .forEach(variable -> known.put(
                        variable,
                        Arrays.stream(records.values(variable))
                                .filter(Double::isFinite)
                                .summaryStatistics())));
        BiFunction<ReadLog.ColumnUse, ToDoubleFunction<DoubleSummaryStatistics>, Double> statistic = (use, which) ->
                use.field().map(known::get).map(which::applyAsDouble).orElse(Double.NaN);
        int rows = series.map(TimeSeries::size).orElse(0);
        return Table.of(
                        "columns",
                        "Columns",
                        uses.stream()
                                .sorted(Comparator.comparing(use -> use.field().isEmpty()))
                                .toList())
                .number("column", "", ReadLog.ColumnUse::number)
                .heading("Column")
                .text("header", ReadLog.ColumnUse::header)
                .heading("Header")
                .text("read_as", use -> use.field().map(DataFile::meaning).orElse("not read"))
                .heading("Read as")
                .text("file_unit", use -> Unit.typeset(use.unit()))
                .heading("Unit in the file")
                .number("missing", "", use -> statistic.apply(use, found -> rows - found.getCount()))
                .heading("Missing")
                .number("least", "", 4, use -> statistic.apply(use, DoubleSummaryStatistics::getMin))
                .heading("Least")
                .number("mean", "", 4, use -> statistic.apply(use, DoubleSummaryStatistics::getAverage))
                .heading("Mean")
                .number("greatest", "", 4, use -> statistic.apply(use, DoubleSummaryStatistics::getMax))
                .heading("Greatest")
                .text(
                        "unit",
                        use -> use.field().orElse(null) instanceof Variable variable
                                ? Unit.typeset(variable.unit())
                                : "")
                .heading("In")
                .build();
    }

    private static String meaning(Field field) {
        return field instanceof Variable variable ? variable.key() + ": " + variable.meaning() : field.key();
    }

    private static Table gapTable(List<Gap> gaps, Timeline timeline) {
        return Table.of("gaps", "Gaps", gaps)
                .text("column", gap -> gap.channel().name())
                .heading("Column")
                .text("from", gap -> timeline.label(gap.first()))
                .heading("From")
                .text("to", gap -> timeline.label(gap.end() - 1))
                .heading("To")
                .number("rows", "", Gap::rows)
                .heading("Steps of " + timeline.step().describe())
                .build();
    }

    private static Optional<Chart> chart(String title, Contents contents) {
        if (contents instanceof Contents.Curves found) {
            boolean named = found.curves().size() <= MAX_NAMED_CURVES;
            List<Series> curves = named
                    ? found.curves().stream()
                            .map(curve -> new Series(
                                    curve.name(), Series.Style.LINE_AND_POINTS, curve.voltage(), curve.current()))
                            .toList()
                    : List.of(Series.line(
                            "curves",
                            joined(found.curves(), MeasuredCurve::voltage),
                            joined(found.curves(), MeasuredCurve::current)));
            return Optional.of(
                    new Chart.Xy(title, "", Axis.linear("Voltage", "V"), Axis.linear("Current", "A"), curves));
        }
        if (contents instanceof Contents.Turbine found) {
            Series curve = new Series(
                    "power",
                    Series.Style.LINE_AND_POINTS,
                    found.table().speed(),
                    found.table().power(),
                    Tone.WIND);
            return Optional.of(new Chart.Xy(
                    title, "", Axis.linear("Wind speed", "m/s"), Axis.linear("Power", "kW"), List.of(curve)));
        }
        return Optional.empty();
    }

    /** One line through all curves, broken between them. */
    private static double[] joined(List<MeasuredCurve> curves, Function<MeasuredCurve, double[]> values) {
        return curves.stream()
                .flatMapToDouble(
                        curve -> DoubleStream.concat(Arrays.stream(values.apply(curve)), DoubleStream.of(Double.NaN)))
                .toArray();
    }
}
