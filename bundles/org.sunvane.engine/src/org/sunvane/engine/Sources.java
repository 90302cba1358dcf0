package org.sunvane.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.result.Input;
import org.sunvane.core.result.Provenance;
import org.sunvane.core.result.Provenance.BlockDigest;
import org.sunvane.core.result.Sha256;
import org.sunvane.core.service.Catalog;
import org.sunvane.core.settings.Block;
import org.sunvane.core.settings.BlockContent;
import org.sunvane.core.settings.Located;
import org.sunvane.data.DataReader;

/** The digests of a study's settings and files as they are now. Each is computed once. For one thread. */
final class Sources {
    private static final int MAX_NAMES = 4;

    private final Catalog catalog;
    private final Path folder;
    private final Map<String, List<Block>> byTitle = new HashMap<>();
    private final Map<Place, Block> byPlace = new HashMap<>();
    private final Map<Block, BlockDigest> digests = new HashMap<>();
    private final Map<Block, List<Path>> named = new HashMap<>();
    private final Map<Path, Optional<Input>> files = new HashMap<>();

    /** @param blocks those of the study, with all that they name */
    Sources(Path study, List<Block> blocks, Catalog catalog) {
        this.catalog = catalog;
        this.folder = study.toAbsolutePath().getParent();
        for (Block block : blocks) {
            byTitle.computeIfAbsent(block.title(), title -> new ArrayList<>()).add(block);
            byPlace.putIfAbsent(block.place(), block);
        }
    }

    /** The study's block of which this one is a variation, or itself. */
    Optional<Block> original(Block block) {
        return Optional.ofNullable(byPlace.get(block.place()));
    }

    BlockDigest digest(Block block) {
        // The variations of a sweep are many, and each is asked for once.
        return isOwn(block) ? digests.computeIfAbsent(block, Sources::digestOf) : digestOf(block);
    }

    /** The study's block that has these settings. */
    Optional<Block> find(BlockDigest digest) {
        return byTitle.getOrDefault(digest.block(), List.of()).stream()
                .filter(block -> digest(block).equals(digest))
                .findFirst();
    }

    /** Empty if the file cannot be read. */
    Optional<Input> input(Path file) {
        return files.computeIfAbsent(file.toAbsolutePath().normalize(), Sources::read);
    }

    /** The files that a block's own settings name, as far as they can be read. */
    List<Input> inputs(Block block) {
        return (isOwn(block) ? named.computeIfAbsent(block, this::expand) : expand(block))
                .stream().flatMap(file -> input(file).stream()).toList();
    }

    /** @see org.sunvane.core.service.Context#fingerprint */
    String fingerprint(Block block) {
        Sha256 all = new Sha256();
        for (Block used : block.withDependencies()) {
            all.add(digest(used).sha256());
            inputs(used).forEach(input -> all.add(" " + input.sha256()));
            all.add("\n");
        }
        return all.hex();
    }

    /** What has changed since results of that provenance were computed, in a sentence; empty if nothing has. */
    Optional<String> changesSince(Provenance provenance) {
        List<String> changed = new ArrayList<>();
        List<Path> known = provenance.inputs().stream().map(Input::file).toList();
        for (BlockDigest digest : provenance.blocks()) {
            find(digest)
                    .ifPresentOrElse(
                            block -> inputs(block).stream()
                                    .filter(input -> !known.contains(input.file()))
                                    .forEach(input -> changed.add(name(input) + " (new)")),
                            () -> changed.add(digest.block()));
        }
        for (Input then : provenance.inputs()) {
            Optional<Input> now = input(then.file());
            if (!now.map(Input::sha256).equals(Optional.of(then.sha256()))) {
                changed.add(name(then) + (now.isEmpty() ? " (missing)" : ""));
            }
        }
        return changed.isEmpty()
                ? Optional.empty()
                : Optional.of("Changed since it ran: "
                        + Names.some(changed.stream().distinct().toList(), MAX_NAMES) + ".");
    }

    private boolean isOwn(Block block) {
        return block.equals(byPlace.get(block.place()));
    }

    private String name(Input input) {
        return Place.name(input.file(), folder);
    }

    private List<Path> expand(Block block) {
        List<Path> paths = new ArrayList<>();
        for (Located<String> path : BlockContent.files(block, catalog)) {
            try {
                paths.addAll(
                        DataReader.find(path.place().file().toAbsolutePath().getParent(), path.value(), path.place()));
            } catch (ProblemException missing) {
                // Whoever reads the file reports that.
            }
        }
        return paths;
    }

    private static Optional<Input> read(Path file) {
        try {
            // A pipe or a device has no end, or loses what is read from it.
            return Files.isRegularFile(file) ? Optional.of(Input.of(file)) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static BlockDigest digestOf(Block block) {
        return new BlockDigest(
                block.title(), new Sha256().add(BlockContent.canonical(block)).hex());
    }
}
