package org.sunvane.data.curve;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataKeys;
import org.sunvane.data.Role;
import org.sunvane.data.Source;
import org.sunvane.data.table.Columns;
import org.sunvane.data.table.Strays;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.text.Budget;
import org.sunvane.data.text.Cells;
import org.sunvane.data.text.Tally;

/** Reads curves with one point on each row: one pair of columns or several, with or without a column that names curves. */
final class PointTable {
    /** A point takes the room of this many values while it is read. */
    private static final int ROOM = 6;

    private final TextTable table;
    private final Source source;
    private final Channels channels;
    private final List<Pairs.Pair> pairs;
    private final Channel[] voltages;
    private final Channel[] currents;
    private final RowConditions conditions;
    private final Map<String, Points[]> groups = new LinkedHashMap<>();
    private final Tally halves = new Tally();
    private String name;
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
    }

    List<Sweep> read() throws IOException {
        Strays strays = new Strays(table);
        Channel key = voltages[0];
        table.scan(row -> {
            if (key.isReadable(row)) {
                strays.accept(row);
                add(row);
            } else {
                strays.add(row, key.heading().index(), () -> key.fault(row));
            }
            return true;
        });
        strays.finish();
        channels.finish();
        if (!halves.isEmpty()) {
            source.note(
                    DataCodes.MISSING_VALUES,
                    halves.first(),
                    "This point lacks its voltage or its current, and is left out." + halves.more("point"));
        }
        return sweeps();
    }

    private void add(Cells row) {
        int id = conditions.id().isPresent() ? conditions.id().get().index() : -1;
        // A spreadsheet often names a curve on its first row only.
        if (group == null || id >= 0 && !row.isEmpty(id) && !row.is(id, name)) {
            name = id < 0 ? "" : row.text(id);
            group = groups.computeIfAbsent(
                    name,
                    key -> Stream.generate(() -> new Points(row.line()))
                            .limit(pairs.size())
                            .toArray(Points[]::new));
            Budget.checkCurves(groups.size() * pairs.size(), source.place(row.line()));
        }
        Budget.checkRows(++rows, ROOM * pairs.size(), source, row.line());
        double temperature = conditions.temperature(row);
        double irradiance = conditions.irradiance(row);
        Optional<LocalDateTime> time = conditions.time(row);
        for (int i = 0; i < group.length; i++) {
            double voltage = voltages[i].read(row);
            double current = currents[i].read(row);
            if (!Double.isNaN(voltage + current)) {
                group[i].add(voltage, current, row.line(), temperature, irradiance, time);
            } else if (Double.isNaN(voltage) != Double.isNaN(current)) {
                halves.add(row.line());
            }
        }
    }

    private List<Sweep> sweeps() {
        Bench bench = new Bench(table);
        boolean allDark = bench.isDark();
        boolean split = conditions.id().isEmpty()
                && source.settings().find(DataKeys.column(Role.CURVE)).isEmpty();
        List<Sweep> sweeps = new ArrayList<>();
        groups.forEach((id, points) -> {
            for (int i = 0; i < points.length; i++) {
                String label = pairs.size() == 1
                        ? pairs.get(i).label()
                        : pairs.get(i).label().isEmpty()
                                ? String.valueOf(i + 1)
                                : pairs.get(i).label();
                List<Points.Piece> pieces = points[i].pieces(split);
                for (int k = 0; k < pieces.size(); k++) {
                    Points.Piece piece = pieces.get(k);
                    String full = (id + " " + label + (pieces.size() > 1 ? " " + (k + 1) : "")).strip();
                    sweeps.add(new Sweep(
                            full,
                            piece.voltage(),
                            piece.current(),
                            currents[i].isDensity(),
                            allDark || full.toLowerCase(Locale.ROOT).contains("dark"),
                            bench.conditions(full, piece.temperature(), piece.irradiance(), piece.time()),
                            piece.line()));
                }
                if (pieces.size() > 1) {
                    source.note(
                            DataCodes.ASSUMED,
                            pieces.get(1).line(),
                            "A new sweep starts here, so the rows are read as " + pieces.size()
                                    + " curves. To read them as one, state curve = none.");
                }
            }
        });
        return sweeps;
    }
}
