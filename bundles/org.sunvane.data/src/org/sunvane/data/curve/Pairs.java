package org.sunvane.data.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sunvane.core.unit.Unit;
import org.sunvane.data.Role;
import org.sunvane.data.table.CellKind;
import org.sunvane.data.table.Columns;
import org.sunvane.data.table.FieldUnits;
import org.sunvane.data.table.HeaderUnits;
import org.sunvane.data.table.Heading;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.table.Vocabulary;

/** Finds which columns are voltages and currents, and which belong together. */
final class Pairs {
    private static final Pattern JOINED = Pattern.compile("([vuij])(dark|light|fwd|rev|forward|reverse|\\d+)");
    private static final Set<String> KEY_POINTS =
            Set.of("sc", "oc", "mp", "mpp", "max", "limit", "set", "setpoint", "ref", "range");

    /** @param label what the headers say besides "voltage" and "current" */
    record Pair(Heading voltage, Heading current, String label) {}

    private Pairs() {}

    static List<Pair> find(TextTable table, Columns columns) {
        List<Heading> voltages = columns(table, columns, Role.VOLTAGE, List.of("V"));
        List<Heading> currents = columns(table, columns, Role.CURRENT, List.of("A", "A/m2"));
        if (voltages.isEmpty() || currents.isEmpty()) {
            return List.of();
        }
        List<Pair> pairs = new ArrayList<>();
        for (Heading current : currents) {
            int position = currents.indexOf(current);
            Heading voltage = voltages.size() == currents.size()
                    ? voltages.get(position)
                    : voltages.stream()
                            .filter(it -> it.index() < current.index())
                            .reduce((a, b) -> b)
                            .orElse(voltages.get(0));
            String label = label(current, Role.CURRENT).orElse(currents.size() == 1 ? "" : current.name());
            // "I [A]" and "J [mA/cm2]" against one voltage are one curve written twice.
            if (pairs.stream()
                    .noneMatch(pair -> pair.voltage == voltage
                            && pair.label.equals(label)
                            && !pair.current.name().equals(current.name()))) {
                pairs.add(new Pair(voltage, current, label));
            }
        }
        return pairs;
    }

    /** Whether the table lists short-circuit currents and open-circuit voltages, not points of curves. */
    static boolean holdsKeyPoints(TextTable table) {
        List<String> names = table.headings().stream()
                .map(heading -> String.join("", Vocabulary.words(heading.name())))
                .toList();
        return (names.contains("isc") || names.contains("jsc")) && (names.contains("voc") || names.contains("uoc"));
    }

    /** By the data block; else by name; else by unit, as where the columns are named after their cells. */
    private static List<Heading> columns(TextTable table, Columns columns, Role role, List<String> units) {
        List<Heading> stated = columns.stated(role);
        if (!stated.isEmpty() || columns.isLeftOut(role)) {
            return stated;
        }
        List<Heading> free = table.headings().stream()
                .filter(heading -> columns.isFree(heading) && table.kind(heading) != CellKind.TEXT)
                .toList();
        Predicate<Heading> inUnit = heading -> units.stream().anyMatch(heading::hasUnitLike);
        List<Heading> named = free.stream()
                .filter(heading -> label(heading, role).isPresent()
                        && (heading.unit().isEmpty()
                                || inUnit.test(heading)
                                || heading.fields().contains(role)))
                .map(heading ->
                        heading.orIn(heading.unit().isPresent() ? Optional.empty() : unitAmongWords(heading, role)))
                .toList();
        return named.isEmpty()
                ? free.stream()
                        .filter(heading -> inUnit.test(heading) && !isKeyPoint(heading))
                        .toList()
                : named;
    }

    /** What is left of a header without the quantity's name, if it has that name. */
    private static Optional<String> label(Heading heading, Role role) {
        if (heading.fields().contains(role)) {
            return Optional.of(heading.remark());
        }
        if (!heading.fields().isEmpty() || isKeyPoint(heading)) {
            return Optional.empty();
        }
        Matcher joined = JOINED.matcher(heading.name().toLowerCase(Locale.ROOT));
        if (joined.matches()) {
            return Vocabulary.fields(joined.group(1)).contains(role)
                    ? Optional.of(heading.name().substring(1))
                    : Optional.empty();
        }
        List<String> words = new ArrayList<>(List.of(heading.name().split("[\\s_\\-:.]+")));
        boolean found = !words.isEmpty() && Vocabulary.fields(words.get(0)).contains(role);
        if (found) {
            words.remove(0);
        } else {
            found = words.removeIf(
                            word -> word.length() > 1 && Vocabulary.fields(word).contains(role))
                    || words.size() > 1
                            && Vocabulary.fields(words.remove(words.size() - 1)).contains(role);
        }
        words.removeIf("density"::equalsIgnoreCase);
        return found ? Optional.of(String.join("_", words)) : Optional.empty();
    }

    private static Optional<Unit> unitAmongWords(Heading heading, Role role) {
        return Stream.of(heading.name().split("[\\s_]+"))
                .skip(1)
                .filter(word -> word.length() > 1)
                .flatMap(word -> HeaderUnits.parse(word).flatMap(unit -> FieldUnits.fit(role, unit)).stream())
                .findFirst();
    }

    private static boolean isKeyPoint(Heading heading) {
        return Vocabulary.words(heading.name()).stream()
                .anyMatch(word -> KEY_POINTS.contains(word) || word.matches("[vuij](sc|oc|mp|mpp)"));
    }
}
