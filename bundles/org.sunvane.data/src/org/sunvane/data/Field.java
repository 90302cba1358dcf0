package org.sunvane.data;

/** Something that a column can hold, and that a {@code data} block can point to. */
public sealed interface Field permits Variable, Role {
    /** The key of a {@code data} block that names its column. */
    String key();

    /** For messages: "air temperature". */
    String meaning();
}
