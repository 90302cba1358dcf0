package org.sunvane.data.series;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataKeys;
import org.sunvane.data.Role;
import org.sunvane.data.Source;
import org.sunvane.data.Variable;
import org.sunvane.data.table.CellKind;
import org.sunvane.data.table.Columns;
import org.sunvane.data.table.Heading;
import org.sunvane.data.table.Meaning;
import org.sunvane.data.table.Preamble;
import org.sunvane.data.table.Term;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.text.Fixes;

/** Finds the column of a meter's file that holds the load, or the tariffs or phases that add up to it. */
final class LoadColumns {
    private static final Pattern PHASE = Pattern.compile(".*(\\([ABC]\\)|\\b[Pp]hase \\w\\b).*");
    private static final Pattern NAMELESS = Pattern.compile("(?i)|value|valeur|wert");

    /** A total and its parts agree within their rounding. */
    private static final double TOLERANCE = 0.02;

    /** A longer list of columns makes no remedy. */
    private static final int MAX_ADDED = 40;

    private final Columns columns;
    private final TextTable table;

    LoadColumns(Columns columns) {
        this.columns = columns;
        this.table = columns.table();
    }

    /**
     * @param alone whether nothing else is read, so that a column with no name may be the load
     * @param meter whether the table may be a meter's, so that any energy or power may be
     */
    List<Track> find(boolean alone, boolean meter) {
        if (table.source().settings().has(DataKeys.LOAD_COLUMNS)) {
            return tracks(columns.stated(DataKeys.LOAD_COLUMNS));
        }
        if (columns.pick(Variable.LOAD).isPresent()) {
            List<Track> stated = tracks(columns.one(Variable.LOAD).stream().toList());
            stated.stream()
                    .filter(track -> track.heading.meaning().has(Term.TARIFF))
                    .forEach(track -> track.otherTariffs = columns.freeNumbers().stream()
                            .filter(other -> other.meaning().has(Term.TARIFF) && other.holds(Variable.LOAD))
                            .toList());
            return stated;
        }
        List<Heading> named = table.headings().stream()
                .filter(heading -> columns.isFree(heading)
                        && heading.holds(Variable.LOAD)
                        && (table.kind(heading) == CellKind.NUMBER
                                || table.kind(heading) == CellKind.BLANK && isPart(heading)
                                || heading.hasUsualName() && table.kind(heading) != CellKind.DATE))
                .toList();
        if (!named.isEmpty()) {
            List<Heading> found = select(least(
                    named,
                    heading -> (isImport(heading) ? 1 : 0) + (heading.meaning().has(Term.READING) ? 2 : 0)));
            if (found.stream().allMatch(LoadColumns::isImport)) {
                warnOfExport(found.get(0));
            }
            return tracks(found);
        }
        return meter ? unnamed(alone) : List.of();
    }

    /** Tells a user whose meter also exports that its import is less than the load. */
    static void warnOfOwnSupply(Source source, int line, String what) {
        source.warn(
                DataCodes.ASSUMED,
                line,
                "The load is read from " + what
                        + ", which is what the grid supplied. The meter also exports, so the true load is higher by"
                        + " the power that was made and used on site. If that matters, give the whole consumption instead.");
    }

    private static boolean isImport(Heading heading) {
        return heading.meaning().has(Term.IMPORT) && !heading.hasUsualName();
    }

    private void warnOfExport(Heading read) {
        boolean exports = columns.freeNumbers().stream()
                .filter(heading -> heading.meaning().has(Term.EXPORT))
                .anyMatch(heading -> {
                    DoubleSummaryStatistics seen = table.sampleOf(heading).summaryStatistics();
                    return seen.getMax() > seen.getMin() || seen.getMax() > 0 && seen.getMax() < 1;
                });
        if (exports) {
            warnOfOwnSupply(table.source(), table.line(), read.describe());
        }
    }

    /** Energy, power or a bare value, under a name that does not say which way it flows. */
    private List<Track> unnamed(boolean alone) {
        List<Heading> numbers = columns.freeNumbers();
        boolean log = Stream.of(Role.VOLTAGE, Role.CURRENT)
                .allMatch(role -> numbers.stream()
                        .anyMatch(heading -> heading.hasUnitLike(role.units().get(0)) || heading.holds(role)));
        List<Heading> found = numbers.stream()
                .filter(heading -> heading.meaning()
                                .hasOnly(
                                        Term.ENERGY,
                                        Term.VALUE,
                                        Term.TOTAL,
                                        Term.TARIFF,
                                        Term.PHASE,
                                        Term.READING,
                                        Term.GLOBAL,
                                        Term.REGISTER,
                                        Term.IDENTIFIER)
                        && (heading.isElectric()
                                || heading.unit().isEmpty()
                                        && (isElectricByName(heading, numbers) || alone && isBare(heading, numbers))))
                .toList();
        boolean plant = numbers.stream().anyMatch(heading -> heading.meaning().has(Term.PRODUCTION));
        if (found.isEmpty() || plant || log && table.source().wanted().isEmpty()) {
            return List.of();
        }
        List<Heading> best = least(
                found,
                heading -> (heading.isElectric() ? 0 : 4)
                        + (heading.meaning().has(Term.READING, Term.REGISTER) ? 2 : 0)
                        + (heading.meaning().has(Term.ENERGY, Term.TOTAL)
                                        || heading.name().equals(heading.text())
                                ? 0
                                : 1));
        if (best.size() > 2
                && best.stream()
                        .noneMatch(
                                heading -> isPart(heading) || heading.meaning().has(Term.TOTAL))) {
            throw circuits(best);
        }
        List<Heading> chosen = select(best);
        Heading first = chosen.get(0);
        if (numbers.stream()
                        .filter(heading -> !heading.meaning().has(Term.IDENTIFIER) || heading.isElectric())
                        .count()
                == 1) {
            table.note(
                    DataCodes.ASSUMED,
                    "The only column of numbers, " + first.reference()
                            + ", is read as the load. If it is something else, name it with its own key, such as pv_yield or wind.");
        } else {
            Fix confirm = naming(chosen, "");
            table.warn(
                    DataCodes.ASSUMED,
                    "The name of " + first.describe()
                            + " does not say whether the power is used or made, and it is read as the load. Confirm it with "
                            + confirm.replacement() + ".",
                    List.of(confirm));
        }
        List<Track> tracks = tracks(chosen);
        tracks.forEach(track -> track.optional = !alone);
        return tracks;
    }

    /** Among a station's many columns, P is the pressure. */
    private static boolean isElectricByName(Heading heading, List<Heading> numbers) {
        Meaning meaning = heading.meaning();
        return heading.holds(Role.POWER) && (heading.text().length() > 1 || numbers.size() <= 2)
                || (meaning.basis() == Meaning.Basis.WORDS || meaning.has(Term.TARIFF))
                        && meaning.has(Term.ENERGY, Term.READING)
                        && !meaning.has(Term.IDENTIFIER);
    }

    /** A column with no name, or one such as "Value", counts if all other numbers are those of the meter or the row. */
    private boolean isBare(Heading heading, List<Heading> numbers) {
        if (table.headings().stream().anyMatch(other -> other.holds(Role.MONTH))) {
            return numbers.size() == 1 && heading.text().isEmpty();
        }
        boolean only = numbers.stream()
                .allMatch(other ->
                        other.equals(heading) || other.meaning().has(Term.IDENTIFIER, Term.REGISTER, Term.OTHER));
        return only
                && (NAMELESS.matcher(heading.text()).matches()
                        || heading.meaning().basis() == Meaning.Basis.WORDS
                                && heading.meaning().has(Term.VALUE));
    }

    /** A whole comes before its parts, and the energy of each row before the same as a power. */
    private List<Heading> select(List<Heading> found) {
        List<Heading> alike = found.stream().anyMatch(Heading::hasUsualName)
                ? found
                : least(found, heading -> heading.hasUnitLike("kW") ? 1 : 0);
        List<Heading> parts = least(
                alike.stream().filter(LoadColumns::isPart).toList(),
                heading -> heading.meaning().has(Term.TARIFF) ? 0 : 1);
        List<Heading> wholes = least(
                alike.stream().filter(heading -> !isPart(heading)).toList(),
                heading -> heading.hasUsualName()
                        ? 0
                        : heading.meaning().has(Term.TOTAL)
                                ? 1
                                : 1 + heading.meaning().basis().ordinal());
        if (wholes.isEmpty()) {
            return parts;
        }
        Heading whole = columns.choose(Variable.LOAD, wholes).orElseThrow();
        double total = table.sampleOf(whole).sum();
        double added = parts.stream().flatMapToDouble(table::sampleOf).sum();
        if (added > 0
                && Math.abs(added - total) > TOLERANCE * total
                && !whole.meaning().has(Term.TOTAL)) {
            List<Fix> fixes = List.of(
                    naming(Stream.concat(Stream.of(whole), parts.stream()).toList(), ""),
                    Fixes.column(Variable.LOAD, whole.reference()));
            table.warn(
                    DataCodes.UNUSED_COLUMN,
                    "The load is read from " + whole.describe() + " alone, though "
                            + parts.get(0).describe() + " holds a load too. State " + Fixes.either(fixes) + ".",
                    fixes);
        }
        return List.of(whole);
    }

    private static boolean isPart(Heading heading) {
        return !heading.hasUsualName()
                && (heading.meaning().has(Term.TARIFF, Term.PHASE)
                        || PHASE.matcher(heading.text()).matches());
    }

    private ProblemException circuits(List<Heading> found) {
        List<Fix> fixes = Stream.of(found.subList(0, 1), found)
                .filter(parts -> parts.size() <= MAX_ADDED)
                .map(parts -> naming(parts, ""))
                .toList();
        return table.error(
                DataCodes.MISSING_COLUMN,
                found.size()
                        + " columns hold energy or power, and none is named as the load. Choose one, as in "
                        + fixes.get(0).replacement() + ", or add several with the key load_columns.",
                fixes);
    }

    /** @param unit of those that have none; empty to state none */
    static Fix naming(List<Heading> parts, String unit) {
        String columns = parts.stream()
                .map(heading ->
                        heading.reference() + (unit.isEmpty() || heading.hasUnitLike(unit) ? "" : " in " + unit))
                .collect(Collectors.joining(", "));
        return Fixes.set(parts.size() > 1 ? DataKeys.LOAD_COLUMNS : DataKeys.column(Variable.LOAD), columns);
    }

    private List<Track> tracks(List<Heading> headings) {
        return headings.stream()
                .map(heading -> new Track(
                        columns,
                        Variable.LOAD,
                        heading,
                        columns.unit(heading, Variable.LOAD).or(() -> new Preamble(table).electricUnit()),
                        Optional.empty()))
                .toList();
    }

    private static List<Heading> least(List<Heading> headings, ToIntFunction<Heading> rank) {
        int least = headings.stream().mapToInt(rank).min().orElse(0);
        return headings.stream()
                .filter(heading -> rank.applyAsInt(heading) == least)
                .toList();
    }
}
