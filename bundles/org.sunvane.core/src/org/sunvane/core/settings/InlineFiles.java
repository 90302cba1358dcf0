package org.sunvane.core.settings;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sunvane.core.service.BlockKind;
import org.sunvane.core.service.Catalog;

/**
 * Makes the data block that a path stands for where a key takes a data block, as in {@code curve = "file.csv"}. A study
 * that writes one path several times gets one block, so the file is read once.
 */
final class InlineFiles {
    static final String KIND = "data";

    private record Source(Path study, String paths) {}

    private final Catalog catalog;
    private final Map<Source, Optional<Block>> blocks = new HashMap<>();

    InlineFiles(Catalog catalog) {
        this.catalog = catalog;
    }

    /** The value, with each path in it that the type would refuse as a text replaced by a word that names its block. */
    Value link(Value value, ValueType<?> type, Reading reading) {
        if (!hasText(value) || !type.form(catalog).kinds().contains(KIND)) {
            return value;
        }
        Value linked = Values.mapItems(
                value, item -> item instanceof Value.Text path && !type.suits(path, reading) ? word(path, path) : item);
        boolean onePerKey = value instanceof Value.Several several
                && several.values().stream().allMatch(Value.Text.class::isInstance)
                && !type.suits(linked, reading);
        return onePerKey
                ? word(value, (Value.Text) ((Value.Several) value).values().get(0))
                : linked;
    }

    private static boolean hasText(Value value) {
        return value.text().contains("\"") || value.text().contains("'");
    }

    /** The block is named after its first file. */
    private Value word(Value paths, Value.Text first) {
        String name = first.content().replaceFirst(".*[/\\\\](?=.)", "");
        Optional<Block> block =
                blocks.computeIfAbsent(new Source(paths.place().file(), paths.text()), any -> block(name, paths));
        return block.isEmpty() ? paths : new Value.Word(name, List.of(), block, paths.place(), paths.text());
    }

    private Optional<Block> block(String name, Value paths) {
        Body body = new Body(KIND, Optional.empty(), paths.place(), Optional.of(paths), List.of(), List.of());
        return catalog.find(BlockKind.class, KIND)
                .flatMap(kind -> new Binder(catalog, List.of(), problem -> {}).bind(kind.schema(), body))
                .map(settings -> new Block(KIND, name, paths.place(), settings));
    }
}
