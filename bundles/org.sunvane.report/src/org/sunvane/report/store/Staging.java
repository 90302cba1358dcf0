package org.sunvane.report.store;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;

/**
 * Replaces a folder's results all at once, for whoever holds its {@link FolderLock}.
 *
 * <p>Every file is first written to a hidden folder inside it. One rename, which gives that folder its
 * {@code results.json}, commits the run. The files then move into place, {@code results.json} last. So a process that
 * dies leaves a hidden folder either without that file, which is discarded, or with it, and {@link #recover} finishes the
 * moves.
 */
final class Staging implements Closeable {
    private static final String PREFIX = ".writing-";
    private static final String UNCOMMITTED = ResultsFile.JSON + ".part";

    interface Content {
        void writeTo(Writer out) throws IOException;
    }

    /** The files that were not as Sunvane left them, and the folder to which they went. */
    record Backup(Path folder, List<String> files) {}

    private final Path folder;
    private final Path hidden;

    Staging(Path folder) throws IOException {
        this(folder, Files.createTempDirectory(folder, PREFIX));
    }

    private Staging(Path folder, Path hidden) {
        this.folder = folder;
        this.hidden = hidden;
    }

    /** Whether a run is writing to the folder, or died while it did. */
    static boolean hasLeftovers(Path folder) throws IOException {
        return Files.isDirectory(folder)
                && (!leftovers(folder).isEmpty() || Files.exists(folder.resolve(FolderLock.FILE)));
    }

    /** Finishes the run that was committed but not moved into place, if there is one, and clears the others. */
    static List<Backup> recover(Path folder) throws IOException {
        List<Backup> backups = new ArrayList<>();
        for (Path hidden : leftovers(folder)) {
            try (Staging staging = new Staging(folder, hidden)) {
                if (staging.isCommitted()) {
                    staging.install(
                                    new FolderIndex(folder),
                                    new FolderIndex(hidden).digests().keySet())
                            .ifPresent(backups::add);
                }
            }
        }
        return backups;
    }

    /** Writes a file's content, and returns where it waits. Several threads may add files. */
    Path add(String file, Content content) throws IOException {
        Path waiting = waiting(file);
        Files.createDirectories(waiting.getParent());
        try (Writer out =
                new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(waiting), StandardCharsets.UTF_8))) {
            content.writeTo(out);
        }
        return waiting;
    }

    /** @throws ProblemException that names each file in the way that Sunvane did not write */
    void requireFree(FolderIndex earlier) throws IOException {
        List<Problem> problems = new ArrayList<>();
        for (String file : files()) {
            Path target = folder.resolve(file);
            Path parent = target.getParent();
            if (!parent.equals(folder) && exists(parent) && !Files.isDirectory(parent, LinkOption.NOFOLLOW_LINKS)) {
                problems.add(inTheWay(parent));
            } else if (exists(target) && !earlier.owns(file) && !isSame(target, waiting(file))) {
                problems.add(inTheWay(target));
            } else if (exists(parent) && !Files.isWritable(parent)) {
                throw new AccessDeniedException(parent.toString());
            }
        }
        if (!problems.isEmpty()) {
            throw new ProblemException(problems.stream().distinct().toList());
        }
    }

    /** From here on, the new results are the folder's. */
    void commit() throws IOException {
        Files.move(hidden.resolve(UNCOMMITTED), hidden.resolve(ResultsFile.JSON), StandardCopyOption.ATOMIC_MOVE);
    }

    /**
     * Moves the committed files into place. Earlier tables that the new results lack go, unless they have been edited.
     *
     * @param tables all that the new results have, including those that are in place already
     */
    Optional<Backup> install(FolderIndex earlier, Set<String> tables) throws IOException {
        for (String table : earlier.digests().keySet()) {
            if (!tables.contains(table)
                    && tables.stream().noneMatch(table::equalsIgnoreCase)
                    && earlier.isUntouched(table)) {
                Files.delete(folder.resolve(table));
                Folders.removeIfEmpty(folder.resolve(table).getParent());
            }
        }
        Path backup = Folders.unused(folder, "backup.");
        List<String> saved = new ArrayList<>();
        for (String file : files()) {
            Path target = folder.resolve(file);
            Path waiting = hidden.resolve(file);
            if (exists(target) && !isSame(target, waiting) && !earlier.isUntouched(file)) {
                Files.createDirectories(backup.resolve(file).getParent());
                Files.move(target, backup.resolve(file));
                saved.add(file);
            }
            if (!Files.isDirectory(target.getParent())) {
                Files.createDirectories(target.getParent());
            }
            Files.move(waiting, target, StandardCopyOption.ATOMIC_MOVE);
        }
        return saved.isEmpty() ? Optional.empty() : Optional.of(new Backup(backup, saved));
    }

    static Problem inTheWay(Path file) {
        String message =
                "The results would replace this, which Sunvane did not write. Move it, or choose another folder for the results.";
        return Problem.error(StoreCodes.FOREIGN_FILE, Place.of(file), message);
    }

    /** A committed run that could not be moved into place stays, for the next command to finish. */
    @Override
    public void close() throws IOException {
        if (!isCommitted()) {
            Folders.removeAll(hidden);
        }
    }

    private boolean isCommitted() {
        return exists(hidden.resolve(ResultsFile.JSON));
    }

    private Path waiting(String file) {
        return hidden.resolve(file.equals(ResultsFile.JSON) ? UNCOMMITTED : file);
    }

    /** The paths in the folder of the files that wait, {@code results.json} last. */
    private List<String> files() throws IOException {
        try (Stream<Path> all = Files.walk(hidden)) {
            return Stream.concat(
                            all.filter(Files::isRegularFile)
                                    .map(file ->
                                            hidden.relativize(file).toString().replace('\\', '/'))
                                    .filter(file -> !file.equals(UNCOMMITTED) && !file.equals(ResultsFile.JSON))
                                    .sorted(),
                            Stream.of(ResultsFile.JSON))
                    .toList();
        }
    }

    private static List<Path> leftovers(Path folder) throws IOException {
        List<Path> leftovers = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                if (entry.getFileName().toString().startsWith(PREFIX)
                        && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    leftovers.add(entry);
                }
            }
        }
        return leftovers;
    }

    private static boolean isSame(Path target, Path waiting) throws IOException {
        return Files.isRegularFile(target, LinkOption.NOFOLLOW_LINKS) && Files.mismatch(target, waiting) < 0;
    }

    private static boolean exists(Path path) {
        return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
    }
}
