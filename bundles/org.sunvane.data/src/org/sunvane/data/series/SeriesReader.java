package org.sunvane.data.series;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.problem.Severity;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataKeys;
import org.sunvane.data.Source;
import org.sunvane.data.Stamp;
import org.sunvane.data.TimeSeries;
import org.sunvane.data.Timeline;
import org.sunvane.data.Variable;
import org.sunvane.data.table.Columns;
import org.sunvane.data.table.NonDataLines;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.text.Cells;
import org.sunvane.data.text.SizeChecks;
import org.sunvane.data.text.Tally;
import org.sunvane.data.time.Stamps;
import org.sunvane.data.time.TimeAxis;
import org.sunvane.data.time.TimeReader;
import org.sunvane.data.time.Timing;

/** Streams a table into a time series. */
final class SeriesReader {
    private final Convention convention;
    private final TextTable table;
    private final Source source;
    private final Columns columns;
    private final Stamps stamps = new Stamps();
    private final Map<Variable, double[]> values = new EnumMap<>(Variable.class);
    private final Map<Variable, String> headers = new EnumMap<>(Variable.class);

    /** Holds no values, so that a joined series does not keep those of its parts alive. */
    private record Lines(Path file, int[] lines, Map<Variable, String> headers) implements TimeSeries.Origins {
        @Override
        public Place place(Variable variable, int row) {
            return Place.of(file, lines[row]);
        }

        @Override
        public String column(Variable variable, int row) {
            return headers.getOrDefault(variable, variable.key());
        }
    }

    SeriesReader(Convention convention) {
        this.convention = convention;
        this.table = convention.table;
        this.source = table.source();
        this.columns = new Columns(table);
    }

    TimeSeries read() throws IOException {
        try {
            TimeReader times = new TimeReader(columns, convention.dates);
            Stations stations = new Stations(table, columns);
            List<Track> found = Tracks.of(convention, columns);
            times.settle().ifPresent(doubt -> {
                throw doubt.stop();
            });
            Registers registers = new Registers(columns, found);
            List<Track> tracks = registers.split(found, times);
            new UnreadColumns(columns, tracks).report(convention.isOpen());
            scan(times, stations, registers, tracks);
            times.finish();
            stations.describe();
            TimeAxis axis = new TimeAxis(stamps, timing(tracks), times.clock(), source);
            SizeChecks.checkValues((long) axis.timeline().size() * tracks.size(), source.place(0));
            LayoutChecks.run(convention, columns, tracks, axis.timeline());
            return Resampling.asStated(assemble(new Placement(convention, axis, stamps), tracks), source);
        } finally {
            columns.describe();
        }
    }

    /** Reanalyses stamp a sum with its end, and give all else for the instant. */
    private Timing timing(List<Track> tracks) {
        boolean components = convention.known.stream()
                .anyMatch(known -> known.variable() == Variable.WIND_SPEED
                        && known.headings().size() > 1);
        boolean sums = tracks.stream().anyMatch(track -> track.variable.isRadiation() || track.variable.isAmount());
        return components && !sums ? convention.timing.stamped(Stamp.MIDDLE) : convention.timing;
    }

    private void scan(TimeReader times, Stations stations, Registers registers, List<Track> tracks) throws IOException {
        NonDataLines lines = new NonDataLines(table);
        Track first = tracks.get(0);
        table.scan(row -> {
            if (!times.read(row)) {
                lines.add(row, times.faultyCell(), () -> times.fault(row));
            } else if (times.isEmpty() && !first.isReadable(row) && stamps.size() > 0) {
                // With no dates, a skipped row would shift all the later ones.
                lines.hold(
                        row,
                        () -> Problem.error(
                                DataCodes.BAD_NUMBER,
                                source.place(row.line()),
                                Cells.quote(row.text(first.heading.index()))
                                        + " is not a number. Correct it, or write NA for a missing value."));
            } else {
                lines.accept(row);
                String register = registers.of(row);
                if (registers.keeps(register) && stations.keeps(row)) {
                    add(row, register, times, tracks);
                }
            }
            return true;
        });
        if (stamps.size() == 0) {
            lines.stopAtDoubt();
            throw table.error(DataCodes.NO_DATA, stations.explain());
        }
        lines.finish();
        lines.warnOfShortRows();
        tracks.forEach(track -> track.finish(stamps.size()));
    }

    /** The rows of several registers for one time make one record. */
    private void add(Cells row, String register, TimeReader times, List<Track> tracks) {
        boolean joins = !register.isEmpty()
                && stamps.endsWith(times)
                && tracks.stream().noneMatch(track -> track.register.equals(register) && track.has(stamps.size() - 1));
        if (!joins) {
            stamps.add(times, row.line());
            SizeChecks.checkRows(stamps.size(), tracks.size(), source, row.line());
        }
        for (Track track : tracks) {
            if ((track.variable != Variable.LOAD || track.register.equals(register)) && !track.has(stamps.size() - 1)) {
                track.set(stamps.size() - 1, row);
            }
        }
    }

    private TimeSeries assemble(Placement placement, List<Track> tracks) {
        Timeline timeline = placement.axis().timeline();
        AssumedUnits units = new AssumedUnits(columns, timeline.step(), tracks);
        List<TimeSeries.Level> levels = new ArrayList<>();
        OptionalDouble windHeight = convention.windHeight;
        for (Track track :
                tracks.stream().filter(track -> track.variable != Variable.LOAD).toList()) {
            Optional<double[]> placed = read(track, () -> {
                units.settle(track, false);
                return placement.place(track);
            });
            if (track.main && track.variable == Variable.WIND_SPEED) {
                windHeight = source.settings()
                        .find(DataKeys.WIND_HEIGHT)
                        .map(OptionalDouble::of)
                        .orElse(track.height.isPresent() ? track.height : windHeight);
                track.height = track.height.isPresent() ? windHeight : track.height;
            }
            placed.ifPresent(column -> {
                fillNights(track, column, placement);
                if (track.main) {
                    keep(track, column);
                }
                track.height.ifPresent(height -> levels.add(new TimeSeries.Level(
                        height,
                        new TimeSeries(
                                timeline,
                                Map.of(track.variable, column),
                                convention.site,
                                OptionalDouble.of(height),
                                new Lines(
                                        source.file(),
                                        placement.lines(),
                                        Map.of(track.variable, track.heading.describe()))))));
            });
        }
        boolean readings = addLoad(
                tracks.stream().filter(track -> track.variable == Variable.LOAD).toList(), placement, units);
        placement.finish();
        if (values.isEmpty()) {
            throw table.error(
                    DataCodes.NO_DATA,
                    "No column has values that can be used. Check that the file is whole, and see the notices about it.");
        }
        units.finish();
        TimeSeries series = new TimeSeries(
                        timeline,
                        values,
                        convention.site,
                        windHeight,
                        new Lines(source.file(), placement.lines(), headers))
                .withLevels(levels);
        return readings ? Loads.trimmed(series) : series;
    }

    /** @return whether the load comes from a meter's readings */
    private boolean addLoad(List<Track> loads, Placement placement, AssumedUnits units) {
        AtomicBoolean readings = new AtomicBoolean();
        loads.stream()
                .findFirst()
                .ifPresent(first -> read(first, () -> {
                            Meter meter = new Meter(loads, placement, table);
                            readings.set(meter.givesReadings());
                            loads.forEach(track -> units.settle(track, readings.get()));
                            return meter.load();
                        })
                        .ifPresent(load -> keep(first, load)));
        return readings.get();
    }

    private void keep(Track track, double[] column) {
        values.put(track.variable, column);
        headers.put(track.variable, "column " + track.heading.reference());
    }

    /** Empty if the column has no values, or is left out for a fault. */
    private Optional<double[]> read(Track track, Supplier<double[]> reading) {
        try {
            double[] column = reading.get();
            if (Arrays.stream(column).anyMatch(value -> !Double.isNaN(value))) {
                return Optional.of(column);
            }
            if (convention.known.isEmpty()) {
                table.note(DataCodes.MISSING_VALUES, "The " + track.heading.describe() + " has no values.");
            }
        } catch (ProblemException e) {
            if (!track.optional) {
                throw e;
            }
            columns.release(track.heading);
            Problem fault = e.problem();
            String message = "The " + track.heading.describe() + " is not read. "
                    + fault.message().replace("The " + track.heading.describe(), "It");
            boolean incidental = track.variable == Variable.WIND_SPEED
                    && track.unit.isEmpty()
                    && track.heading.hasUsualName()
                    && !values.isEmpty();
            source.report(new Problem(
                    incidental ? Severity.INFO : Severity.WARNING,
                    DataCodes.UNUSED_COLUMN,
                    message,
                    fault.place(),
                    fault.fixes()));
        }
        return Optional.empty();
    }

    private void fillNights(Track track, double[] column, Placement placement) {
        Timeline timeline = placement.axis().timeline();
        Tally nights = track.variable.isRadiation() || track.variable == Variable.PV_YIELD
                ? Nights.fill(column, timeline.step())
                : new Tally();
        if (!nights.isEmpty()) {
            source.note(
                    DataCodes.MISSING_VALUES,
                    placement.line(nights.first()),
                    "The " + track.heading.describe() + " has no values in the night from "
                            + timeline.label(nights.first()) + ", which is read as 0." + nights.more("night"));
        }
    }
}
