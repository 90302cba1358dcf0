package org.sunvane.data.series;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Names;
import org.sunvane.core.settings.Value;
import org.sunvane.core.unit.Unit;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataKeys;
import org.sunvane.data.Role;
import org.sunvane.data.Source;
import org.sunvane.data.Variable;
import org.sunvane.data.table.CellKind;
import org.sunvane.data.table.Columns;
import org.sunvane.data.table.FieldUnits;
import org.sunvane.data.table.Heading;
import org.sunvane.data.table.Meaning;
import org.sunvane.data.table.Term;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.table.ValueColumn;
import org.sunvane.data.table.Vocabulary;
import org.sunvane.data.text.Cells;
import org.sunvane.data.text.Fixes;
import org.sunvane.data.text.Globs;
import org.sunvane.data.text.NumberReader;
import org.sunvane.data.time.TimeReader;

/** Chooses among the rows of a meter's file that has one for each register: import and export, tariffs, or gas. */
final class Registers {
    private static final int MAX_REGISTERS = 40;
    private static final int MAX_OFFERED = 6;

    /** @param used whether it ever counts more than 0 */
    private record Register(String label, Meaning meaning, Optional<Unit> unit, int line, boolean used) {
        boolean isElectric() {
            return unit.map(given -> FieldUnits.fit(Variable.LOAD, given).isPresent())
                    .orElse(true);
        }

        boolean isOutflow() {
            return meaning.has(Term.EXPORT, Term.PRODUCTION, Term.SOLAR) && !meaning.has(Term.IMPORT);
        }
    }

    private final Columns columns;
    private final TextTable table;
    private final Source source;
    private final List<Heading> labels;
    private final Set<String> kept = new HashSet<>();

    Registers(Columns columns, List<Track> tracks) {
        this.columns = columns;
        table = columns.table();
        source = table.source();
        boolean load = tracks.stream().anyMatch(track -> track.variable == Variable.LOAD);
        labels = !load || columns.isLeftOut(Role.REGISTER_ID)
                ? List.of()
                : columns.pick(Role.REGISTER_ID).isPresent()
                        ? columns.stated(Role.REGISTER_ID)
                        : table.headings().stream()
                                .filter(heading -> columns.isFree(heading) && namesRegisters(heading))
                                .toList();
        if (labels.isEmpty() && source.settings().has(DataKeys.REGISTERS) && source.isAlone()) {
            throw table.error(
                    DataCodes.MISSING_COLUMN,
                    "The data block chooses registers, but no column names them. " + table.listColumns()
                            + " Name it with the key register_id.");
        }
    }

    /** Reads ahead, and gives the load a track for each register that counts. */
    List<Track> split(List<Track> tracks, TimeReader times) throws IOException {
        if (labels.isEmpty()) {
            return tracks;
        }
        List<Track> loads =
                tracks.stream().filter(track -> track.variable == Variable.LOAD).toList();
        List<Register> chosen = choose(survey(loads.get(0).heading, times));
        labels.forEach(heading -> columns.use(heading, Role.REGISTER_ID, ""));
        source.describe("registers", chosen.stream().map(Register::label).collect(Collectors.joining(" + ")));
        List<Track> all = new ArrayList<>(
                tracks.stream().filter(track -> track.variable != Variable.LOAD).toList());
        for (Register register : chosen) {
            kept.add(register.label);
            for (Track load : loads) {
                boolean stated = load.heading.hasOwnUnit()
                        || !table.headings().get(load.heading.index()).unit().equals(load.heading.unit());
                Track track = new Track(
                        columns,
                        Variable.LOAD,
                        load.heading,
                        stated ? load.unit : register.unit.or(() -> load.unit),
                        Optional.empty());
                track.register = register.label;
                all.add(track);
            }
        }
        return all;
    }

    /** A row's register; empty in a file that has none. */
    String of(Cells row) {
        return labels.isEmpty()
                ? ""
                : labels.stream()
                        .map(heading -> row.text(heading.index()))
                        .collect(Collectors.joining(" "))
                        .replace('\u00A0', ' ')
                        .strip();
    }

    boolean keeps(String register) {
        return labels.isEmpty() || kept.contains(register);
    }

    /** Its words speak of energy, or its header of a register. */
    private boolean namesRegisters(Heading heading) {
        if (table.kind(heading) == CellKind.NUMBER || table.kind(heading) == CellKind.BLANK) {
            return false;
        }
        List<Meaning> words = table.sample().stream()
                .map(row -> row.text(heading.index()))
                .distinct()
                .limit(MAX_REGISTERS)
                .map(Vocabulary::meaning)
                .toList();
        boolean flows = words.stream()
                        .allMatch(meaning -> meaning.has(
                                Term.CONSUMPTION,
                                Term.IMPORT,
                                Term.EXPORT,
                                Term.PRODUCTION,
                                Term.ENERGY,
                                Term.TARIFF,
                                Term.OTHER))
                && words.stream().anyMatch(meaning -> !meaning.hasOnly(Term.OTHER));
        boolean remarks =
                heading.meaning().has(Term.OTHER) && !heading.meaning().has(Term.REGISTER)
                        || table.filled(heading) < table.sample().size();
        return !remarks && (flows || heading.meaning().has(Term.REGISTER) && table.kind(heading) == CellKind.TEXT);
    }

    private List<Register> survey(Heading values, TimeReader times) throws IOException {
        ValueColumn column = new ValueColumn(table, values);
        Map<String, Register> found = new LinkedHashMap<>();
        table.scan(row -> {
            String label = of(row);
            Register seen = found.get(label);
            if ((seen == null || !seen.used) && times.hasTime(row)) {
                boolean used = NumberReader.loose(row.text(values.index())) > 0;
                if (seen == null) {
                    Heading words = Heading.of(0, label);
                    found.put(
                            label,
                            new Register(
                                    label,
                                    Vocabulary.meaning(label),
                                    column.unitIn(row).or(() -> words.isElectric() ? words.unit() : Optional.empty()),
                                    row.line(),
                                    used));
                } else if (used) {
                    found.put(label, new Register(label, seen.meaning, seen.unit, seen.line, true));
                }
            }
            if (found.size() > MAX_REGISTERS) {
                Fix none = Fixes.leaveOut(Role.REGISTER_ID);
                throw source.error(
                        DataCodes.TOO_LARGE,
                        row.line(),
                        "The " + labels.get(0).describe() + " names more than " + MAX_REGISTERS
                                + " registers, which is the limit. If it holds something else, state "
                                + none.replacement() + ".",
                        List.of(none));
            }
            return true;
        });
        return List.copyOf(found.values());
    }

    private List<Register> choose(List<Register> all) {
        Optional<List<String>> stated = source.settings().find(DataKeys.REGISTERS);
        List<Register> loads = all.stream()
                .filter(register -> stated.map(patterns -> fits(patterns, register))
                        .orElseGet(() -> register.isElectric()
                                && !register.isOutflow()
                                && !register.meaning.has(
                                        Term.OTHER,
                                        Term.TEMPERATURE,
                                        Term.HUMIDITY,
                                        Term.PRESSURE,
                                        Term.WIND,
                                        Term.RADIATION)))
                .toList();
        if (loads.isEmpty() && !all.isEmpty()) {
            List<Fix> fixes = all.stream()
                    .filter(Register::isElectric)
                    .limit(MAX_OFFERED)
                    .map(register -> naming(List.of(register)))
                    .toList();
            throw source.error(
                    DataCodes.NO_DATA,
                    all.get(0).line,
                    (stated.isPresent()
                                    ? "The file has none of the stated registers"
                                    : "No register counts electricity that is used")
                            + ": it has " + names(all) + ". "
                            + (fixes.isEmpty()
                                    ? "Export the electricity meter's data."
                                    : "If one is the load, state it as in "
                                            + fixes.get(0).replacement() + "."),
                    fixes);
        }
        if (stated.isPresent()) {
            return loads;
        }
        List<Register> chosen = Stream.<Predicate<Meaning>>of(
                        meaning -> meaning.has(Term.TOTAL),
                        meaning -> meaning.has(Term.CONSUMPTION)
                                && loads.stream().anyMatch(other -> other.meaning.has(Term.IMPORT)))
                .map(test -> loads.stream()
                        .filter(register -> test.test(register.meaning))
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(loads);
        report(all, chosen);
        return chosen;
    }

    private void report(List<Register> all, List<Register> chosen) {
        List<Register> left =
                all.stream().filter(register -> !chosen.contains(register)).toList();
        if (!left.isEmpty()) {
            source.note(
                    DataCodes.SKIPPED_LINES,
                    left.get(0).line,
                    "The load is read from the rows of " + names(chosen) + ", without those of " + names(left)
                            + ". The key registers chooses others.");
        }
        if (left.stream().anyMatch(register -> register.meaning.has(Term.EXPORT) && register.used)
                && chosen.stream().allMatch(register -> register.meaning.has(Term.IMPORT))) {
            LoadColumns.warnOfOwnSupply(source, chosen.get(0).line, names(chosen));
        }
        if (chosen.size() > 1
                && chosen.stream()
                                .filter(register -> !register.meaning.has(Term.TARIFF, Term.PHASE))
                                .count()
                        > 1) {
            List<Fix> fixes = Stream.concat(
                            Stream.of(chosen),
                            chosen.stream().limit(MAX_OFFERED).map(List::of))
                    .map(Registers::naming)
                    .toList();
            source.warn(
                    DataCodes.ASSUMED,
                    chosen.get(1).line,
                    "The rows of " + names(chosen)
                            + " are added up to the load. If one includes the others, state it alone, as in "
                            + fixes.get(1).replacement() + ".",
                    fixes);
        }
    }

    private static boolean fits(List<String> patterns, Register register) {
        return patterns.stream().anyMatch(pattern -> Globs.fitsIgnoringCase(pattern, register.label));
    }

    private static Fix naming(List<Register> registers) {
        return Fixes.set(
                DataKeys.REGISTERS,
                registers.stream()
                        .map(register -> Value.Text.quote(register.label))
                        .collect(Collectors.joining(", ")));
    }

    private static String names(List<Register> registers) {
        return Names.and(
                registers.stream().map(register -> Cells.quote(register.label)).toList());
    }
}
