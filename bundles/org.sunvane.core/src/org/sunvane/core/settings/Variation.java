package org.sunvane.core.settings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.run.RecentlyUsed;
import org.sunvane.core.service.BlockKind;
import org.sunvane.core.service.Catalog;

/**
 * Makes blocks that differ from a study's own in some settings. They pass the checks that the study passed.
 *
 * <p>A block that no change reaches stays the same object, and so does one that recent calls changed in the same way. A
 * run therefore computes each of them once. For one thread.
 */
public final class Variation {
    private static final int BLOCKS_KEPT = 64;

    private record Checked(Block block, List<Problem> notices) {}

    private final Catalog catalog;
    private final Binder binder;
    private final List<Block> inSight;
    private final RecentlyUsed<Body, Checked> recent = new RecentlyUsed<>(BLOCKS_KEPT);

    /** @param inSight the blocks that a changed value may name */
    public Variation(Catalog catalog, List<Block> inSight) {
        this.catalog = catalog;
        binder = new Binder(catalog, List.of(), problem -> {});
        this.inSight = List.copyOf(inSight);
    }

    /**
     * The block with the changes. A change to a block that it uses holds wherever that block is used.
     *
     * @param notices takes the warnings and notes about the changed blocks
     * @throws ProblemException for an unknown path, a value that its key refuses, or a broken rule
     */
    public Block apply(Block block, List<Change> changes, Consumer<Problem> notices) {
        Map<Block, List<UnaryOperator<Body>>> edits = new HashMap<>();
        for (Change change : changes) {
            SettingPath path = SettingPath.find(block, change.path(), change.place());
            Value value = named(change.value(), path.key().type().form(catalog).kinds());
            edits.computeIfAbsent(path.owner(), any -> new ArrayList<>())
                    .add(body -> patch(body, path, 0, value).extending(body));
        }
        return new Rebuild(edits, notices).block(block);
    }

    /** A body that sets nothing but the one value. */
    private static Body patch(Body like, SettingPath path, int depth, Value value) {
        Optional<Value> head = path.isHead() ? Optional.of(value) : Optional.empty();
        List<Body.Entry> entries = List.of();
        List<Body> sections = List.of();
        if (depth < path.sections().size()) {
            sections = List.of(patch(path.sections().get(depth), path, depth + 1, value));
        } else if (head.isEmpty()) {
            entries = List.of(path.entry()
                    .map(old -> new Body.Entry(old.key(), old.label(), old.compared(), value, value.place()))
                    .orElse(new Body.Entry(path.key().name(), Optional.empty(), false, value, value.place())));
        }
        return new Body(like.key(), like.label(), like.place(), head, entries, sections);
    }

    /** Links each word to the block of that name, where the key takes such a block. */
    private Value named(Value value, List<String> kinds) {
        return relinked(
                value,
                word -> word.target()
                        .or(() -> inSight.stream()
                                .filter(block -> block.name().equals(word.name()))
                                .findFirst())
                        .filter(block -> kinds.contains(block.kind())));
    }

    private static Value relinked(Value value, Function<Value.Word, Optional<Block>> target) {
        return Values.mapItems(
                value,
                item -> item instanceof Value.Word word
                        ? new Value.Word(word.name(), word.arguments(), target.apply(word), word.place(), word.text())
                        : item);
    }

    private Checked check(Block original, Body body) {
        List<Problem> problems = new ArrayList<>();
        List<Reading.Declared> declared = inSight.stream()
                .map(block -> new Reading.Declared(block.kind(), block.name()))
                .toList();
        Schema schema = body.head()
                .filter(Value.Word.class::isInstance)
                .flatMap(head ->
                        catalog.find(BlockKind.class, original.kind()).map(kind -> kind.schema(head.text(), catalog)))
                .orElse(original.settings().schema());
        Settings settings = binder.forBlock(declared, problems::add)
                .bind(schema, body)
                .orElseThrow(() -> new ProblemException(problems))
                .inheriting(original.settings()::inherits);
        return new Checked(new Block(original.kind(), original.name(), original.place(), settings), problems);
    }

    /** One pass over a block and all that it uses. */
    private final class Rebuild {
        private final Map<Block, List<UnaryOperator<Body>>> edits;
        private final Consumer<Problem> notices;
        private final Map<Block, Block> rebuilt = new HashMap<>();

        Rebuild(Map<Block, List<UnaryOperator<Body>>> edits, Consumer<Problem> notices) {
            this.edits = edits;
            this.notices = notices;
        }

        Block block(Block original) {
            if (rebuilt.putIfAbsent(original, original) == null) {
                Body edited = original.settings().body();
                for (UnaryOperator<Body> edit : edits.getOrDefault(original, List.of())) {
                    edited = edit.apply(edited);
                }
                Body body = body(edited);
                if (!body.equals(original.settings().body())) {
                    Checked checked = recent.get(body, () -> check(original, body));
                    checked.notices().forEach(notices);
                    rebuilt.put(original, checked.block());
                }
            }
            return rebuilt.get(original);
        }

        private Body body(Body body) {
            List<Body.Entry> entries = body.entries().stream()
                    .map(entry -> entry.with(
                            relinked(entry.value(), word -> word.target().map(this::block))))
                    .toList();
            return new Body(
                    body.key(),
                    body.label(),
                    body.place(),
                    body.head(),
                    entries,
                    body.sections().stream().map(this::body).toList());
        }
    }
}
