package org.sunvane.data.series;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.unit.Unit;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataKeys;
import org.sunvane.data.ReadLog;
import org.sunvane.data.Role;
import org.sunvane.data.Variable;
import org.sunvane.data.table.Columns;
import org.sunvane.data.table.FieldUnits;
import org.sunvane.data.table.HeaderUnits;
import org.sunvane.data.table.Heading;
import org.sunvane.data.table.Term;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.text.Cells;
import org.sunvane.data.text.Fixes;

/** Accounts for the columns that hold measurements and are not read, and offers the keys that would read them. */
final class UnreadColumns {
    private static final int MAX_OFFERED = 3;

    private final Columns columns;
    private final TextTable table;
    private final List<Track> tracks;

    UnreadColumns(Columns columns, List<Track> tracks) {
        this.columns = columns;
        this.table = columns.table();
        this.tracks = tracks;
    }

    /** The variable that a column's unit speaks for, whatever its name. */
    static Optional<Variable> byUnit(Heading heading) {
        if (heading.unit().isPresent() && heading.holds(Variable.GHI)
                || heading.hasUnitLike("W/m2")
                || heading.hasUnitLike("J/m2")) {
            return Optional.of(Variable.GHI);
        }
        // Rain falls in mm/h, which is a speed too.
        if (heading.hasUnitLike("m/s") && heading.unit().orElseThrow().factor() > 0.01) {
            return Optional.of(Variable.WIND_SPEED);
        }
        if (heading.hasUnitLike("hPa")) {
            return Optional.of(Variable.PRESSURE);
        }
        if (!heading.isElectric()) {
            return Optional.empty();
        }
        boolean made = heading.meaning().has(Term.PRODUCTION, Term.SOLAR, Term.WIND);
        return Optional.of(
                !made ? Variable.LOAD : heading.meaning().has(Term.WIND) ? Variable.WIND_YIELD : Variable.PV_YIELD);
    }

    /** @param open false where a provider's specification says what the other columns are */
    void report(boolean open) {
        Map<Variable, List<Heading>> unread = new EnumMap<>(Variable.class);
        for (Heading heading : columns.freeNumbers()) {
            if (!isOther(heading)
                    && !heading.meaning().has(Term.IDENTIFIER)
                    && heading.fields().stream().noneMatch(Role.class::isInstance)) {
                table.source().describe(new ReadLog.Spare(heading.reference(), heading.unit()));
            }
            Optional<Variable> named = heading.fields().stream()
                    .filter(Variable.class::isInstance)
                    .map(Variable.class::cast)
                    .findFirst();
            if (open
                    && named.isPresent()
                    && heading.fields().stream().noneMatch(heading::holds)
                    && (heading.hasUsualName() || heading.unit().isEmpty())
                    && !isSettled(named.get())) {
                warnOfUnit(heading, named.get());
            } else {
                byUnit(heading)
                        .or(() -> Optional.of(Variable.LOAD).filter(load -> isLoadPart(heading)))
                        .or(() -> Stream.of(Variable.PV_YIELD, Variable.WIND_YIELD)
                                .filter(variable -> heading.hasUsualName()
                                        && heading.holds(variable)
                                        && !heading.holds(Variable.WIND_SPEED))
                                .findFirst())
                        .filter(variable -> !columns.isLeftOut(variable))
                        .ifPresent(variable -> unread.computeIfAbsent(variable, any -> new ArrayList<>())
                                .add(heading));
            }
        }
        unread.forEach((variable, headings) -> {
            boolean lacking =
                    !isSettled(variable) && !(variable == Variable.PRESSURE && isSettled(Variable.SEA_LEVEL_PRESSURE));
            if (open || lacking) {
                report(variable, headings, lacking);
            }
        });
    }

    /** The error for a table in which nothing can be read. */
    ProblemException notRecognised() {
        List<Heading> numbers = columns.freeNumbers().stream()
                .filter(heading -> !heading.meaning().has(Term.IDENTIFIER)
                        || heading.unit().isPresent())
                .toList();
        List<Fix> fixes = numbers.stream()
                .sorted(Comparator.comparing(UnreadColumns::isOther))
                .flatMap(heading -> variableOf(heading).stream()
                        .flatMap(variable -> fixes(variable, heading).stream().limit(1)))
                .limit(MAX_OFFERED)
                .toList();
        String remedy = !fixes.isEmpty()
                ? ", as in " + Fixes.either(fixes) + "."
                : " by its key, such as load, pv_yield, radiation or wind, with its name or number and its unit.";
        report(true);
        return table.error(
                DataCodes.NO_DATA,
                "The table is not recognised, so the file holds no records or curves that can be read: no column has a name that is known as a measurement. "
                        + table.listColumns() + " If one is, name it in the data block" + remedy,
                fixes);
    }

    private static Optional<Variable> variableOf(Heading heading) {
        return byUnit(heading)
                .or(() -> heading.meaning().fields().stream()
                        .filter(field ->
                                field instanceof Variable && heading.unit().isEmpty())
                        .map(Variable.class::cast)
                        .findFirst());
    }

    /** A further tariff or phase, beside those that are read as the load. */
    private boolean isLoadPart(Heading heading) {
        return heading.meaning().has(Term.TARIFF, Term.PHASE)
                && (heading.unit().isEmpty() || heading.isElectric())
                && !isOther(heading)
                && !heading.meaning().has(Term.PRODUCTION)
                && tracks.stream()
                        .anyMatch(track -> track.variable == Variable.LOAD
                                && track.heading.meaning().has(Term.TARIFF, Term.PHASE)
                                && track.heading.unit().equals(heading.unit()));
    }

    private boolean isSettled(Variable variable) {
        return columns.pick(variable).isPresent() || tracks.stream().anyMatch(track -> track.variable == variable);
    }

    /** Whether the name says that it is another quantity, such as a gust, an export or light on a tilted plane. */
    private static boolean isOther(Heading heading) {
        return heading.meaning().has(Term.OTHER, Term.EXPORT, Term.MAX, Term.MIN, Term.READING);
    }

    private void report(Variable variable, List<Heading> headings, boolean lacking) {
        List<Heading> candidates = headings.stream()
                .filter(heading -> lacking || !isOther(heading))
                .sorted(Comparator.comparing(UnreadColumns::isOther))
                .toList();
        boolean yield = variable == Variable.PV_YIELD || variable == Variable.WIND_YIELD;
        List<Fix> fixes = candidates.stream()
                .limit(MAX_OFFERED)
                .flatMap(heading -> fixes(variable, heading).stream())
                .toList();
        String names = (headings.size() > 1 ? "The columns " : "The column ")
                + Names.and(headings.stream()
                        .limit(2L * MAX_OFFERED)
                        .map(Heading::reference)
                        .toList())
                + (headings.size() > 2 * MAX_OFFERED ? ", among others, are" : headings.size() > 1 ? " are" : " is")
                + " not read";
        String remedy = yield
                ? profile(variable, headings.get(0))
                : fixes.isEmpty()
                        ? ""
                        : " If one holds the " + variable.meaning() + ", state "
                                + fixes.get(0).replacement()
                                + (lacking
                                        ? "; otherwise "
                                                + Fixes.leaveOut(variable).replacement()
                                        : "") + ".";
        boolean unknown = !isStated(variable) && candidates.stream().anyMatch(this::isUnexplained);
        boolean chosen = (yield || variable == Variable.LOAD)
                && tracks.stream().anyMatch(track -> track.heading.isElectric() && columns.isClaimed(track.heading));
        if (chosen) {
            // The data block has picked its power from among the columns.
            table.note(DataCodes.UNUSED_COLUMN, names + ".");
        } else if (lacking && !(yield && headings.get(0).unit().isEmpty())) {
            table.warn(
                    DataCodes.UNUSED_COLUMN,
                    names + ", and no other gives the " + variable.meaning() + "." + remedy,
                    Fixes.orElse(fixes, Fixes.leaveOut(variable)));
        } else if (unknown && !yield) {
            table.warn(
                    DataCodes.UNUSED_COLUMN,
                    names + ", since the name does not say what is measured." + remedy
                            + " Naming the column that is read ends this warning.",
                    fixes);
        } else {
            table.note(DataCodes.UNUSED_COLUMN, names + "." + remedy, fixes);
        }
    }

    private boolean isStated(Variable variable) {
        return columns.pick(variable).isPresent()
                || variable == Variable.LOAD && table.source().settings().has(DataKeys.LOAD_COLUMNS);
    }

    /** A column headed by a unit alone repeats one that is read, as kW does beside kWh. */
    private boolean isUnexplained(Heading heading) {
        return heading.meaning().hasOnly(Term.VALUE, Term.IDENTIFIER)
                        && HeaderUnits.parse(heading.text()).isEmpty()
                || isLoadPart(heading);
    }

    private static String profile(Variable variable, Heading heading) {
        return " To use a plant's output as a profile, state "
                + Fixes.column(variable, heading.reference()).replacement()
                + (heading.isElectric() ? "" : " with its unit")
                + ", and the plant's installed power with the key rating.";
    }

    /** None for a plant's output, which also needs its rating. */
    private List<Fix> fixes(Variable variable, Heading heading) {
        if (variable == Variable.PV_YIELD || variable == Variable.WIND_YIELD) {
            return heading.isElectric() ? List.of() : List.of(Fixes.column(variable, heading.reference(), "kW/kW"));
        }
        if (heading.unit().flatMap(unit -> FieldUnits.fit(variable, unit)).isEmpty()) {
            return Fixes.column(variable, heading.reference(), variable.units());
        }
        List<Variable> kin =
                variable == Variable.GHI ? List.of(Variable.GHI, Variable.DNI, Variable.DHI) : List.of(variable);
        return kin.stream()
                .map(field -> Fixes.column(field, heading.reference()))
                .toList();
    }

    private void warnOfUnit(Heading heading, Variable variable) {
        List<Fix> fixes = Fixes.column(variable, heading.reference(), variable.units());
        table.warn(
                DataCodes.UNUSED_COLUMN,
                "The " + heading.describe() + " is not read, since "
                        + Cells.quote(heading.unit().map(Unit::symbol).orElse(heading.remark()))
                        + " is no unit of " + variable.meaning()
                        + ". If its numbers are in a known unit, state it as in "
                        + Fixes.inUnits(fixes, variable.units()) + "; or else "
                        + Fixes.leaveOut(variable).replacement() + ".",
                Fixes.orElse(fixes, Fixes.leaveOut(variable)));
    }
}
