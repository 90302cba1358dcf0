package org.sunvane.analysis.sweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Keeps the finished cases of a sweep on disk, so that a stopped run resumes, and the tasks of a cluster job can be
 * merged. Each process replaces a file of its own in one step, and reads those of all. Failed cases are not kept, since
 * their cause may pass.
 */
final class Checkpoint {
    private static final String SUFFIX = ".cases";
    private static final long MIN_NANOS_BETWEEN_SAVES = 2_000_000_000L;

    /** Saving takes at most about one part in this many of the time. */
    private static final int WORK_PER_SAVE = 20;

    private final Path file;
    private final String header;
    private final Map<Integer, CaseResult> results;
    private final Regret regret;
    private final Consumer<IOException> saveFailed;
    private final Map<Integer, String> fingerprints = new HashMap<>();
    private long nextSave = System.nanoTime() + MIN_NANOS_BETWEEN_SAVES;

    /**
     * @param writer tells this process's file from the others
     * @param header identifies the base case; files with another are passed over
     * @param results by case. They and the regret are the runner's own, which this restores and saves
     */
    Checkpoint(
            Path folder,
            String writer,
            String header,
            Map<Integer, CaseResult> results,
            Regret regret,
            Consumer<IOException> saveFailed) {
        this.file = folder.resolve(writer + SUFFIX);
        this.header = header;
        this.results = results;
        this.regret = regret;
        this.saveFailed = saveFailed;
    }

    /**
     * Adds the cases of each file that holds a wanted one, unless one of its cases has changed since.
     *
     * @param fingerprint of a case as it is now; asked at most once for each
     * @return whether every file could be read
     */
    boolean restore(IntPredicate wanted, Function<Integer, String> fingerprint) {
        Predicate<CheckpointFile.Entry> isCurrent =
                entry -> entry.fingerprint().equals(fingerprints.computeIfAbsent(entry.index(), fingerprint));
        List<Path> files;
        try (Stream<Path> all = Files.list(file.getParent())) {
            files = all.filter(one -> one.toString().endsWith(SUFFIX)).sorted().toList();
        } catch (IOException | UncheckedIOException unlisted) {
            return false;
        }
        boolean intact = true;
        for (Path saved : files) {
            try {
                CheckpointFile.read(saved, header, regret.alternatives())
                        .filter(found -> found.cases().stream().anyMatch(entry -> wanted.test(entry.index())))
                        .filter(found -> found.cases().stream().allMatch(isCurrent))
                        .ifPresent(this::add);
            } catch (IOException damaged) {
                intact = false;
            }
        }
        return intact;
    }

    /** Each case needs one before its result is saved. */
    void setFingerprint(int index, String fingerprint) {
        fingerprints.put(index, fingerprint);
    }

    void saveIfDue() {
        long start = System.nanoTime();
        if (start - nextSave >= 0) {
            save();
            long end = System.nanoTime();
            nextSave = end + Math.max(MIN_NANOS_BETWEEN_SAVES, WORK_PER_SAVE * (end - start));
        }
    }

    void save() {
        List<CheckpointFile.Entry> finished = results.entrySet().stream()
                .filter(one -> !one.getValue().failed())
                .map(one -> new CheckpointFile.Entry(one.getKey(), fingerprints.get(one.getKey()), one.getValue()))
                .toList();
        try {
            Path staged = Files.createTempFile(file.getParent(), "saving", ".tmp");
            try {
                new CheckpointFile(finished, regret).write(staged, header);
                Files.move(staged, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(staged);
            }
        } catch (IOException e) {
            saveFailed.accept(e);
        }
    }

    private void add(CheckpointFile saved) {
        saved.cases().forEach(entry -> results.put(entry.index(), entry.result()));
        regret.add(saved.regret());
    }
}
