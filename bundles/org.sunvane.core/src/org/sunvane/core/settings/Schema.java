package org.sunvane.core.settings;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a block, or a block within it, may hold. Validation, completion, hover and the reference manual all read this.
 *
 * @param head the key whose value stands after the block's name, as in {@code data x = "file"}
 */
public record Schema(
        String name,
        String help,
        Optional<Key<?>> head,
        List<Key<?>> keys,
        List<Schema> sections,
        Presence presence,
        List<Rule> rules) {
    /** How an inner block is written, and what holds when it is not. */
    public enum Presence {
        /** At most once; without it, the thing it describes is absent. */
        OPTIONAL,
        /** At most once; without it, its defaults hold. */
        IMPLIED,
        /** Any number of times, each with its own label: {@code turbine "north" { }}. */
        LABELLED
    }

    public static Schema of(String name, String help, Key<?>... keys) {
        return new Schema(name, help, Optional.empty(), List.of(keys), List.of(), Presence.OPTIONAL, List.of());
    }

    public Schema withHead(Key<?> key) {
        return new Schema(name, help, Optional.of(key), keys, sections, presence, rules);
    }

    public Schema withKeys(List<? extends Key<?>> more) {
        List<Key<?>> all = Stream.<Key<?>>concat(keys.stream(), more.stream()).toList();
        return new Schema(name, help, head, all, sections, presence, rules);
    }

    public Schema withSections(Schema... more) {
        List<Schema> all = Stream.concat(sections.stream(), Stream.of(more)).toList();
        return new Schema(name, help, head, keys, all, presence, rules);
    }

    public Schema withPresence(Presence how) {
        return new Schema(name, help, head, keys, sections, how, rules);
    }

    public Schema withRule(Rule rule) {
        List<Rule> all = Stream.concat(rules.stream(), Stream.of(rule)).toList();
        return new Schema(name, help, head, keys, sections, presence, all);
    }

    /** The head, if there is one, and then the keys. */
    public List<Key<?>> headAndKeys() {
        return Stream.concat(head.stream(), keys.stream()).toList();
    }

    /** The key of that name, or else the one that takes any name. */
    public Optional<Key<?>> key(String written) {
        return Stream.concat(
                        keys.stream().filter(key -> key.name().equals(written)),
                        keys.stream().filter(key -> key.use() == Key.Use.ANY_NAME))
                .findFirst();
    }

    public Optional<Schema> section(String written) {
        return sections.stream()
                .filter(section -> section.name().equals(written))
                .findFirst();
    }
}
