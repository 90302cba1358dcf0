package org.sunvane.language;

import java.nio.file.Path;
import java.util.List;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Block;

/**
 * A study as plain records, with no trace of EMF.
 *
 * @param title the study's own, or else its file's name
 * @param files the study, then those it imports
 * @param blocks its own that are free of errors, in the order written; they lead to the imported ones that they use
 * @param problems by file, then by position
 */
public record CheckedStudy(String title, List<Path> files, List<Block> blocks, List<Problem> problems) {
    public CheckedStudy {
        files = List.copyOf(files);
        blocks = List.copyOf(blocks);
        problems = List.copyOf(problems);
    }

    public Path file() {
        return files.get(0);
    }

    public boolean hasErrors() {
        return problems.stream().anyMatch(Problem::isError);
    }
}
