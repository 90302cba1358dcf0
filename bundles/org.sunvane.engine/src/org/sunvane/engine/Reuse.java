package org.sunvane.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.sunvane.core.result.Provenance;
import org.sunvane.core.run.RecentlyUsed;
import org.sunvane.core.service.BlockKind;
import org.sunvane.core.settings.Block;
import org.sunvane.core.settings.BlockContent;

/** What one run takes over from earlier runs and from its own earlier cases, and what it keeps for later ones. */
final class Reuse {
    /** How many results of shared work a run holds at a time. */
    private static final int RESULTS_KEPT = 8;

    private final Optional<RunCache> cache;
    private final List<Block> blocks;
    private final Sources sources;
    private final UsageRecorder usages;
    private final RecentlyUsed<Record, SharedWork> recent = new RecentlyUsed<>(RESULTS_KEPT);
    private final Relocation relocation = new Relocation();

    /**
     * @param cache empty if nothing outlives the run
     * @param blocks the study's own
     */
    Reuse(Optional<RunCache> cache, List<Block> blocks, Sources sources, UsageRecorder usages) {
        this.cache = cache;
        this.blocks = blocks;
        this.sources = sources;
        this.usages = usages;
    }

    boolean spansRuns() {
        return cache.isPresent();
    }

    /** For the problems that reused products raise, at the places of an earlier run. */
    Relocation relocation() {
        return relocation;
    }

    /** What the block gave in an earlier run, if that still holds. What it drew on is recorded again. */
    Optional<RunCache.Hit> find(Block block, BlockKind kind) {
        Optional<RunCache.Hit> hit = cache.flatMap(kept -> kept.find(block, kind, sources));
        hit.ifPresent(earlier -> {
            usages.replay(earlier.computed().usage());
            follow(earlier.relocation());
        });
        return hit;
    }

    Computed keep(Block block, BlockKind kind, Computed result) {
        cache.ifPresent(kept -> kept.put(block, kind, result, sources));
        return result;
    }

    /**
     * See {@link org.sunvane.core.service.Context#reuse}.
     *
     * @param owner the running block
     * @param acrossRuns false for the cases of a sweep, which would only crowd out what the next run needs
     */
    SharedWork share(Record key, Supplier<?> work, Block owner, boolean acrossRuns) {
        Optional<RunCache> lasting = cache.filter(any -> acrossRuns);
        SharedWork shared = recent.get(
                key,
                () -> lasting.flatMap(kept -> earlierWork(kept, key, owner))
                        .orElseGet(() -> newWork(lasting, key, work, owner)));
        usages.replay(shared.usage());
        return shared;
    }

    private Optional<SharedWork> earlierWork(RunCache kept, Record key, Block owner) {
        Relocation moves = new Relocation();
        Optional<SharedWork> found = kept.find(key, owner, sources, moves);
        follow(moves);
        return found;
    }

    private SharedWork newWork(Optional<RunCache> lasting, Record key, Supplier<?> work, Block owner) {
        Usage usage = new Usage();
        var result = usages.within(usage, work);
        SharedWork done = new SharedWork(
                () -> result, usage, owner, lasting.isPresent() ? usage.provenance(sources) : Provenance.UNKNOWN);
        lasting.ifPresent(kept -> kept.put(key, done));
        return done;
    }

    private void follow(Relocation moves) {
        if (!moves.isEmpty()) {
            relocation.addAll(
                    moves,
                    blocks.stream()
                            .flatMap(block -> BlockContent.places(block).stream())
                            .collect(Collectors.toSet()));
        }
    }
}
