package org.sunvane.data;

import java.util.List;
import java.util.stream.Stream;

/** Something that a column can hold, and that a {@code data} block can point to. */
public sealed interface Field permits Variable, Role {
    /** The roles, and then the variables. */
    static List<Field> all() {
        return Stream.<Field>concat(Stream.of(Role.values()), Stream.of(Variable.values()))
                .toList();
    }

    /** The key of a {@code data} block that names its column. */
    String key();

    /** For messages: "air temperature". */
    String meaning();

    /** One unit of each dimension in which a file may give it, the usual one first; none if it is no quantity. */
    default List<String> units() {
        return List.of();
    }
}
