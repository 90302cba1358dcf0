package org.sunvane.analysis.sizing;

import java.time.DayOfWeek;
import java.time.Month;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Clauses;
import org.sunvane.core.settings.Codes;
import org.sunvane.core.settings.NumberType;
import org.sunvane.core.settings.Types;
import org.sunvane.core.settings.ValueType;
import org.sunvane.plant.grid.TimeWindow;
import org.sunvane.plant.time.Season;

/**
 * When an appliance, a price or an outage holds, as in {@code from 18 h to 23 h on weekends in winter, march}.
 *
 * @param from after midnight [h]
 * @param hours how long it lasts
 * @param seasons with the months, the parts of the year that are named; the whole year if both are empty
 */
record Recurrence(double from, double hours, Set<DayOfWeek> days, Set<Season> seasons, Set<Month> months) {
    static final Recurrence ALWAYS = new Recurrence(0, 24, Set.of(DayOfWeek.values()), Set.of(), Set.of());
    static final List<String> CLAUSES = List.of("from", "to", "on", "in");

    private static final NumberType CLOCK = Types.quantity("h").between(0, 24);
    private static final String WEEKDAYS = "weekdays";
    private static final String WEEKENDS = "weekends";

    private static final ValueType<Set<DayOfWeek>> DAYS = Types.either(
            Types.either(
                    Types.<Set<DayOfWeek>>word(
                            WEEKDAYS, "Monday to Friday.", EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY)),
                    Types.<Set<DayOfWeek>>word(
                            WEEKENDS, "Saturday and Sunday.", EnumSet.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY))),
            Types.choice(DayOfWeek.class).<Set<DayOfWeek>>map(Set::of));

    private static final ValueType<Enum<?>> PART_OF_YEAR =
            Types.either(Types.choice(Season.class), Types.choice(Month.class));

    private static final Set<String> WORDS = Stream.concat(
                    Stream.of(WEEKDAYS, WEEKENDS),
                    Stream.<Enum<?>[]>of(DayOfWeek.values(), Season.values(), Month.values())
                            .flatMap(Stream::of)
                            .map(Types::word))
            .collect(Collectors.toUnmodifiableSet());

    /** A list of values with such clauses, in which a comma may also stand between the days or months of one. */
    static <T> ValueType<T> listing(ValueType<T> list) {
        return new UsesType<>(list, WORDS);
    }

    static Recurrence read(Clauses clauses) {
        Optional<Double> from = clauses.find("from", CLOCK);
        Optional<Double> to = clauses.find("to", CLOCK);
        Recurrence days = readDays(clauses, 0, 24);
        if (from.isPresent() != to.isPresent()) {
            throw Problem.error(
                            Codes.WRONG_CLAUSE,
                            Place.NOWHERE,
                            "These hours need both ends, as in from 18 h to 23 h. Add the other, or leave both out for all day.")
                    .stop();
        }
        double start = from.orElse(0.0);
        double end = to.orElse(24.0);
        double hours = end >= start ? end - start : end + 24 - start;
        if (hours < 1.0 / 3600) {
            throw Problem.error(
                            Codes.WRONG_CLAUSE,
                            Place.NOWHERE,
                            "These hours start and end at the same time. For all day, write from 0 h to 24 h, or leave the hours out.")
                    .stop();
        }
        return new Recurrence(start, hours, days.days, days.seasons, days.months);
    }

    /** A length that is followed by its start, as in {@code 2 h from 18 h on weekdays}. */
    static Recurrence readLasting(double hours, Clauses clauses) {
        Optional<Double> from = clauses.find("from", CLOCK);
        Recurrence recurrence = readDays(clauses, from.orElse(0.0), hours);
        if (from.isEmpty() && hours < 24) {
            throw Problem.error(
                            Codes.WRONG_CLAUSE,
                            Place.NOWHERE,
                            "This needs its time of day, as in 2 h from 18 h. Add it.")
                    .stop();
        }
        return recurrence;
    }

    private static Recurrence readDays(Clauses clauses, double from, double hours) {
        Set<DayOfWeek> days = clauses.find("on", DAYS.list())
                .map(named -> named.stream().flatMap(Set::stream).collect(Collectors.toSet()))
                .orElse(Set.of(DayOfWeek.values()));
        List<Enum<?>> parts = clauses.find("in", PART_OF_YEAR.list()).orElse(List.of());
        return new Recurrence(from, hours, days, only(Season.class, parts), only(Month.class, parts));
    }

    private static <E> Set<E> only(Class<E> type, List<Enum<?>> parts) {
        return parts.stream().filter(type::isInstance).map(type::cast).collect(Collectors.toSet());
    }

    boolean isAllYear() {
        return window(Season.Hemisphere.NORTH).months().size() == Month.values().length;
    }

    /** Whether it starts and ends within each week, so that another time zone would move it. */
    boolean dependsOnClock() {
        return hours < 24 || days.size() < DayOfWeek.values().length;
    }

    boolean dependsOnHemisphere() {
        return !window(Season.Hemisphere.NORTH).equals(window(Season.Hemisphere.SOUTH));
    }

    TimeWindow window(Season.Hemisphere hemisphere) {
        return new TimeWindow(
                from,
                hours,
                days,
                Stream.of(Month.values())
                        .filter(month -> seasons.isEmpty() && months.isEmpty()
                                || months.contains(month)
                                || seasons.contains(Season.of(month, hemisphere)))
                        .collect(Collectors.toSet()));
    }
}
