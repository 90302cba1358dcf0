package org.sunvane.ui.data;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Table;
import org.sunvane.core.result.Tone;
import org.sunvane.core.run.Progress;
import org.sunvane.core.service.Catalog;
import org.sunvane.core.settings.Settings;
import org.sunvane.data.Contents;
import org.sunvane.data.TimeSeries;
import org.sunvane.data.Timeline;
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

    /** @param settings those of a data block */
    static DataFile read(Path file, Settings settings, Progress progress) {
        return resultFile(file).orElseGet(() -> inspect(file, settings, progress));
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

    private static DataFile inspect(Path file, Settings settings, Progress progress) {
        Inspection inspection = Inspection.of(file, settings, Catalog.installed(), progress);
        Optional<TimeSeries> records = inspection
                .contents()
                .filter(Contents.Records.class::isInstance)
                .map(found -> ((Contents.Records) found).series());
        Optional<Table> plain = inspection.contents().isEmpty()
                ? PlainTable.read(file, settings, progress).map(PlainTable::table)
                : Optional.empty();
        Optional<TimeTable> series = records.map(found -> timeTable(
                WorkspaceFiles.stem(file),
                found,
                PlainTable.unread(file, settings, found, inspection.log().columns(), progress)));
        List<Gap> gaps =
                series.map(table -> Gap.longest(table.channels(), MAX_GAPS)).orElse(List.of());
        return new DataFile(
                series.or(() -> plain.filter(TimeTables::isTimeSeries).map(table -> TimeTables.of(table, List.of()))),
                inspection.contents().flatMap(found -> CurveCharts.of(WorkspaceFiles.stem(file), found)),
                plain,
                Optional.of(ColumnSummary.of(inspection.log().columns(), records))
                        .filter(table -> table.rows() > 0),
                records.map(found -> Gap.table(gaps, found.timeline())),
                gaps,
                inspection.problems().stream()
                        .map(problem -> problem.orAt(Place.of(file)))
                        .toList(),
                inspection.lines());
    }

    private static TimeTable timeTable(String title, TimeSeries series, List<Channel> unread) {
        Timeline timeline = series.timeline();
        String clock = TimeTable.clock(timeline.offset());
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
}
