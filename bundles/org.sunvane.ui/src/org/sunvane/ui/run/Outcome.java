package org.sunvane.ui.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.StudyResult;

/** How a run ended. */
public sealed interface Outcome {
    /** What the command line would exit with. */
    int exitCode();

    /** All that the run has to say about the study and its data. */
    default List<Problem> problems() {
        return List.of();
    }

    /**
     * Every analysis ran.
     *
     * @param report empty if the result files could not be written
     * @param writingProblems why they could not
     */
    record Finished(StudyResult result, Optional<Path> report, List<Problem> writingProblems) implements Outcome {
        @Override
        public int exitCode() {
            return report.isPresent() ? 0 : 1;
        }

        @Override
        public List<Problem> problems() {
            return Stream.concat(result.allNotices().stream(), writingProblems.stream())
                    .distinct()
                    .toList();
        }
    }

    /** A mistake in the study or its data stopped the run. */
    record Refused(List<Problem> problems) implements Outcome {
        @Override
        public int exitCode() {
            return 1;
        }
    }

    /** The user stopped the run. */
    record Stopped() implements Outcome {
        private static final int INTERRUPTED = 130;

        @Override
        public int exitCode() {
            return INTERRUPTED;
        }
    }

    /** A bug stopped the run. Its stack is in the Eclipse log. */
    record Crashed(String cause) implements Outcome {
        @Override
        public int exitCode() {
            return 3;
        }

        public String message() {
            return "The run met a bug, not a mistake of yours: " + cause
                    + ". The details to report are in .metadata/.log in the workspace.";
        }
    }
}
