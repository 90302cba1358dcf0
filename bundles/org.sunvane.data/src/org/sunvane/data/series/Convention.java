package org.sunvane.data.series;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.sunvane.core.geo.Site;
import org.sunvane.core.unit.Unit;
import org.sunvane.data.Contents;
import org.sunvane.data.Pick;
import org.sunvane.data.Variable;
import org.sunvane.data.table.FieldUnits;
import org.sunvane.data.table.HeaderUnits;
import org.sunvane.data.table.Heading;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.time.Timing;

/** What a provider's format fixes, and its files therefore need not say. */
public final class Convention {
    /**
     * A column that the provider defines.
     *
     * @param decode turns the provider's codes into values, or NaN
     * @param flagged whether the next column holds a quality flag, in which 0 is good
     */
    record Known(Variable variable, Heading heading, Unit unit, DoubleUnaryOperator decode, boolean flagged) {}

    final TextTable table;
    final List<Known> known = new ArrayList<>();
    Optional<Site> site = Optional.empty();
    Timing timing = Timing.UNKNOWN;
    OptionalDouble windHeight = OptionalDouble.empty();
    boolean ordinalDates;
    boolean selfDescribed;
    boolean fixedColumns;
    Optional<Pick> dates = Optional.empty();

    /** The provider's first name for each variable that the format can hold. */
    final Map<Variable, String> expected = new EnumMap<>(Variable.class);

    private boolean flagged;

    public Convention(TextTable table) {
        this.table = table;
    }

    /** Defines a column, if the file has it. Of several for one variable, the first defined is read. */
    public Convention column(String name, Variable variable, String unit) {
        return column(name, variable, unit, DoubleUnaryOperator.identity());
    }

    public Convention column(String name, Variable variable, String unit, DoubleUnaryOperator decode) {
        expect(name, variable);
        table.column(name)
                .ifPresent(heading -> known.add(new Known(
                        variable,
                        heading,
                        heading.unit()
                                .filter(own -> !heading.name().equals(heading.text()))
                                .flatMap(own -> FieldUnits.fit(variable, own))
                                .orElseGet(() -> unit.isEmpty()
                                        ? Unit.ONE
                                        : HeaderUnits.parse(unit).orElseThrow()),
                        decode,
                        flagged)));
        return this;
    }

    /** Says that the format can hold a variable, whether or not this file does. */
    public void expect(String name, Variable variable) {
        expected.putIfAbsent(variable, name);
    }

    /** The format gives the site and the clock, so a file without them has been damaged or edited. */
    public Convention selfDescribed() {
        selfDescribed = true;
        return this;
    }

    /** Every file of the format has all the columns that are defined. */
    public Convention fixedColumns() {
        fixedColumns = true;
        return this;
    }

    /** The column that holds the dates, and their pattern. */
    public Convention dates(Pick column) {
        dates = Optional.of(column);
        return this;
    }

    /** The columns defined from here on are each followed by a quality flag. */
    public Convention flagged() {
        flagged = true;
        return this;
    }

    public Convention site(Optional<Site> place) {
        site = place;
        return this;
    }

    public Convention timing(Timing stamps) {
        timing = stamps;
        return this;
    }

    /** @param metres ignored unless it is above 0 */
    public Convention windHeight(double metres) {
        windHeight = metres > 0 ? OptionalDouble.of(metres) : OptionalDouble.empty();
        return this;
    }

    /** Dates are a year and a day of the year in one number. */
    public Convention ordinalDates() {
        ordinalDates = true;
        return this;
    }

    public Contents.Records read() throws IOException {
        return new Contents.Records(new SeriesReader(this).read());
    }
}
