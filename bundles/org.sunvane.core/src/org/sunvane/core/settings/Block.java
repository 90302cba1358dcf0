package org.sunvane.core.settings;

import org.sunvane.core.problem.Place;

/**
 * A named block of a study, checked, with what it inherits filled in.
 *
 * @param kind its keyword, such as {@code site}
 * @param place its name in the study
 */
public record Block(String kind, String name, Place place, Settings settings) {
    /** {@code site farm}. */
    public String title() {
        return kind + " " + name;
    }
}
