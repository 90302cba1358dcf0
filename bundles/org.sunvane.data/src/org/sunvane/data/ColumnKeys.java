package org.sunvane.data;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;
import org.sunvane.core.settings.ValueType;
import org.sunvane.core.unit.Unit;

/** The keys that point to columns, one for each {@link Field}. */
final class ColumnKeys {
    static final ValueType<Pick> COLUMN = Types.<Pick>either(
                    Types.column().map(ColumnKeys::named),
                    Types.either(
                            Types.integer(1, Limits.COLUMNS).map(Pick::numbered),
                            Types.word("none", "Leaves the column out.", Pick.NONE)))
            .described("a column's name in quotes, its number or none");

    private ColumnKeys() {}

    static Map<Field, Key<Pick>> all() {
        Map<Field, Key<Pick>> keys = new LinkedHashMap<>();
        for (Field field : Field.all()) {
            String help = "The column with the " + field.meaning() + ".";
            List<String> units = field.units();
            ValueType<Pick> type = COLUMN;
            if (field == Role.DATE || field == Role.TIME) {
                help +=
                        " After 'as' comes its pattern, from yyyy, yy, MM, MMM, dd, DDD, HH, mm, ss, a for AM or PM, and XXX for an offset.";
                type = COLUMN.with(
                        List.of("as"),
                        (pick, clauses) -> clauses.find("as", Types.text().map(ColumnKeys::pattern))
                                .map(pick::as)
                                .orElse(pick));
            } else if (!units.isEmpty()) {
                help += " After 'in' comes its unit, if the header does not give it.";
                type = withUnit(field);
            }
            keys.put(field, Key.optional(field.key(), type, "", help));
        }
        return keys;
    }

    static ValueType<Pick> withUnit(Field field) {
        ValueType<Unit> unit = Types.unit(field.units().toArray(String[]::new));
        return COLUMN.with(
                List.of("in"),
                (pick, clauses) -> clauses.find("in", unit).map(pick::in).orElse(pick));
    }

    /** One column cannot hold two things. */
    static void checkDistinct(Settings settings, Consumer<Problem> problems) {
        if (settings.has(DataKeys.LOAD_COLUMNS) && settings.has(DataKeys.column(Variable.LOAD))) {
            problems.accept(Problem.error(
                    DataCodes.BAD_SETTING,
                    settings.place(DataKeys.LOAD_COLUMNS),
                    "load and load_columns both say where the load is. Remove one."));
        }
        Map<Pick, Field> taken = new HashMap<>();
        for (Field field : Field.all()) {
            Key<Pick> key = DataKeys.column(field);
            settings.find(key).filter(pick -> !pick.isNone()).ifPresent(pick -> {
                Field other = taken.putIfAbsent(
                        new Pick(pick.name(), pick.number(), Optional.empty(), Optional.empty()), field);
                if (other != null) {
                    problems.accept(Problem.error(
                            DataCodes.BAD_SETTING,
                            settings.place(key),
                            other.key() + " and " + field.key() + " name the same column. Change or remove one."));
                }
            });
        }
    }

    private static Pick named(String name) {
        if (name.isBlank()) {
            throw Problem.error(
                            DataCodes.BAD_SETTING,
                            Place.NOWHERE,
                            "Give a column with no name by its number, counted from 1.")
                    .stop();
        }
        return Pick.named(name.strip());
    }

    private static String pattern(String pattern) {
        DatePattern.of(pattern);
        return pattern;
    }
}
