package org.sunvane.report.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.StudyResult;
import org.sunvane.core.run.Progress;
import org.sunvane.core.run.Workers;

/** One replacement of a folder's results, within {@link ResultsFolder#update}. Nothing is lost or moved in silence. */
public final class FolderUpdate {
    private interface BeforeCommit {
        void accept(Path newResults) throws IOException;
    }

    private final Path folder;
    private final Progress progress;
    private final FolderIndex index;
    private final UpdateNotices notices;

    FolderUpdate(Path folder, Progress progress) throws IOException {
        this.folder = folder;
        this.progress = progress;
        this.notices = new UpdateNotices(folder);
        Staging.recover(folder).forEach(notices::edited);
        this.index = new FolderIndex(folder);
    }

    /** Stops if the folder has a report or a {@code results.json} of someone else's. */
    static void requireOwnFiles(Path folder) throws IOException {
        if (!FolderIndex.isSigned(folder, ResultsFile.HTML)) {
            for (String file : List.of(ResultsFile.HTML, ResultsFile.JSON)) {
                if (Files.exists(folder.resolve(file), LinkOption.NOFOLLOW_LINKS)
                        && !new FolderIndex(folder).owns(file)) {
                    throw Staging.inTheWay(folder.resolve(file)).stop();
                }
            }
        }
    }

    /** The stored results, if they are this study's and can be read. */
    public Optional<StudyResult> earlier(Path study) {
        if (!holds(study)) {
            return Optional.empty();
        }
        try {
            return Optional.of(ResultsReader.read(json(), name -> study.getParent()));
        } catch (DamagedException e) {
            notices.notKept(e.getMessage());
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Writes the results, and adds those that they replace to the history.
     *
     * @param kept the analyses that come from the {@link #earlier} results, whose tables stay as they are
     */
    public void store(StudyResult result, Set<String> kept, Workers workers) {
        write(result, kept, workers, newResults -> {
            boolean sameStudy = holds(result.study());
            if (index.study().isPresent() && Files.mismatch(json(), newResults) >= 0) {
                Path earlier = new History(folder, index.study().get()).addLatest();
                if (sameStudy) {
                    notices.dropped(index.analyses(), result, earlier);
                } else {
                    notices.otherStudy(index.study().get(), earlier);
                }
            }
            new History(folder, result.study().getFileName().toString()).setLocation(result.study());
        });
    }

    /** Warnings and notes about what was replaced or moved. */
    public List<Problem> notices() {
        return notices.all();
    }

    void replace(StudyResult result, Workers workers) {
        write(result, Set.of(), workers, newResults -> {});
    }

    private void write(StudyResult result, Set<String> kept, Workers workers, BeforeCommit beforeCommit) {
        progress.task("writing the report");
        try (Staging staging = new Staging(folder)) {
            StagedRun run = StagedRun.write(result, kept, index, staging, workers, progress);
            staging.requireFree(index);
            progress.checkCancelled();
            beforeCommit.accept(run.json());
            staging.commit();
            Optional<Staging.Backup> backup = staging.install(index, run.tables());
            if (index.damage().isPresent()) {
                notices.rewritten(index.damage().get(), backup);
            } else {
                backup.ifPresent(notices::edited);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A study of the same name is the same one, unless the one that ran last is still somewhere else. */
    private boolean holds(Path study) {
        String name = study.getFileName().toString();
        try {
            Optional<Path> last = new History(folder, name).location();
            return index.study().equals(Optional.of(name)) && (last.isEmpty() || Files.isSameFile(last.get(), study));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path json() {
        return folder.resolve(ResultsFile.JSON);
    }
}
