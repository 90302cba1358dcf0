package org.sunvane.ui.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.StudyResult;
import org.sunvane.engine.RunOutcome;
import org.sunvane.report.store.StoredRun;

/** How a run ended. */
public sealed interface RunEnding {
    /** What the command line would exit with. */
    int exitCode();

    /** All that the run has to say about the study and its data. */
    default List<Problem> problems() {
        return List.of();
    }

    /**
     * At least one analysis gave results.
     *
     * @param stored empty if the result files could not be written
     */
    record Finished(RunOutcome run, Optional<StoredRun> stored) implements RunEnding {
        public StudyResult result() {
            return run.result();
        }

        public Optional<Path> report() {
            return run.report();
        }

        @Override
        public int exitCode() {
            if (run.bug().isPresent()) {
                return Crashed.BUG;
            }
            return run.hasErrors() ? 1 : 0;
        }

        /** The notices of earlier runs, whose results the folder keeps, may name lines that have since moved. */
        @Override
        public List<Problem> problems() {
            return Stream.of(
                            run.problems().stream(),
                            result().notices().stream(),
                            run.finished().stream().flatMap(name -> result().analysis(name).notices().stream()))
                    .flatMap(problems -> problems)
                    .distinct()
                    .toList();
        }
    }

    /** A mistake in the study or its data stopped the run. */
    record Refused(List<Problem> problems) implements RunEnding {
        @Override
        public int exitCode() {
            return 1;
        }
    }

    /** The user stopped the run. */
    record Stopped() implements RunEnding {
        private static final int INTERRUPTED = 130;

        @Override
        public int exitCode() {
            return INTERRUPTED;
        }
    }

    /** A bug stopped the run. Its stack is in the Eclipse log. */
    record Crashed(String message) implements RunEnding {
        private static final int BUG = 3;

        @Override
        public int exitCode() {
            return BUG;
        }
    }
}
