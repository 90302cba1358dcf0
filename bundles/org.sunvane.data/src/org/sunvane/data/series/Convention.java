package org.sunvane.data.series;

import java.io.IOException;
import java.time.ZoneOffset;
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
import org.sunvane.data.DataKeys;
import org.sunvane.data.Pick;
import org.sunvane.data.Variable;
import org.sunvane.data.table.FieldUnits;
import org.sunvane.data.table.HeaderUnits;
import org.sunvane.data.table.Heading;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.text.NumberReader;
import org.sunvane.data.time.Timing;

/** What a provider's format fixes, and its files therefore need not say. */
public final class Convention {
    /**
     * A column that the provider defines.
     *
     * @param headings one, or several whose values are combined
     * @param decode turns the provider's codes into values, or NaN
     * @param flagged whether the next column holds a quality flag, in which 0 is good
     * @param height of the sensor above the ground [m]
     */
    record Known(
            Variable variable,
            List<Heading> headings,
            Unit unit,
            DoubleUnaryOperator decode,
            boolean flagged,
            OptionalDouble height) {
        Heading heading() {
            return headings.get(0);
        }
    }

    final TextTable table;
    final List<Known> known = new ArrayList<>();
    Optional<Site> site = Optional.empty();
    Timing timing = Timing.UNKNOWN;
    OptionalDouble windHeight = OptionalDouble.empty();
    OptionalDouble rating = OptionalDouble.empty();
    boolean selfDescribed;
    boolean fixedColumns;
    Optional<Pick> dates = Optional.empty();

    /** The provider's first name for each variable that the format can hold. */
    final Map<Variable, String> expected = new EnumMap<>(Variable.class);

    private boolean flagged;
    private boolean open;

    public Convention(TextTable table) {
        this.table = table;
    }

    /** Takes a provider's clock and columns. Of several columns for one variable, the first defined is read. */
    public Convention of(Provider provider) {
        open |= provider.open();
        timing = new Timing(
                provider.clock().or(timing::offset),
                provider.stamp().or(timing::stamp),
                timing.sunShift(),
                timing.spliced());
        dates = provider.dates().or(() -> dates);
        provider.rating()
                .flatMap(pattern -> Provider.find(pattern, table))
                .ifPresent(match -> rating(NumberReader.loose(match.group(1))));
        provider.columns().forEach(column -> column(column, column.unit()));
        return this;
    }

    /** Defines a provider's column, if the file has it. A unit in its header comes before the given one. */
    public Convention column(Provider.Column column, String unit) {
        Variable variable = column.variable();
        expect(column.names().get(0), variable);
        List<Heading> headings = column.names().stream()
                .flatMap(name -> table.column(name).stream())
                .toList();
        if (headings.size() == column.names().size()) {
            Heading heading = headings.get(0);
            Unit usual = unit.isEmpty() ? Unit.ONE : HeaderUnits.parse(unit).orElseThrow();
            // The brackets of a name such as G(h) hold no unit.
            boolean own = heading.hasOwnUnit()
                    && !heading.text().equalsIgnoreCase(column.names().get(0));
            known.add(new Known(
                    variable,
                    headings,
                    heading.unit()
                            .filter(any -> own)
                            .flatMap(given -> FieldUnits.fit(variable, given))
                            .or(() -> FieldUnits.fit(variable, usual))
                            .orElse(usual),
                    column.decode(),
                    flagged,
                    column.height().isPresent() ? column.height() : heading.height()));
        }
        return this;
    }

    /** Defines a column that the format itself has found. */
    public Convention column(Heading heading, Variable variable, Unit unit, OptionalDouble height) {
        known.add(new Known(variable, List.of(heading), unit, DoubleUnaryOperator.identity(), false, height));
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

    /** @param zone the site's standard time, which need not be the clock of the rows */
    public Convention site(Optional<Site> place, Optional<ZoneOffset> zone) {
        return site(place.map(known -> zone.map(known::in).orElse(known)));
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

    /** @param kilowatts the installed power that a yield is for; ignored unless it is above 0 */
    public Convention rating(double kilowatts) {
        rating = kilowatts > 0 ? OptionalDouble.of(kilowatts) : OptionalDouble.empty();
        return this;
    }

    public Contents.Records read() throws IOException {
        return new Contents.Records(new SeriesReader(this).read());
    }

    /** Whether columns are also found by their usual names. */
    boolean isOpen() {
        return open || known.isEmpty();
    }

    /** Whether the provider names all its columns, and the file has none of those names. */
    boolean lacksItsNames() {
        return !open && known.isEmpty() && !expected.isEmpty();
    }

    /** The installed power of the plant whose output the file gives [kW]. */
    OptionalDouble rating() {
        return table.source()
                .settings()
                .find(DataKeys.RATING)
                .map(OptionalDouble::of)
                .orElse(rating);
    }
}
