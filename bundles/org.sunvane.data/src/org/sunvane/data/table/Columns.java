package org.sunvane.data.table;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.unit.Unit;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataKeys;
import org.sunvane.data.Field;
import org.sunvane.data.Pick;
import org.sunvane.data.ReadLog;
import org.sunvane.data.Variable;
import org.sunvane.data.text.Cells;
import org.sunvane.data.text.Fixes;
import org.sunvane.data.text.Globs;

/** Gives the columns of a table their fields in one reading: as the data block states, or else by their usual names. */
public final class Columns {
    private static final int MAX_OFFERED = 6;

    private final TextTable table;
    private final Settings settings;
    private final Map<Integer, Field> claimed = new HashMap<>();
    private final Map<Integer, ReadLog.ColumnUse> uses = new HashMap<>();

    /** @param unclaimed fields whose keys give only a unit here, and take no column for themselves */
    public Columns(TextTable table, Field... unclaimed) {
        this.table = table;
        this.settings = table.source().settings();
        Field.all().stream()
                .filter(field -> !List.of(unclaimed).contains(field))
                .forEach(field -> pick(field)
                        .ifPresent(pick -> matching(pick).forEach(column -> claimed.put(column.index(), field))));
        settings.find(DataKeys.LOAD_COLUMNS)
                .orElse(List.of())
                .forEach(pick -> matching(pick).forEach(column -> claimed.put(column.index(), Variable.LOAD)));
    }

    public TextTable table() {
        return table;
    }

    public Optional<Pick> pick(Field field) {
        return settings.find(DataKeys.column(field));
    }

    /** Whether the data block says that there is no such column. */
    public boolean isLeftOut(Field field) {
        return pick(field).filter(Pick::isNone).isPresent();
    }

    /** Whether neither the data block nor the reader has given the column a meaning yet. */
    public boolean isFree(Heading column) {
        return !claimed.containsKey(column.index()) && !isUsed(column);
    }

    /** Records what a column is read as. */
    public void use(Heading column, Field field, String unit) {
        uses.put(column.index(), new ReadLog.ColumnUse(column.index() + 1, column.text(), Optional.of(field), unit));
    }

    public void release(Heading column) {
        uses.remove(column.index());
    }

    public boolean isUsed(Heading column) {
        return uses.containsKey(column.index());
    }

    /** Tells the source how the table was understood, and what each column is read as. */
    public void describe() {
        table.describe();
        for (Heading column : table.headings()) {
            if (isUsed(column)) {
                table.source().describe(uses.get(column.index()));
            } else if (!column.text().isEmpty() || table.kind(column) != CellKind.BLANK) {
                table.source().describe(new ReadLog.ColumnUse(column.index() + 1, column.text(), Optional.empty(), ""));
            }
        }
    }

    /** Whether the data block gives the column a meaning. */
    public boolean isClaimed(Heading column) {
        return claimed.containsKey(column.index());
    }

    /** The columns that the data block gives for a field, with the unit it states. */
    public List<Heading> stated(Field field) {
        return pick(field).map(pick -> stated(DataKeys.column(field), pick)).orElse(List.of());
    }

    /** The same for a key that lists columns. */
    public List<Heading> stated(Key<List<Pick>> key) {
        return settings.find(key).orElse(List.of()).stream()
                .flatMap(pick -> stated(key, pick).stream())
                .distinct()
                .toList();
    }

    /** The columns of numbers that have no meaning yet. */
    public List<Heading> freeNumbers() {
        return table.headings().stream()
                .filter(column -> isFree(column) && table.kind(column) == CellKind.NUMBER)
                .toList();
    }

    private List<Heading> stated(Key<?> key, Pick pick) {
        List<Heading> found = pick.isNone() ? List.of() : matching(pick);
        if (found.isEmpty() && !pick.isNone() && table.source().isAlone()) {
            throw unknown(key, pick);
        }
        return found.stream()
                .map(column -> pick.unit().map(unit -> restated(column, unit)).orElse(column))
                .toList();
    }

    /** The stated columns, or else those whose names fit the field best. */
    public List<Heading> all(Field field) {
        List<Heading> stated = stated(field);
        if (!stated.isEmpty()
                || isLeftOut(field)
                || field instanceof Variable && pick(field).isPresent()) {
            return stated;
        }
        List<Heading> found = table.headings().stream()
                .filter(column -> isFree(column)
                        && column.holds(field)
                        && !(field instanceof Variable && column.meaning().has(Term.OTHER))
                        && (column.hasUsualName() || table.kind(column) == CellKind.NUMBER))
                .toList();
        Optional<Meaning.Basis> strongest =
                found.stream().map(column -> column.meaning().basis()).min(Comparator.naturalOrder());
        return found.stream()
                .filter(column -> column.meaning().basis() == strongest.orElseThrow())
                .toList();
    }

    public Optional<Heading> first(Field field) {
        return all(field).stream().findFirst();
    }

    /** The same, with a warning if there was a choice. */
    public Optional<Heading> one(Field field) {
        return choose(field, all(field));
    }

    /** The first of the columns that is not mostly empty beside the others, with a warning if there was a choice. */
    public Optional<Heading> choose(Field field, List<Heading> found) {
        long fullest = found.stream().mapToLong(table::filled).max().orElse(0);
        Optional<Heading> chosen = found.stream()
                .filter(column -> 2 * table.filled(column) >= fullest)
                .findFirst();
        if (found.size() > 1) {
            Heading read = chosen.orElseThrow();
            List<Fix> others = found.stream()
                    .filter(column -> !column.equals(read))
                    .limit(MAX_OFFERED)
                    .map(column -> naming(field, column))
                    .toList();
            table.warn(
                    DataCodes.ASSUMED,
                    found.size() + " columns could hold the " + field.meaning() + ", and the "
                            + (read.equals(found.get(0)) ? "first" : "fullest") + ", " + read.reference()
                            + ", is read. Choose another with "
                            + others.get(0).replacement() + ".",
                    Fixes.orElse(others, naming(field, read)));
        }
        return chosen;
    }

    /** The setting that names a column, with the unit that the data block has given it already. */
    public Fix naming(Field field, Heading column) {
        return Fixes.column(
                field,
                column.reference(),
                pick(field).flatMap(Pick::unit).map(Unit::symbol).orElse(""));
    }

    /** A column's unit as it applies to the field; empty if it has none. One that cannot apply is an error. */
    public Optional<Unit> unit(Heading column, Field field) {
        Optional<Unit> unit = column.unit().flatMap(given -> FieldUnits.fit(field, given));
        if (unit.isEmpty() && column.hasOwnUnit()) {
            throw ambiguous(
                    column,
                    field,
                    "is in " + column.unit().get().symbol() + ", which is no unit of " + field.meaning(),
                    field.units());
        }
        return unit;
    }

    /** Stops at a column whose unit cannot be told, and offers the settings that settle it. */
    public ProblemException ambiguous(Heading column, Field field, String why, List<String> units) {
        List<Fix> fixes = Fixes.column(field, column.reference(), units);
        boolean optional = field instanceof Variable;
        return table.error(
                DataCodes.AMBIGUOUS_UNIT,
                "The " + column.describe() + " " + why + ". State its unit in the data block, as in "
                        + Fixes.inUnits(fixes, units)
                        + (optional
                                ? ", or leave it out with "
                                        + Fixes.leaveOut(field).replacement() + "."
                                : "."),
                optional ? Fixes.orElse(fixes, Fixes.leaveOut(field)) : fixes);
    }

    private Heading restated(Heading column, Unit unit) {
        column.unit()
                .filter(own -> column.hasOwnUnit() && own.convertsTo(unit) && own.convert(1, unit) != 1)
                .ifPresent(own -> table.note(
                        DataCodes.ASSUMED_UNIT,
                        "The " + column.describe() + " is read in " + unit.symbol()
                                + ", as the data block says, and not in its header's " + own.symbol() + "."));
        return column.in(unit);
    }

    private List<Heading> matching(Pick pick) {
        if (pick.name().isEmpty()) {
            return table.headings().stream()
                    .filter(column -> column.index() + 1 == pick.number())
                    .toList();
        }

        return Stream.<Predicate<Heading>>of(
                        column -> column.text().equals(pick.name()),
                        column -> column.text().equalsIgnoreCase(pick.name()),
                        column -> column.name().equalsIgnoreCase(pick.name()),
                        column -> Globs.fitsIgnoringCase(pick.name(), column.text()))
                .map(test -> table.headings().stream().filter(test).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private ProblemException unknown(Key<?> key, Pick pick) {
        Place place = settings.place(key);
        String opening = table.source().file().getFileName() + " has no column "
                + (pick.name().isEmpty() ? pick.number() : Cells.quote(pick.name())) + ". ";
        String advice = Names.nearest(
                        pick.name(),
                        table.headings().stream().map(Heading::text).toList())
                .map(name -> "Did you mean " + Cells.quote(name) + "?")
                .orElseGet(table::listColumns);
        return Problem.error(DataCodes.UNKNOWN_COLUMN, place, opening + advice)
                .orAt(table.source().place(table.line()))
                .stop();
    }
}
