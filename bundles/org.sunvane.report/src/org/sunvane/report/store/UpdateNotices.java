package org.sunvane.report.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.StudyResult;

/** Tells a user what a {@link FolderUpdate} replaced or moved, and where it is now. */
final class UpdateNotices {
    private static final int MAX_NAMES = 5;

    private final Path folder;
    private final List<Problem> notices = new ArrayList<>();

    UpdateNotices(Path folder) {
        this.folder = folder;
    }

    List<Problem> all() {
        return List.copyOf(notices);
    }

    /** @param earlier where the other study's results are kept */
    void otherStudy(String study, Path earlier) {
        notices.add(Problem.warning(
                StoreCodes.OTHER_STUDY,
                Place.of(folder),
                "This folder held the results of another study, "
                        + study + ". They are kept as "
                        + Place.name(earlier, folder) + " in it, which 'sunvane show' and 'sunvane export' read."
                        + " Give each study a folder of its own."));
    }

    /** @param before the analyses of the run that is kept at {@code earlier} */
    void dropped(List<String> before, StudyResult result, Path earlier) {
        List<String> dropped = new ArrayList<>(before);
        result.analyses().forEach(analysis -> dropped.remove(analysis.name()));
        if (!dropped.isEmpty()) {
            notices.add(Problem.info(
                    StoreCodes.DROPPED_RESULTS,
                    Place.of(folder),
                    "The results no longer include " + Names.some(dropped, MAX_NAMES) + ". The run before is kept as "
                            + Place.name(earlier, folder) + " in this folder."));
        }
    }

    void edited(Staging.Backup backup) {
        backup.files()
                .forEach(file -> notices.add(Problem.warning(
                        StoreCodes.EDITED_TABLE,
                        Place.of(folder.resolve(file)),
                        "This file was edited after the last run. The edited one is now "
                                + Place.name(backup.folder().resolve(file), folder)
                                + " in the folder of the results.")));
    }

    void notKept(String reason) {
        notices.add(damaged(reason, "The results of the analyses that did not run now are not kept."));
    }

    void rewritten(String reason, Optional<Staging.Backup> backup) {
        notices.add(damaged(
                reason,
                "It has been written anew, with this run's results alone."
                        + backup.map(saved -> " What was in the way is now in "
                                        + saved.folder().getFileName() + " beside it: "
                                        + Names.some(saved.files(), MAX_NAMES) + ".")
                                .orElse("")));
    }

    private Problem damaged(String reason, String outcome) {
        return Problem.warning(
                StoreCodes.DAMAGED_RESULTS,
                Place.of(folder.resolve(ResultsFile.JSON)),
                "The earlier results.json could not be read: " + reason + ". " + outcome);
    }
}
