package org.sunvane.ui.editor.document;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;

/** Joins the language's paths to the workspace's files and to the buffers of open editors. */
public final class WorkspaceStudies {
    private WorkspaceStudies() {}

    public static boolean isStudy(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(".study");
    }

    /** Every study in the open projects. */
    public static List<Path> all() throws CoreException {
        List<Path> found = new ArrayList<>();
        ResourcesPlugin.getWorkspace()
                .getRoot()
                .accept(
                        proxy -> {
                            if (proxy.getType() == IResource.FILE && isStudy(proxy.getName())) {
                                path(proxy.requestResource()).ifPresent(found::add);
                            }
                            return true;
                        },
                        IResource.NONE);
        return found.stream().distinct().toList();
    }

    /** Empty for a resource that is not on the local file system. */
    public static Optional<Path> path(IResource resource) {
        return path(resource.getLocationURI());
    }

    public static Optional<Path> path(IFileBuffer buffer) {
        return Optional.ofNullable(buffer.getFileStore()).flatMap(store -> path(store.toURI()));
    }

    private static Optional<Path> path(URI location) {
        return Optional.ofNullable(location)
                .filter(uri -> "file".equals(uri.getScheme()))
                .map(uri -> new File(uri).toPath().normalize());
    }

    /** The workspace's files at a path: none if it lies outside, and several if it is linked or projects nest. */
    public static List<IFile> resources(Path file) {
        return Stream.of(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri()))
                .filter(IFile::exists)
                .toList();
    }

    /** The buffers of the studies that are open, in the workspace or outside it. */
    public static List<ITextFileBuffer> buffers() {
        ITextFileBufferManager manager = FileBuffers.getTextFileBufferManager();
        return Stream.concat(Stream.of(manager.getFileBuffers()), Stream.of(manager.getFileStoreFileBuffers()))
                .filter(buffer ->
                        path(buffer).filter(file -> isStudy(file.toString())).isPresent())
                .filter(ITextFileBuffer.class::isInstance)
                .map(ITextFileBuffer.class::cast)
                .toList();
    }

    /** Every study in the open projects, and those that are open from outside the workspace. */
    public static List<Path> known() throws CoreException {
        return Stream.concat(all().stream(), buffers().stream().flatMap(buffer -> path(buffer).stream()))
                .distinct()
                .toList();
    }

    public static Optional<ITextFileBuffer> buffer(Path file) {
        return buffers().stream()
                .filter(buffer -> path(buffer).equals(Optional.of(file)))
                .findFirst();
    }

    /** What an editor shows of a file, saved or not. */
    public static Optional<String> openText(Path file) {
        return buffer(file).map(buffer -> buffer.getDocument().get());
    }
}
