package org.sunvane.data.time;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sunvane.data.Pick;
import org.sunvane.data.Role;
import org.sunvane.data.table.CellKind;
import org.sunvane.data.table.Columns;
import org.sunvane.data.table.Heading;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.text.NumberReader;

/** Finds the columns that together give a row's time: a date, a time of day, or year, month, day and hour apart. */
final class TimeColumns {

    /** Beside the day of the year, loggers head the time of day with its zone alone. */
    private static final Pattern ZONE = Pattern.compile("(AK|[CEHMP])ST|UTC|GMT");

    private final TextTable table;
    private final Columns columns;

    private final Map<Role, Heading> parts = new EnumMap<>(Role.class);
    private final List<Heading> used = new ArrayList<>();
    private DateColumn date;
    private DateColumn clock;

    /** @param usual the format's own column of dates, which the data block can overrule */
    TimeColumns(Columns columns, Optional<Pick> usual) {
        this.table = columns.table();
        this.columns = columns;

        findDate(usual);
        if (date == null) {
            findParts(Role.YEAR, Role.MONTH, Role.DAY, Role.DAY_OF_YEAR);
            if (parts.containsKey(Role.MONTH) && parts.containsKey(Role.DAY)) {
                parts.remove(Role.DAY_OF_YEAR);
            } else if (!parts.containsKey(Role.MONTH) && parts.containsKey(Role.DAY)) {
                parts.putIfAbsent(Role.DAY_OF_YEAR, parts.remove(Role.DAY));
            } else if (parts.containsKey(Role.DAY_OF_YEAR)) {
                parts.remove(Role.MONTH);
            }
        }
        if (date == null
                || !date.holdsTimes()
                || date.repeats()
                || !columns.stated(Role.TIME).isEmpty()) {
            findClock();
        }
        if (date == null && parts.keySet().stream().noneMatch(EnumSet.of(Role.MONTH, Role.DAY_OF_YEAR)::contains)) {
            parts.remove(Role.YEAR);
        }
        parts.forEach((role, heading) -> use(heading, role));
    }

    Optional<DateColumn> date() {
        return Optional.ofNullable(date);
    }

    /** The time of day, if it is one cell apart from the date. */
    Optional<DateColumn> clock() {
        return Optional.ofNullable(clock);
    }

    /** The numbers that stand apart, from the year down. */
    Map<Role, Heading> parts() {
        return parts;
    }

    List<Heading> all() {
        return used;
    }

    private void findDate(Optional<Pick> usual) {
        Optional<String> pattern = columns.pick(Role.DATE).flatMap(Pick::pattern);
        List<Heading> stated = columns.stated(Role.DATE);
        if (!stated.isEmpty()) {
            date = DateColumn.of(table, stated.get(0), pattern);
        } else if (usual.isPresent()) {
            date = DateColumn.of(
                    table,
                    table.column(usual.get().name()).orElseThrow(),
                    usual.get().pattern());
        } else if (!columns.isLeftOut(Role.DATE)
                && Stream.of(Role.YEAR, Role.DAY, Role.DAY_OF_YEAR)
                        .allMatch(role -> columns.stated(role).isEmpty())) {
            Stream<Heading> named =
                    Stream.of(Role.DATE, Role.TIME, Role.DAY, Role.MONTH).flatMap(role -> columns.all(role).stream());
            Stream<Heading> others =
                    table.headings().stream().filter(heading -> columns.isFree(heading) && looksDated(heading));
            date = Stream.concat(named, others)
                    .map(heading -> DateColumn.of(table, heading, Optional.empty()))
                    .filter(column -> column.holdsDates() || isMeantAsDate(column.heading()))
                    .findFirst()
                    .orElse(null);
        }
        if (date != null) {
            use(date.heading(), Role.DATE);
        }
    }

    /** Dates in an unknown spelling must be reported, and not passed over as if the file had none. */
    private boolean isMeantAsDate(Heading heading) {
        return table.kind(heading) == CellKind.TEXT
                && (heading.holds(Role.DATE)
                        || heading.holds(Role.TIME)
                                && table.sample().get(0).text(heading.index()).matches(".*(19|20)\\d\\d.*"));
    }

    private boolean looksDated(Heading heading) {
        return table.kind(heading) == CellKind.DATE
                || heading.text().isEmpty()
                        && table.sample()
                                .get(0)
                                .text(heading.index())
                                .matches("(19|20)\\d\\d[01]\\d[0-3]\\d(\\d\\d){0,3}");
    }

    private void findParts(Role... roles) {
        for (Role role : roles) {
            columns.first(role).ifPresent(heading -> parts.put(role, heading));
        }
    }

    private void findClock() {
        Optional<String> pattern = columns.pick(Role.TIME).flatMap(Pick::pattern);
        for (Heading heading : Stream.of(
                        columns.all(Role.TIME).stream(),
                        columns.all(Role.HOUR).stream(),
                        columns.all(Role.DATE).stream()
                                .filter(heading -> !columns.isUsed(heading) && table.kind(heading) == CellKind.DATE),
                        table.headings().stream()
                                .filter(heading -> columns.isFree(heading)
                                        && ZONE.matcher(heading.text()).matches()
                                        && parts.containsKey(Role.DAY_OF_YEAR)),
                        besideDate())
                .flatMap(found -> found)
                .toList()) {
            boolean numeric = table.kind(heading) == CellKind.NUMBER && pattern.isEmpty();
            boolean dated = date != null || parts.containsKey(Role.MONTH) || parts.containsKey(Role.DAY_OF_YEAR);
            if (numeric && !(dated && isDigital(heading))) {
                if (heading.unit().isEmpty()
                        || heading.hasUnitLike("h") && heading.unit().get().factor() == 3600) {
                    parts.put(Role.HOUR, heading);
                    findMinutes(heading);
                    return;
                }
            } else if (pattern.isPresent()
                    || DateColumn.clock(table, heading, pattern).holdsTimes()) {
                clock = DateColumn.clock(table, heading, pattern);
                use(heading, Role.TIME);
                return;
            }
        }
    }

    /** Columns that may hold the time of day under any name; first those without dates. */
    private Stream<Heading> besideDate() {
        return table.headings().stream()
                .filter(heading ->
                        columns.isFree(heading) && heading.fields().isEmpty() && table.kind(heading) == CellKind.DATE)
                .filter(heading -> heading.text().isEmpty()
                        || date != null && date.repeats() && isClock(heading)
                        || heading.index() == (date == null ? 0 : date.heading().index() + 1))
                .sorted(Comparator.comparing(heading -> !isClock(heading)));
    }

    /** After the hour, mm is no month. */
    private void findMinutes(Heading hour) {
        findParts(Role.MINUTE, Role.SECOND);
        table.headings().stream()
                .filter(next ->
                        next.index() == hour.index() + 1 && "mm".equals(next.text()) && !parts.containsValue(next))
                .forEach(next -> parts.putIfAbsent(Role.MINUTE, next));
    }

    private boolean isClock(Heading heading) {
        return !DateColumn.of(table, heading, Optional.empty()).holdsDates();
    }

    private boolean isDigital(Heading heading) {
        return table.sample().stream()
                                .filter(row -> NumberReader.loose(row.text(heading.index())) > 24)
                                .count()
                        * 4
                > table.sample().size();
    }

    private void use(Heading heading, Role role) {
        used.add(heading);
        columns.use(heading, role, "");
    }
}
