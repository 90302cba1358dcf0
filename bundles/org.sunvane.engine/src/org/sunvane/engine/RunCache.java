package org.sunvane.engine;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sunvane.core.result.Provenance;
import org.sunvane.core.service.BlockKind;
import org.sunvane.core.service.Context;
import org.sunvane.core.settings.Block;

/** What blocks gave in earlier runs, for as long as memory allows. One run at a time may use it. */
final class RunCache {
    /** Enough for the study as it stands, as it stood before an edit, and one selected row. */
    private static final int VERSIONS_KEPT = 3;

    private static final int WORK_KEPT = 16;

    private record Key(Path file, String title, BlockKind kind) {}

    /** @param blocks the block, and all that it names, as they were then */
    private record Entry(List<Block> blocks, Computed computed, Provenance provenance) {}

    /** What a block gave earlier, in terms of today's study, and how to move the problems that it holds. */
    record Hit(Computed computed, Relocation relocation) {}

    private final Map<Key, Deque<SoftReference<Entry>>> entries = new HashMap<>();
    private final Map<Record, SoftReference<SharedWork>> work = new LinkedHashMap<>();
    private final CurrentRun context = new CurrentRun();

    /** The context for blocks whose products outlive the run. It answers for this run until the next call. */
    Context attach(Context run) {
        context.set(run);
        return context;
    }

    void detach() {
        context.set(null);
    }

    void put(Block block, BlockKind kind, Computed computed, Sources sources) {
        Deque<SoftReference<Entry>> versions = versions(block, kind);
        versions.addFirst(new SoftReference<>(
                new Entry(block.withDependencies(), computed, computed.usage().provenance(sources))));
        if (versions.size() > VERSIONS_KEPT) {
            versions.removeLast();
        }
    }

    /** What the block gave when it, all that it used and their files were as they are now. */
    Optional<Hit> find(Block block, BlockKind kind, Sources sources) {
        Deque<SoftReference<Entry>> versions = versions(block, kind);
        List<Block> now = block.withDependencies();
        for (SoftReference<Entry> version : versions) {
            Entry entry = version.get();
            if (entry != null
                    && areSame(entry.blocks(), now, sources)
                    && sources.changesSince(entry.provenance()).isEmpty()) {
                versions.remove(version);
                versions.addFirst(version);
                return Optional.of(hit(entry, now, sources));
            }
        }
        return Optional.empty();
    }

    void put(Record key, SharedWork done) {
        work.remove(key);
        work.put(key, new SoftReference<>(done));
        if (work.size() > WORK_KEPT) {
            work.remove(work.keySet().iterator().next());
        }
    }

    /**
     * The work that an earlier run did under this key, if what it drew on is as it was.
     *
     * @param relocation learns where the places of that run are now
     */
    Optional<SharedWork> find(Record key, Block owner, Sources sources, Relocation relocation) {
        Optional<SharedWork> found = Optional.ofNullable(work.get(key))
                .map(SoftReference::get)
                .filter(then -> sources.changesSince(then.provenance()).isEmpty());
        found.ifPresent(then -> put(key, then));
        return found.map(then -> {
            if (then.owner().title().equals(owner.title())) {
                relocation.add(then.owner(), owner);
            }
            Usage usage =
                    then.usage().today(old -> sources.find(sources.digest(old)).orElseThrow(), relocation);
            return new SharedWork(then.result(), usage, owner, then.provenance());
        });
    }

    /** The same text means other data in another folder, so each block must come from the same file too. */
    private static boolean areSame(List<Block> then, List<Block> now, Sources sources) {
        boolean same = then.size() == now.size();
        for (int i = 0; same && i < now.size(); i++) {
            same = then.get(i).place().file().equals(now.get(i).place().file())
                    && sources.digest(then.get(i)).equals(sources.digest(now.get(i)));
        }
        return same;
    }

    private static Hit hit(Entry entry, List<Block> now, Sources sources) {
        Computed then = entry.computed();
        Relocation relocation = new Relocation();
        Usage usage = then.usage()
                .today(
                        old -> entry.blocks().contains(old)
                                ? now.get(entry.blocks().indexOf(old))
                                : sources.find(sources.digest(old)).orElseThrow(),
                        relocation);
        return new Hit(new Computed(then.product(), then.findings(), usage), relocation);
    }

    private Deque<SoftReference<Entry>> versions(Block block, BlockKind kind) {
        return entries.computeIfAbsent(new Key(block.place().file(), block.title(), kind), key -> new ArrayDeque<>());
    }
}
