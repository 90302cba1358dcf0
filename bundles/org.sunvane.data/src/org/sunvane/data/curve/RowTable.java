package org.sunvane.data.curve;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sunvane.core.settings.Value;
import org.sunvane.core.unit.Unit;
import org.sunvane.data.DataCodes;
import org.sunvane.data.Pick;
import org.sunvane.data.Role;
import org.sunvane.data.table.Columns;
import org.sunvane.data.table.Heading;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.text.Cells;
import org.sunvane.data.text.Doubles;
import org.sunvane.data.text.Fixes;
import org.sunvane.data.text.NumberReader;
import org.sunvane.data.text.SizeChecks;

/** Reads one curve from each row. The voltages are the headers of the currents, or fill columns of their own. */
final class RowTable {
    private static final int MIN_POINTS = 5;

    private RowTable() {}

    /** The columns whose headers are voltages, if there are enough to make curves. */
    static List<Heading> byVoltage(TextTable table) {
        List<Heading> numbered = table.headings().stream()
                .filter(heading -> !Double.isNaN(voltage(heading)))
                .toList();
        return numbered.size() >= MIN_POINTS
                        && 2 * numbered.size() > table.headings().size()
                ? numbered
                : List.of();
    }

    /** Whether columns such as V1 ... V50 and I1 ... I50 are the points of one curve, where the voltage runs along the row. */
    static boolean runsAlongRows(TextTable table, List<Pairs.Pair> pairs) {
        if (pairs.size() < MIN_POINTS
                || !pairs.stream().allMatch(pair -> pair.label().matches("\\d+"))) {
            return false;
        }
        return table.sample().stream().limit(50).anyMatch(row -> {
            double[] volts = pairs.stream()
                    .mapToDouble(
                            pair -> table.numbers().read(row, pair.voltage().index()))
                    .filter(Double::isFinite)
                    .toArray();
            double turns = IntStream.range(1, volts.length)
                    .mapToDouble(i -> Math.signum(volts[i] - volts[i - 1]))
                    .sum();
            return volts.length >= MIN_POINTS
                    && Math.abs(turns) >= 0.9 * (volts.length - 1)
                    && Math.min(Math.abs(volts[0]), Math.abs(volts[volts.length - 1]))
                            < 0.5 * Math.abs(volts[0] - volts[volts.length - 1]);
        });
    }

    static List<IvScan> readByVoltage(TextTable table, Columns columns, List<Heading> headings) throws IOException {
        Optional<Unit> stated = columns.pick(Role.CURRENT).flatMap(Pick::unit);
        if (stated.isEmpty()) {
            table.note(
                    DataCodes.ASSUMED_UNIT,
                    "The headers are read as voltages in V, and each row as one curve's currents in A. Otherwise state current = \"*\" in mA.",
                    List.of(Fixes.column(Role.CURRENT, Value.Text.quote("*"), "mA")));
        }
        List<Channel> currents = headings.stream()
                .map(heading -> new Channel(columns, heading, Role.CURRENT, stated.orElse(Unit.of("A"))))
                .toList();
        double[] voltages = headings.stream().mapToDouble(RowTable::voltage).toArray();
        List<IvScan> sweeps =
                read(table, columns, new Channels(table, columns), (row, point) -> voltages[point], currents);
        currents.forEach(Channel::finish);
        return sweeps;
    }

    static List<IvScan> readPairs(TextTable table, Columns columns, List<Pairs.Pair> pairs) throws IOException {
        Channels channels = new Channels(table, columns);
        List<Channel> voltages = pairs.stream()
                .map(pair -> channels.of(pair.voltage(), Role.VOLTAGE))
                .toList();
        List<Channel> currents = pairs.stream()
                .map(pair -> channels.of(pair.current(), Role.CURRENT))
                .toList();
        return read(
                table, columns, channels, (row, point) -> voltages.get(point).read(row), currents);
    }

    @FunctionalInterface
    private interface Voltages {
        double at(Cells row, int point);
    }

    private static List<IvScan> read(
            TextTable table, Columns columns, Channels channels, Voltages voltages, List<Channel> currents)
            throws IOException {
        RowConditions conditions = new RowConditions(table, columns, channels);
        Optional<Heading> id = conditions
                .id()
                .or(() -> table.headings().stream()
                        .limit(1)
                        .filter(columns::isFree)
                        .findFirst());
        MeasurementConditions header = new MeasurementConditions(table);
        boolean dark = header.isDark();
        List<IvScan> sweeps = new ArrayList<>();
        table.scan(row -> {
            table.checkWidth(row);
            Doubles volts = new Doubles();
            Doubles amperes = new Doubles();
            for (int point = 0; point < currents.size(); point++) {
                double voltage = voltages.at(row, point);
                double current = currents.get(point).read(row);
                if (!Double.isNaN(voltage + current)) {
                    volts.add(voltage);
                    amperes.add(current);
                }
            }
            String name = id.map(heading -> row.text(heading.index())).orElseGet(() -> conditions.timeAsWritten(row));
            sweeps.add(new IvScan(
                    name.isEmpty() ? String.valueOf(sweeps.size() + 1) : name,
                    volts.take(),
                    amperes.take(),
                    currents.get(0).isDensity(),
                    dark,
                    header.conditions(
                            "", conditions.temperature(row), conditions.irradiance(row), conditions.time(row)),
                    row.line()));
            SizeChecks.checkCurves(sweeps.size(), table.source().place(row.line()));
            SizeChecks.checkRows(sweeps.size(), 2 * currents.size(), table.source(), row.line());
            return true;
        });
        channels.finish();
        return sweeps;
    }

    private static double voltage(Heading heading) {
        return NumberReader.loose(heading.text().replaceFirst("\\s*V$", ""));
    }
}
