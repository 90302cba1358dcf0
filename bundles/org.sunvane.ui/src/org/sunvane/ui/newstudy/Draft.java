package org.sunvane.ui.newstudy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.Severity;
import org.sunvane.core.settings.Value;
import org.sunvane.ui.editor.services.Drafts;
import org.sunvane.ui.workbench.WorkspaceFiles;

/** The text of a study as it is put together, line by line. It knows which page each line came from. */
final class Draft {
    private static final String INDENT = "  ";

    /** Where a line was answered, and under which label. */
    record Origin(StudyPage page, String label) {}

    private final Function<Path, String> paths;
    private final List<String> lines = new ArrayList<>();
    private final Map<Integer, Origin> origins = new HashMap<>();
    private final Set<Path> files = new LinkedHashSet<>();
    private int depth;

    /** @param paths how the study is to name a file */
    Draft(Function<Path, String> paths) {
        this.paths = paths;
    }

    /** A file as a value. */
    String path(Path file) {
        files.add(file);
        return Value.Text.quote(paths.apply(file));
    }

    void add(String line) {
        lines.add(line.isEmpty() ? "" : INDENT.repeat(depth) + line);
    }

    void add(String line, Origin origin) {
        add(line);
        origins.put(lines.size(), origin);
    }

    void block(String opening, Origin origin, Runnable content) {
        add(opening + " {", origin);
        depth++;
        content.run();
        depth--;
        add("}", origin);
    }

    String text() {
        return String.join("\n", lines) + "\n";
    }

    /** The files that it names. */
    List<Path> files() {
        return List.copyOf(files);
    }

    /** The most severe error or warning on the wanted lines, with the label of the answer that it is about. */
    Optional<Problem> firstProblem(IntPredicate wanted) {
        return Drafts.check(WorkspaceFiles.root().getLocation().toPath().resolve("new.study"), text()).stream()
                .filter(problem -> problem.severity() != Severity.INFO
                        && wanted.test(problem.place().line()))
                .min(Comparator.comparing(problem -> !problem.isError()))
                .map(problem -> origin(problem.place().line())
                        .map(origin -> new Problem(
                                problem.severity(),
                                problem.code(),
                                origin.label() + ": " + problem.message(),
                                problem.place(),
                                List.of()))
                        .orElse(problem));
    }

    /** @param line counted from 1 */
    boolean isSetting(int line) {
        return lines.get(line - 1).contains("=");
    }

    /** @param line counted from 1 */
    Optional<Origin> origin(int line) {
        return Optional.ofNullable(origins.get(line));
    }
}
