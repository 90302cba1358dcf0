package org.sunvane.core.settings;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;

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

    /** The problem, opened by this block's name if its place is an inherited setting and so lies in another block. */
    public Problem attribute(Problem problem) {
        return settings.inherits(problem.place()) && !problem.message().contains(title() + ":")
                ? problem.within(title())
                : problem;
    }

    /** The blocks and all that they name at any remove, each once and after those that it names. */
    public static List<Block> withDependencies(List<Block> blocks) {
        Set<Block> ordered = new LinkedHashSet<>();
        blocks.forEach(block -> block.addTo(ordered));
        return List.copyOf(ordered);
    }

    /** All that this block names at any remove, in that order, and then itself. */
    public List<Block> withDependencies() {
        return withDependencies(List.of(this));
    }

    private void addTo(Set<Block> ordered) {
        if (!ordered.contains(this)) {
            settings.references().forEach(named -> named.addTo(ordered));
            ordered.add(this);
        }
    }
}
