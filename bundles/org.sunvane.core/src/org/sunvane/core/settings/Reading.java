package org.sunvane.core.settings;

import java.util.List;
import org.sunvane.core.service.Catalog;

/**
 * What a {@link ValueType} knows while it reads a value.
 *
 * @param key the key's name, for messages
 * @param declared the blocks in sight, for suggestions
 */
public record Reading(String key, Catalog catalog, List<Declared> declared) {
    /** A block's keyword and name. */
    public record Declared(String kind, String name) {}
}
