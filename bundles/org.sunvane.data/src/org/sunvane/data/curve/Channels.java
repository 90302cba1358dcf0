package org.sunvane.data.curve;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Names;
import org.sunvane.core.settings.Value;
import org.sunvane.core.unit.Unit;
import org.sunvane.data.DataCodes;
import org.sunvane.data.Field;
import org.sunvane.data.Role;
import org.sunvane.data.table.Columns;
import org.sunvane.data.table.Heading;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.text.Cells;
import org.sunvane.data.text.Fixes;

/** Opens the columns of an I-V file, and keeps account of the units that it had to assume. */
final class Channels {
    private static final double MAX_SUNS = 1.5;

    private final TextTable table;
    private final Columns columns;
    private final Map<Integer, Channel> open = new LinkedHashMap<>();
    private final Map<Field, String> assumed = new LinkedHashMap<>();

    Channels(TextTable table, Columns columns) {
        this.table = table;
        this.columns = columns;
    }

    Channel of(Heading heading, Field field) {
        return open.computeIfAbsent(
                heading.index(),
                index -> new Channel(
                        columns, heading, field, columns.unit(heading, field).orElseGet(() -> assume(heading, field))));
    }

    void finish() {
        open.values().forEach(Channel::finish);
        if (!assumed.isEmpty()) {
            table.note(
                    DataCodes.ASSUMED_UNIT,
                    "The file does not give all its units, so " + Names.and(assumed.values())
                            + ". Otherwise state the column and its unit with the key "
                            + Names.or(assumed.keySet().stream().map(Field::key).toList()) + ".");
        }
    }

    private boolean looksLikeSuns(Heading heading) {
        DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
        try {
            table.scan(row -> {
                double value = table.numbers().read(row, heading.index());
                seen.accept(Double.isNaN(value) ? 0 : value);
                return seen.getMax() <= MAX_SUNS;
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return seen.getMax() > 0 && seen.getMax() <= MAX_SUNS;
    }

    private Unit assume(Heading heading, Field field) {
        if (!heading.remark().isEmpty() && !heading.remark().matches("(?i).*(dark|light|rev|for|fwd).*")) {
            throw columns.ambiguous(
                    heading,
                    field,
                    "is in " + Cells.quote(heading.remark()) + ", which is not a known unit",
                    field.units());
        }
        if (field == Role.CURRENT
                && heading.name().matches("(?i)j(?![a-z])(.*)|j(dark|light|fwd|rev).*|.*(density|dichte).*")) {
            List<String> units = List.of("mA/cm2", "A/cm2", "A/m2");
            long alike = table.headings().stream()
                    .filter(other -> other.text().regionMatches(true, 0, heading.text(), 0, 1))
                    .count();
            List<Fix> fixes = Fixes.column(
                    Role.CURRENT,
                    alike > 1 ? Value.Text.quote(heading.text().charAt(0) + "*") : heading.reference(),
                    units);
            throw table.error(
                    DataCodes.AMBIGUOUS_UNIT,
                    "The " + heading.describe()
                            + " is a current density with no unit. State it in the data block, as in "
                            + Fixes.inUnits(fixes, units) + ".",
                    fixes);
        }
        if (field == Role.IRRADIANCE && looksLikeSuns(heading)) {
            throw columns.ambiguous(
                    heading,
                    field,
                    "has no unit, and its values suit suns (kW/m2) better than W/m2",
                    List.of("kW/m2", "W/m2"));
        }
        double first = table.numbers().read(table.sample().get(0), heading.index());
        String unit = field == Role.CELL_TEMPERATURE && first > 180
                ? "K"
                : field.units().get(0);
        assumed.put(field, field.key().replace('_', ' ') + " is read in " + unit);
        return Unit.of(unit);
    }
}
