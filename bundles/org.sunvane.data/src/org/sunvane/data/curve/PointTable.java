package org.sunvane.data.curve;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sunvane.core.problem.Numbers;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataKeys;
import org.sunvane.data.Role;
import org.sunvane.data.Source;
import org.sunvane.data.table.Columns;
import org.sunvane.data.table.Heading;
import org.sunvane.data.table.NonDataLines;
import org.sunvane.data.table.Preamble;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.text.Cells;
import org.sunvane.data.text.Fixes;
import org.sunvane.data.text.SizeChecks;
import org.sunvane.data.text.Tally;

/** Reads curves with one point on each row: one pair of columns or several, with or without a column that names curves. */
final class PointTable {
    /** A point takes the room of this many values while it is read. */
    private static final int VALUES_PER_POINT = 6;

    private static final Pattern TOTAL = Pattern.compile("(?i)totals?|sum|summe|gesamt");

    private final TextTable table;
    private final Source source;
    private final Channels channels;
    private final List<Pairs.Pair> pairs;
    private final Channel[] voltages;
    private final Channel[] currents;
    private final RowConditions conditions;
    private final Map<String, Points[]> groups = new LinkedHashMap<>();
    private final Tally incomplete = new Tally();
    /** The column that names the curves, or -1. */
    private final int id;

    private String name = "";
    private Points[] group;
    private int rows;

    PointTable(TextTable table, Columns columns, List<Pairs.Pair> pairs) throws IOException {
        this.table = table;
        this.source = table.source();
        this.pairs = pairs;
        this.channels = new Channels(table, columns);
        this.voltages = pairs.stream()
                .map(pair -> channels.of(pair.voltage(), Role.VOLTAGE))
                .toArray(Channel[]::new);
        this.currents = pairs.stream()
                .map(pair -> channels.of(pair.current(), Role.CURRENT))
                .toArray(Channel[]::new);
        this.conditions = new RowConditions(table, columns, channels);
        this.id = conditions.id().map(Heading::index).orElse(-1);
    }

    List<IvScan> read() throws IOException {
        NonDataLines otherLines = new NonDataLines(table);
        Channel key = voltages[0];
        table.scan(
                row -> {
                    if (startsGroup(row) && TOTAL.matcher(row.text(id)).matches()) {
                        otherLines.skip(row);
                    } else if (key.isReadable(row)) {
                        otherLines.accept(row);
                        add(row);
                    } else if (!takeConditions(row)) {
                        otherLines.add(row, key.heading().index(), () -> key.fault(row));
                    }
                    return true;
                },
                this::takeConditions);
        warnOfLonePoints();
        otherLines.finish();
        channels.finish();
        incomplete.note(
                source,
                DataCodes.MISSING_VALUES,
                "This point lacks its voltage or its current, and is left out.",
                "point");
        return sweeps();
    }

    /** A line between two sweeps may give the conditions of those that follow. */
    private boolean takeConditions(Cells row) {
        Preamble line = new Preamble(row);
        double temperature = MeasurementConditions.temperature(line);
        double irradiance = MeasurementConditions.irradiance(line);
        conditions.announce(temperature, irradiance);
        return !Double.isNaN(temperature) || !Double.isNaN(irradiance);
    }

    /** A spreadsheet often names a curve on its first row only. */
    private boolean startsGroup(Cells row) {
        return id >= 0 && !row.isEmpty(id) && !row.is(id, name);
    }

    private void open(Cells row) {
        name = id < 0 ? "" : row.text(id);
        group = groups.computeIfAbsent(name, key -> new Points[pairs.size()]);
        for (int i = 0; i < group.length; i++) {
            group[i] = group[i] == null ? new Points(row.line()) : group[i];
        }
        SizeChecks.checkCurves(groups.size() * pairs.size(), source.place(row.line()));
    }

    private void warnOfLonePoints() {
        List<String> lone = groups.keySet().stream()
                .filter(key -> groups.get(key)[0].size() == 1)
                .toList();
        if (!lone.isEmpty() && groups.size() > 1) {
            source.warn(
                    DataCodes.BAD_ROW,
                    groups.get(lone.get(0))[0].firstLine(),
                    "Only this point has the name " + Cells.quote(lone.get(0)) + ", so it makes a curve of its own."
                            + (lone.size() > 1
                                    ? " The same goes for " + Numbers.count(lone.size() - 1L, "more point") + "."
                                    : "")
                            + " Check the spelling; or, if the column does not name curves, state curve = none.",
                    List.of(Fixes.leaveOut(Role.CURVE)));
        }
    }

    private void add(Cells row) {
        if (group == null || startsGroup(row)) {
            open(row);
        }
        SizeChecks.checkRows(++rows, VALUES_PER_POINT * group.length, source, row.line());
        double temperature = conditions.temperature(row);
        double irradiance = conditions.irradiance(row);
        Optional<LocalDateTime> time = conditions.time(row);
        for (int i = 0; i < group.length; i++) {
            double voltage = voltages[i].read(row);
            double current = currents[i].read(row);
            if (!Double.isNaN(voltage + current)) {
                group[i].add(voltage, current, row.line(), temperature, irradiance, time);
            } else if (Double.isNaN(voltage) != Double.isNaN(current)) {
                incomplete.add(row.line());
            }
        }
    }

    private List<IvScan> sweeps() {
        MeasurementConditions header = new MeasurementConditions(table);
        boolean allDark = header.isDark();
        boolean split = conditions.id().isEmpty()
                && source.settings().find(DataKeys.column(Role.CURVE)).isEmpty();
        List<IvScan> sweeps = new ArrayList<>();
        groups.forEach((curve, points) -> {
            for (int i = 0; i < points.length; i++) {
                String label = pairs.size() == 1
                        ? pairs.get(i).label()
                        : pairs.get(i).label().isEmpty()
                                ? String.valueOf(i + 1)
                                : pairs.get(i).label();
                List<Points.Piece> pieces = points[i].pieces(split);
                for (int k = 0; k < pieces.size(); k++) {
                    Points.Piece piece = pieces.get(k);
                    String full = (curve + " " + label + (pieces.size() > 1 ? " " + (k + 1) : "")).strip();
                    sweeps.add(new IvScan(
                            full,
                            piece.voltage(),
                            piece.current(),
                            currents[i].isDensity(),
                            allDark || full.toLowerCase(Locale.ROOT).contains("dark"),
                            header.conditions(full, piece.temperature(), piece.irradiance(), piece.time()),
                            piece.line()));
                }
                if (pieces.size() > 1) {
                    source.note(
                            DataCodes.ASSUMED,
                            pieces.get(1).line(),
                            "A new sweep starts here, so the rows are read as " + pieces.size()
                                    + " curves. To read them as one, state curve = none.",
                            List.of(Fixes.leaveOut(Role.CURVE)));
                }
            }
        });
        return sweeps;
    }
}
