package org.sunvane.ui.run;

import java.nio.file.Path;
import java.util.Optional;
import org.sunvane.core.run.Workers;

/**
 * What to run.
 *
 * @param study an absolute path
 * @param only the one analysis to run, with those that it uses
 * @param folder where the report and the result files go
 */
public record RunRequest(Path study, Optional<String> only, Path folder, Workers workers) {
    /** {@code cabin.study} or {@code plant of cabin.study}. */
    public String label() {
        return only.map(name -> name + " of ").orElse("") + study.getFileName();
    }
}
