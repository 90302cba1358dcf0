package org.sunvane.data.curve;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.unit.Unit;
import org.sunvane.data.Contents;
import org.sunvane.data.DataCodes;
import org.sunvane.data.Field;
import org.sunvane.data.Role;
import org.sunvane.data.Source;
import org.sunvane.data.TurbineTable;
import org.sunvane.data.Variable;
import org.sunvane.data.table.Columns;
import org.sunvane.data.table.Heading;
import org.sunvane.data.table.NonDataLines;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.text.Fixes;
import org.sunvane.data.text.Quantiles;
import org.sunvane.data.text.Tally;

/** Reads a turbine's power against wind speed. */
public final class PowerTable {
    private static final int MAX_POINTS = 10_000;
    private static final double MAX_SPEED = 60;
    /** The largest turbines give about this [kW]. */
    private static final double MAX_POWER = 30_000;

    /** The width of a step in the curve [m/s]. */
    private static final double STEP = 0.001;

    private PowerTable() {}

    /** Whether a table with no dates has a wind speed and a power: by name, or by a power that rises from nothing and levels off. */
    public static boolean fits(TextTable table) {
        Columns columns = new Columns(table);
        if (table.hasNames()) {
            return speed(table, columns).isPresent() && power(table, columns).isPresent();
        }
        double[] speed = table.sample().stream()
                .mapToDouble(row -> table.numbers().read(row, 0))
                .toArray();
        double[] power = table.sample().stream()
                .mapToDouble(row -> table.numbers().read(row, 1))
                .toArray();
        double peak = Quantiles.of(power, 1);
        return speed[0] >= 0
                && speed[0] <= 5
                && speed[speed.length - 1] >= 10
                && speed[speed.length - 1] <= MAX_SPEED
                && Math.abs(power[0]) < 0.1 * peak
                && power[power.length * 3 / 4] > 0.4 * peak;
    }

    public static Contents.Turbine read(TextTable table) throws IOException {
        Columns columns = new Columns(table);
        try {
            Heading speed = speed(table, columns).or(() -> unnamed(table, 0)).orElseThrow(() -> missing(table));
            Heading power = power(table, columns).or(() -> unnamed(table, 1)).orElseThrow(() -> missing(table));
            Channel speeds =
                    new Channel(columns, speed, Variable.WIND_SPEED, unit(table, columns, speed, Variable.WIND_SPEED));
            Channel powers = new Channel(columns, power, Role.POWER, unit(table, columns, power, Role.POWER));
            return new Contents.Turbine(points(table, speeds, powers));
        } finally {
            columns.describe();
        }
    }

    private static TurbineTable points(TextTable table, Channel speeds, Channel powers) throws IOException {
        Source source = table.source();
        SortedMap<Double, Double> points = new TreeMap<>();
        NonDataLines otherLines = new NonDataLines(table);
        Tally incomplete = new Tally();
        table.scan(row -> {
            if (!speeds.isReadable(row)) {
                otherLines.add(row, speeds.heading().index(), () -> speeds.fault(row));
                return true;
            }
            otherLines.accept(row);
            double speed = speeds.read(row) + 0.0;
            double power = powers.read(row);
            if (Double.isNaN(speed + power)) {
                incomplete.add(row.line());
            } else {
                // A step at the cut-in or the cut-out is written as two powers for one speed, one of them 0.
                boolean step =
                        !points.isEmpty() && points.lastKey() == speed && (points.get(speed) == 0) != (power == 0);
                check(source, row.line(), step ? speed + STEP : speed, power, points, powers.heading());
                points.put(step ? speed + STEP : speed, power);
            }
            return true;
        });
        otherLines.finish();
        speeds.finish();
        powers.finish();
        incomplete.note(
                source, DataCodes.MISSING_VALUES, "This point lacks its speed or its power, and is left out.", "point");
        if (points.size() < 2 || points.values().stream().noneMatch(power -> power > 0)) {
            throw table.error(
                    DataCodes.NO_DATA,
                    "A power curve needs at least two points, and some power above 0. Check that the file is whole.");
        }
        return new TurbineTable(
                points.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                points.values().stream().mapToDouble(Double::doubleValue).toArray(),
                source.place(table.line()));
    }

    private static void check(
            Source source, int line, double speed, double power, SortedMap<Double, Double> points, Heading column) {
        if (speed < 0 || speed > MAX_SPEED || Math.abs(power) > MAX_POWER) {
            List<Fix> fixes = Math.abs(power) > MAX_POWER
                    ? List.of(Fixes.column(Role.POWER, column.reference(), "W"))
                    : List.of();
            throw source.error(
                    DataCodes.IMPLAUSIBLE_VALUE,
                    line,
                    Numbers.show(power, "kW") + " at " + Numbers.show(speed, "m/s")
                            + " is no point of a power curve, which stays within 0 to 60 m/s and 30 MW. The likely cause is a wrong unit; state it"
                            + (fixes.isEmpty() ? " with the key wind." : ", as in " + Fixes.either(fixes) + "."),
                    fixes);
        }
        if (points.getOrDefault(speed, power) != power) {
            throw source.error(
                    DataCodes.DUPLICATE_ROWS,
                    line,
                    "There are two powers for " + Numbers.show(speed, "m/s") + ": " + Numbers.show(points.get(speed))
                            + " and " + Numbers.show(power, "kW") + ". A power curve has one; remove the other.");
        }
        if (points.size() == MAX_POINTS) {
            throw source.error(
                    DataCodes.TOO_LARGE,
                    line,
                    "A power curve may have " + Numbers.grouped(MAX_POINTS)
                            + " points. Average measured ones in bins of 0.5 m/s.");
        }
    }

    private static Unit unit(TextTable table, Columns columns, Heading heading, Field field) {
        return columns.unit(heading, field).orElseGet(() -> {
            List<String> units = field == Role.POWER ? List.of("kW", "W", "MW") : List.of("m/s", "mph", "km/h");
            List<Fix> fixes = Fixes.column(field, heading.reference(), units);
            table.warn(
                    DataCodes.ASSUMED_UNIT,
                    "The " + heading.describe() + " has no unit, and is read as the " + field.meaning() + " in "
                            + units.get(0) + ". State it, as in " + Fixes.inUnits(fixes, units) + ".",
                    fixes);
            return Unit.of(units.get(0));
        });
    }

    private static Optional<Heading> speed(TextTable table, Columns columns) {
        return columns.first(Variable.WIND_SPEED)
                .or(() -> table.headings().stream()
                        .filter(heading ->
                                heading.hasUnitLike("m/s") || heading.text().matches("[vu]"))
                        .findFirst());
    }

    private static Optional<Heading> power(TextTable table, Columns columns) {
        return columns.one(Role.POWER).or(() -> {
            List<Heading> found = table.headings().stream()
                    .filter(heading ->
                            heading.hasUnitLike("kW") && heading.fields().isEmpty())
                    .toList();
            return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
        });
    }

    private static Optional<Heading> unnamed(TextTable table, int index) {
        return table.headings().stream()
                .filter(heading -> heading.index() == index && !table.hasNames())
                .findFirst();
    }

    private static ProblemException missing(TextTable table) {
        return table.error(
                DataCodes.MISSING_COLUMN,
                "A power curve needs a wind speed and a power, and not both were found. " + table.listColumns()
                        + " Name them in the data block with the keys wind and power.");
    }
}
