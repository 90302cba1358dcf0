package org.sunvane.data.series;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.unit.Unit;
import org.sunvane.data.DataCodes;
import org.sunvane.data.Variable;
import org.sunvane.data.table.Columns;
import org.sunvane.data.table.Heading;
import org.sunvane.data.table.MissingCodes;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.table.ValueColumn;
import org.sunvane.data.text.Cells;
import org.sunvane.data.text.Doubles;
import org.sunvane.data.text.Tally;

/** One variable on its way from a column to a time series. */
final class Track {
    final Variable variable;
    final Heading heading;

    /** Empty until the values have been seen, if nothing states it. */
    Optional<Unit> unit;

    /** Of the sensor above the ground [m]. */
    OptionalDouble height;

    /** Whether only a guess chose the column, so that a fault in it leaves it out and does not stop the rest. */
    boolean optional;

    /** False for a mast's further levels. */
    boolean main = true;

    /** The register whose rows it takes; empty for all rows. */
    String register = "";

    /** The columns of the other tariffs. While one of those counts, a blank in this one is 0. */
    List<Heading> otherTariffs = List.of();

    private final Columns columns;
    private final TextTable table;
    private final ValueColumn column;
    private final Optional<ValueColumn> second;
    private final Optional<ValueColumn> flag;
    private final DoubleUnaryOperator decode;
    private final Doubles collected = new Doubles();
    private final Tally flagged = new Tally();
    private final Tally idle = new Tally();
    private Optional<Problem> fault = Optional.empty();
    private double[] values = {};

    Track(Columns columns, Variable variable, Heading heading, Optional<Unit> unit, Optional<Convention.Known> known) {
        this.columns = columns;
        this.table = columns.table();
        this.variable = variable;
        this.heading = heading;
        this.unit = unit;
        this.height = known.map(Convention.Known::height).orElseGet(heading::height);
        this.column = new ValueColumn(table, heading);
        this.second = known.flatMap(it -> it.headings().stream().skip(1).findFirst())
                .map(other -> new ValueColumn(table, other));
        this.decode = known.map(Convention.Known::decode).orElse(DoubleUnaryOperator.identity());
        this.flag = known.filter(Convention.Known::flagged)
                .map(it -> new ValueColumn(table, Heading.of(heading.index() + 1, "")));
        if (second.isEmpty() || !columns.isUsed(heading)) {
            describe(unit.map(Unit::symbol).orElse(""));
        }
        second.ifPresent(other ->
                columns.use(other.heading(), variable, unit.map(Unit::symbol).orElse("")));
    }

    void describe(String unitText) {
        columns.use(heading, variable, unitText);
    }

    boolean isReadable(Cells row) {
        return column.isReadable(row);
    }

    /** Takes a row's value as that of a record. Records that are passed over have none. */
    void set(int record, Cells row) {
        try {
            if (fault.isEmpty()) {
                fill(record);
                collected.add(read(row));
            }
        } catch (ProblemException e) {
            if (!optional) {
                throw e;
            }
            fault = Optional.of(e.problem());
        }
    }

    boolean has(int record) {
        return collected.size() > record;
    }

    /** Call after the last row. */
    void finish(int records) {
        column.finish();
        flagged.note(
                table.source(),
                DataCodes.MISSING_VALUES,
                "The provider flags this value in " + heading.describe()
                        + " as bad or doubtful, so it counts as missing.",
                "row");
        idle.note(
                table.source(),
                DataCodes.MISSING_VALUES,
                "The " + heading.describe() + " is blank here while another tariff counts, and is read as 0.",
                "row");
        fill(records);
        values = collected.take();
    }

    /** As written, one for each record. */
    double[] values() {
        fault.ifPresent(problem -> {
            throw problem.stop();
        });
        return values;
    }

    /** Those that are neither missing nor a usual code for it. */
    double[] measured() {
        return Arrays.stream(values)
                .filter(value -> !Double.isNaN(value) && !MissingCodes.isUsual(value))
                .toArray();
    }

    void release() {
        values = new double[0];
    }

    private void fill(int records) {
        while (collected.size() < records) {
            collected.add(Double.NaN);
        }
    }

    private double read(Cells row) {
        if (row.isEmpty(heading.index()) && otherTariffs.stream().anyMatch(other -> !row.isEmpty(other.index()))) {
            idle.add(row.line());
            return 0;
        }
        double value = decode.applyAsDouble(column.read(row));
        if (second.isPresent()) {
            return combined(value, decode.applyAsDouble(second.get().read(row)));
        }
        if (flag.isPresent() && !Double.isNaN(value) && flag.get().read(row) > 0) {
            flagged.add(row.line());
            return Double.NaN;
        }
        return value;
    }

    /** The wind's direction is that from which it blows, clockwise from north. */
    private double combined(double first, double other) {
        return switch (variable) {
            case WIND_SPEED -> Math.hypot(first, other);
            case WIND_DIRECTION -> (Math.toDegrees(Math.atan2(-first, -other)) + 360) % 360;
            default -> first + other;
        };
    }
}
