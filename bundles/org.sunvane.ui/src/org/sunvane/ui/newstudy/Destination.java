package org.sunvane.ui.newstudy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.sunvane.ui.workbench.WorkspaceFiles;

/**
 * Where a new study goes, and how it names its data files there.
 *
 * @param study a file of a project, neither of which need exist
 * @param copied which files of another project or outside the workspace are to be copied in
 */
record Destination(IFile study, Predicate<Path> copied) {
    private static final String DATA = "data";

    Path location() {
        return projectFolder().resolve(study.getProjectRelativePath().toPath());
    }

    /**
     * Where each file will lie. A copy goes into the folder data beside the study, under a name that no other content
     * has there.
     */
    Map<Path, Path> places(List<Path> files) {
        Map<Path, Path> places = new LinkedHashMap<>();
        for (Path file : files) {
            Path place = file.startsWith(projectFolder()) || !copied.test(file)
                    ? file
                    : IntStream.iterate(1, number -> number + 1)
                            .mapToObj(number -> location().resolveSibling(DATA).resolve(numbered(file, number)))
                            .filter(copy -> !places.containsValue(copy) && (!Files.exists(copy) || isSame(file, copy)))
                            .findFirst()
                            .orElseThrow();
            places.put(file, place);
        }
        return places;
    }

    /** Copies the files and writes the study, into a project that exists. It overwrites nothing. */
    void write(String text, List<Path> files) throws IOException {
        for (Map.Entry<Path, Path> copy : places(files).entrySet()) {
            if (!Files.exists(copy.getValue())) {
                Files.createDirectories(copy.getValue().getParent());
                Files.copy(copy.getKey(), copy.getValue());
            }
        }
        Files.createDirectories(location().getParent());
        Files.writeString(location(), text, StandardOpenOption.CREATE_NEW);
        WorkspaceFiles.refresh(projectFolder());
    }

    private Path projectFolder() {
        IProject project = study.getProject();
        return WorkspaceFiles.location(project)
                .orElseGet(() -> WorkspaceFiles.root().getLocation().toPath().resolve(project.getName()));
    }

    private static String numbered(Path file, int number) {
        String name = file.getFileName().toString();
        return number == 1 ? name : name.replaceFirst("(?=\\.[^.]*$|$)", "-" + number);
    }

    private static boolean isSame(Path file, Path other) {
        try {
            return Files.size(file) == Files.size(other) && Files.mismatch(file, other) < 0;
        } catch (IOException e) {
            return false;
        }
    }
}
