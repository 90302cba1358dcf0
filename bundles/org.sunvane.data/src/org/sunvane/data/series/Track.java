package org.sunvane.data.series;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.sunvane.core.unit.Unit;
import org.sunvane.data.DataCodes;
import org.sunvane.data.Source;
import org.sunvane.data.Variable;
import org.sunvane.data.table.Heading;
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

    private final ValueColumn column;
    private final Optional<ValueColumn> flag;
    private final DoubleUnaryOperator decode;
    private final Doubles values = new Doubles();
    private final Tally flagged = new Tally();

    Track(TextTable table, Variable variable, Heading heading, Optional<Unit> unit, Optional<Convention.Known> known) {
        this.variable = variable;
        this.heading = heading;
        this.unit = unit;
        this.column = new ValueColumn(table, heading);
        this.decode = known.map(Convention.Known::decode).orElse(DoubleUnaryOperator.identity());
        this.flag = known.filter(Convention.Known::flagged)
                .map(it -> new ValueColumn(table, Heading.of(heading.index() + 1, "")));
        table.use(heading, variable, unit.map(Unit::symbol).orElse(""));
    }

    boolean isReadable(Cells row) {
        return column.isReadable(row);
    }

    void add(Cells row) {
        double value = decode.applyAsDouble(column.read(row));
        if (flag.isPresent() && !Double.isNaN(value) && flag.get().read(row) > 0) {
            flagged.add(row.line());
            value = Double.NaN;
        }
        values.add(value);
    }

    /** The values as written, one for each row. */
    double[] take(Source source) {
        column.finish();
        if (!flagged.isEmpty()) {
            source.note(
                    DataCodes.MISSING_VALUES,
                    flagged.first(),
                    "The provider flags this value in " + heading.describe()
                            + " as bad or doubtful, so it counts as missing." + flagged.more("row"));
        }
        return values.take();
    }
}
