package org.sunvane.data.text;

import java.util.List;
import java.util.stream.Stream;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;
import org.sunvane.core.settings.Value;
import org.sunvane.data.DataKeys;
import org.sunvane.data.Field;

/** Remedies as settings of a data block. A message quotes a fix's own text, so that the two cannot differ. */
public final class Fixes {
    private Fixes() {}

    public static Fix set(Key<?> key, String value) {
        return Fix.set(Place.NOWHERE, List.of(new Fix.Setting(key.name(), value)));
    }

    public static Fix set(Key<?> key, Enum<?> word) {
        return set(key, Types.word(word));
    }

    public static Fix text(Key<?> key, String text) {
        return set(key, Value.Text.quote(text));
    }

    /** A clock so many seconds ahead of UTC. */
    public static Fix offset(int seconds) {
        return set(DataKeys.TIME_ZONE, Numbers.show(seconds / 3600.0, "h"));
    }

    /** @param column its name in quotes, or its number */
    public static Fix column(Field field, String column) {
        return set(DataKeys.column(field), column);
    }

    public static Fix column(Field field, String column, String unit) {
        return column(field, unit.isEmpty() ? column : column + " in " + unit);
    }

    /** One for each unit. */
    public static List<Fix> column(Field field, String column, List<String> units) {
        return units.stream().map(unit -> column(field, column, unit)).toList();
    }

    public static Fix leaveOut(Field field) {
        return column(field, "none");
    }

    /** Adds an item to those that a list already has. */
    public static Fix append(Settings settings, Key<?> list, String item) {
        return set(list, settings.has(list) ? settings.text(list) + ", " + item : item);
    }

    public static Fix both(Fix first, Fix second) {
        return Fix.set(
                Place.NOWHERE,
                Stream.concat(first.settings().stream(), second.settings().stream())
                        .toList());
    }

    public static List<Fix> orElse(List<Fix> fixes, Fix last) {
        return Stream.concat(fixes.stream(), Stream.of(last)).toList();
    }

    /** For a message: the first fix, and the other units in brackets. */
    public static String inUnits(List<Fix> fixes, List<String> units) {
        return fixes.get(0).replacement()
                + (units.size() > 1 ? " (or " + String.join(", ", units.subList(1, units.size())) + ")" : "");
    }

    /** For a message: "a, b or c". */
    public static String either(List<Fix> fixes) {
        return Names.or(fixes.stream().map(Fix::replacement).toList());
    }
}
