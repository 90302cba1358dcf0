package org.sunvane.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.StudyResult;

/**
 * What came of a run into a folder.
 *
 * @param result what finished, with the earlier results of the other analyses, each marked if it is stale or has failed
 * @param finished the names of the analyses that gave results in this run
 * @param report empty if nothing was written: there were no results to store or to mark, or the folder refused the files
 * @param problems this run's errors with the notices that explain them, and the notices about the folder
 * @param bug the first exception from an analysis that is no mistake of the user's; its analysis counts as failed
 */
public record RunOutcome(
        StudyResult result,
        List<String> finished,
        Optional<Path> report,
        List<Problem> problems,
        Optional<RuntimeException> bug) {
    public RunOutcome {
        finished = List.copyOf(finished);
        problems = List.copyOf(problems);
    }

    public boolean hasErrors() {
        return problems.stream().anyMatch(Problem::isError);
    }
}
