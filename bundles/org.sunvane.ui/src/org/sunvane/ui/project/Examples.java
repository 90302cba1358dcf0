package org.sunvane.ui.project;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.sunvane.ui.workbench.WorkspaceFiles;

/** The repository's examples, which the build copies into this bundle. */
final class Examples {
    private static final String FOLDER = "examples/";

    /** The example that goes through every kind of analysis, and so the one to meet first. */
    private static final String FIRST = "island-cabin.study";

    private static final Pattern TITLE = Pattern.compile("^title\\s+([\"'])(.*?)\\1", Pattern.MULTILINE);

    /** A study at the top of the folder. */
    record Example(String file, String title) {}

    private Examples() {}

    /** The introductory one first, then the others by name. */
    static List<Example> studies() {
        return files(FOLDER).stream()
                .filter(file -> !file.contains("/") && WorkspaceFiles.isStudy(file))
                .sorted(Comparator.comparing((String file) -> !file.equals(FIRST))
                        .thenComparing(Comparator.naturalOrder()))
                .map(file -> new Example(file, title(file)))
                .toList();
    }

    /** Copies the files that a project lacks. One that it has is the user's, and stays as it is. */
    static void copyTo(IProject project) throws CoreException {
        for (String path : files(FOLDER)) {
            IFile file = project.getFile(path);
            if (!file.exists()) {
                create(file.getParent());
                try (InputStream content = open(path)) {
                    file.create(content, false, null);
                } catch (IOException e) {
                    throw new CoreException(Status.error("The example " + path + " cannot be read.", e));
                }
            }
        }
    }

    /** The files below a folder of the bundle, relative to the examples' own. */
    private static List<String> files(String folder) {
        Enumeration<String> entries = bundle().getEntryPaths(folder);
        return entries == null
                ? List.of()
                : Collections.list(entries).stream()
                        .flatMap(entry -> entry.endsWith("/")
                                ? files(entry).stream()
                                : Stream.of(entry.substring(FOLDER.length())))
                        .toList();
    }

    private static String title(String file) {
        try (InputStream content = open(file)) {
            Matcher title = TITLE.matcher(new String(content.readAllBytes(), StandardCharsets.UTF_8));
            return title.find() ? title.group(2) : file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static InputStream open(String path) throws IOException {
        return bundle().getEntry(FOLDER + path).openStream();
    }

    private static void create(IContainer container) throws CoreException {
        if (container instanceof IFolder folder && !folder.exists()) {
            create(folder.getParent());
            folder.create(false, true, null);
        }
    }

    private static Bundle bundle() {
        return FrameworkUtil.getBundle(Examples.class);
    }
}
