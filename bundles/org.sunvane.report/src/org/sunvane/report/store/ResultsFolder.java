package org.sunvane.report.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.Require;
import org.sunvane.core.result.StudyResult;
import org.sunvane.core.run.Progress;
import org.sunvane.core.run.Workers;
import org.sunvane.report.html.HtmlReport;
import org.sunvane.report.table.ResultPaths;

/**
 * A folder of results, which need not exist yet. Each method throws {@link org.sunvane.core.problem.ProblemException} if
 * the folder cannot be read or written as it asks.
 */
public final class ResultsFolder {
    private interface Work<T> {
        T run() throws IOException;
    }

    private final Path folder;

    private ResultsFolder(Path folder) {
        this.folder = folder;
    }

    public static ResultsFolder at(Path folder) {
        return new ResultsFolder(folder.toAbsolutePath().normalize());
    }

    public Path path() {
        return folder;
    }

    public Path report() {
        return folder.resolve(ResultsFile.HTML);
    }

    public boolean hasResults() {
        return Files.isRegularFile(folder.resolve(ResultsFile.JSON));
    }

    /** The last run. If a process died while it wrote, one whole run is restored first. */
    public StoredRun latest() {
        if (Files.isWritable(folder)) {
            writing(() -> recover(Progress.NONE));
        }
        Path file = folder.resolve(ResultsFile.JSON);
        try {
            return StoredRun.of(file);
        } catch (IOException e) {
            throw (Files.exists(report()) ? StoredRun.damaged(file, "it is missing") : StoredRun.none(folder)).stop();
        }
    }

    /** The runs of the same study that are kept beside the latest, newest first: those with a name, and the last five. */
    public List<StoredRun> history() {
        return writing(() -> {
            Optional<String> study = new FolderIndex(folder).study();
            return study.isPresent() ? new History(folder, study.get()).all() : List.of();
        });
    }

    /** Keeps a copy of one of this folder's runs under a name, until it is deleted. */
    public StoredRun keep(StoredRun run, String name) {
        String study = run.read().study().getFileName().toString();
        return writing(() -> new History(folder, study).keep(run, name.strip()));
    }

    /** Deletes a run of the {@link #history}. */
    public void delete(StoredRun run) {
        Require.that(run.file().startsWith(folder.resolve(History.HIDDEN)), "Not an earlier run: " + run.file());
        writing(() -> Files.deleteIfExists(run.file()));
    }

    /**
     * Makes sure, before any work, that results can be written here. It restores a whole run if a process died while it
     * wrote, and otherwise changes nothing.
     *
     * @return warnings about what had to be moved for that
     */
    public List<Problem> prepare(Progress progress) {
        return writing(() -> {
            Path nearest = folder;
            while (!Files.exists(nearest, LinkOption.NOFOLLOW_LINKS) && nearest.getParent() != null) {
                nearest = nearest.getParent();
            }
            if (!Files.isDirectory(nearest)) {
                throw new FileAlreadyExistsException(nearest.toString());
            }
            // Permissions do not tell of a read-only or full disk, and trying does.
            Files.delete(Files.createDirectory(nearest.resolve(".sunvane-" + Long.toHexString(System.nanoTime()))));
            List<Problem> notices = recover(progress);
            FolderUpdate.requireOwnFiles(folder);
            return notices;
        });
    }

    /** Starts to load what writing a report needs, on another thread. Call it while the results are computed. */
    public void prepareReport() {
        HtmlReport.prepareInBackground();
    }

    /** Does some work that reads and replaces the results, while no other run writes here. */
    public <T> T update(Progress progress, Function<FolderUpdate, T> work) {
        return writing(() -> locked(progress, () -> work.apply(new FolderUpdate(folder, progress))));
    }

    /** Replaces the results, and keeps no earlier run. */
    public Path replace(StudyResult result, Progress progress) {
        return update(progress, update -> {
            update.replace(result, Workers.allCores());
            return report();
        });
    }

    /** The folder for an analysis's work in progress, made if need be. */
    public Path workFolder(String analysis) {
        return writing(() -> Files.createDirectories(work().resolve(ResultPaths.folder(analysis))));
    }

    /** Removes the work in progress of analyses whose results are stored. */
    public void clearWork(Set<String> analyses) {
        writing(() -> {
            for (String analysis : analyses) {
                Folders.removeAll(work().resolve(ResultPaths.folder(analysis)));
            }
            Folders.removeIfEmpty(work());
            return folder;
        });
    }

    private Path work() {
        return folder.resolve(History.HIDDEN).resolve("work");
    }

    private List<Problem> recover(Progress progress) throws IOException {
        return Staging.hasLeftovers(folder)
                ? locked(progress, () -> new FolderUpdate(folder, progress).notices())
                : List.of();
    }

    private <T> T locked(Progress progress, Work<T> work) throws IOException {
        try (FolderLock lock =
                FolderLock.acquire(Files.isDirectory(folder) ? folder : Files.createDirectories(folder), progress)) {
            return work.run();
        }
    }

    private <T> T writing(Work<T> work) {
        try {
            return work.run();
        } catch (IOException | InvalidPathException e) {
            throw Folders.unwritable(folder, e).stop();
        } catch (UncheckedIOException e) {
            throw Folders.unwritable(folder, e.getCause()).stop();
        }
    }
}
