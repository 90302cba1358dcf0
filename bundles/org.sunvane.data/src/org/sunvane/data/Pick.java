package org.sunvane.data;

import java.util.Optional;
import org.sunvane.core.unit.Unit;

/**
 * A column as a {@code data} block gives it.
 *
 * @param name its header, in which {@code *} stands for any text; empty if it is given by number, or not at all
 * @param number counted from 1; 0 if it is given by name, or not at all
 * @param pattern how its dates or times are written
 */
public record Pick(String name, int number, Optional<Unit> unit, Optional<String> pattern) {
    /** Says that the file has no such column, whatever its headers suggest. */
    public static final Pick NONE = new Pick("", 0, Optional.empty(), Optional.empty());

    public static Pick named(String name) {
        return new Pick(name, 0, Optional.empty(), Optional.empty());
    }

    public static Pick numbered(int number) {
        return new Pick("", number, Optional.empty(), Optional.empty());
    }

    public Pick in(Unit stated) {
        return new Pick(name, number, Optional.of(stated), pattern);
    }

    public Pick as(String stated) {
        return new Pick(name, number, unit, Optional.of(stated));
    }

    public boolean isNone() {
        return name.isEmpty() && number == 0;
    }
}
