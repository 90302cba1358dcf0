package org.sunvane.engine;

import java.nio.file.Path;
import java.util.Optional;
import org.sunvane.core.run.Workers;

/**
 * What to run.
 *
 * @param only one analysis, which runs with those it needs; empty for all
 */
public record Request(Path study, Optional<String> only, Workers workers) {
    /** The whole study, on all cores. */
    public static Request of(Path study) {
        return new Request(study, Optional.empty(), Workers.allCores());
    }
}
