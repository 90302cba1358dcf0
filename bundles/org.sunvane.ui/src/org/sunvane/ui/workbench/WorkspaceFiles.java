package org.sunvane.ui.workbench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;

/** Translates between the engine's paths and the workspace's resources. */
public final class WorkspaceFiles {
    public static final String STUDY_EXTENSION = "study";

    private WorkspaceFiles() {}

    public static IWorkspaceRoot root() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    /** The file of an open project that lies at a path. The workspace may not have noticed it yet. */
    public static Optional<IFile> at(Path path) {
        return Arrays.stream(root().findFilesForLocationURI(path.normalize().toUri()))
                .filter(file -> file.getProject().isOpen())
                .min(Comparator.comparingInt(file -> file.getFullPath().segmentCount()));
    }

    /** Where a resource lies on disk; empty for one on another file system. */
    public static Optional<Path> location(IResource resource) {
        return Optional.ofNullable(resource.getLocation()).map(IPath::toPath);
    }

    /** Lets the workspace see what was written into a folder. Not for the UI thread, since it may have to wait. */
    public static void refresh(Path folder) {
        refresh(root().findContainersForLocationURI(folder.toUri()));
    }

    /** The same for one file. */
    public static void refreshFile(Path file) {
        refresh(root().findFilesForLocationURI(file.toUri()));
    }

    private static void refresh(IResource[] resources) {
        for (IResource resource : resources) {
            try {
                resource.refreshLocal(IResource.DEPTH_INFINITE, null);
            } catch (CoreException e) {
                Failures.log("Refreshing " + resource.getFullPath() + " failed", e);
            }
        }
    }

    /** A title as a file's name: its words in lower case, with hyphens between them. */
    public static String fileName(String title) {
        return title.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}_]+", "-")
                .replaceAll("^-|-$", "");
    }

    /** In any case of letters, as the editor's content type has it. */
    public static boolean isStudy(String nameOrPath) {
        return nameOrPath.toLowerCase(Locale.ROOT).endsWith("." + STUDY_EXTENSION);
    }

    public static boolean isStudy(Path file) {
        return isStudy(file.toString());
    }

    /** A file's name without its last extension. */
    public static String stem(Path file) {
        return IPath.fromPath(file).removeFileExtension().lastSegment();
    }
}
