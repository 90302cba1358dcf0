package org.sunvane.data.curve;

import java.util.function.DoubleUnaryOperator;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.unit.Unit;
import org.sunvane.data.DataCodes;
import org.sunvane.data.Field;
import org.sunvane.data.Role;
import org.sunvane.data.table.Columns;
import org.sunvane.data.table.FieldUnits;
import org.sunvane.data.table.Heading;
import org.sunvane.data.table.MissingCodes;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.table.ValueColumn;
import org.sunvane.data.text.Cells;

/** A column of an I-V file or a power curve, read in a fixed unit. */
final class Channel {
    /** No sweep reaches these sizes, so a usual code beyond them means "not measured". */
    private static final double MIN_CODE = 990;

    private static final double MAX_MAGNITUDE = 1e30;

    private final TextTable table;
    private final ValueColumn column;
    private final DoubleUnaryOperator conversion;
    private final boolean density;
    private final MissingCodes codes = new MissingCodes();

    /** @param unit as the column is written */
    Channel(Columns columns, Heading heading, Field field, Unit unit) {
        this.table = columns.table();
        this.column = new ValueColumn(table, heading);
        this.density = field == Role.CURRENT && !FieldUnits.is(unit, "A");
        this.conversion = FieldUnits.conversion(
                unit, Unit.of(density ? "A/m2" : field.units().get(0)));
        columns.use(heading, field, unit.symbol());
    }

    Heading heading() {
        return column.heading();
    }

    boolean isDensity() {
        return density;
    }

    boolean isReadable(Cells row) {
        return column.isReadable(row);
    }

    double read(Cells row) {
        double value = column.read(row);
        if ((value < -MIN_CODE || value > MAX_MAGNITUDE) && codes.take(value, row.line())) {
            return Double.NaN;
        }
        if (Math.abs(value) > MAX_MAGNITUDE) {
            throw fault(row).stop();
        }
        return conversion.applyAsDouble(value);
    }

    Problem fault(Cells row) {
        return Problem.error(
                DataCodes.BAD_NUMBER,
                table.source().place(row.line()),
                Cells.quote(row.text(heading().index())) + " in " + heading().describe()
                        + " is not a measured number. Correct it, or remove the line.");
    }

    void finish() {
        column.finish();
        codes.report(table.source(), heading());
    }
}
