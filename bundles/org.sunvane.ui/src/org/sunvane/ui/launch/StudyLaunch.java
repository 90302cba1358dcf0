package org.sunvane.ui.launch;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.sunvane.core.run.Workers;
import org.sunvane.report.Reports;
import org.sunvane.ui.run.RunRequest;
import org.sunvane.ui.workbench.WorkspaceFiles;

/**
 * A launch configuration's attributes: the arguments of {@code sunvane run}. None of them changes a result.
 *
 * @param study a path in the workspace, or else an absolute one in the file system
 * @param only the one analysis to run, or empty for all
 * @param folder for the results, relative to the study; empty for the usual one
 * @param threads 0 for one on each core
 */
public record StudyLaunch(String study, String only, String folder, int threads) {
    // Users keep these names in their .launch files.
    private static final String STUDY = "org.sunvane.launch.study";
    private static final String ONLY = "org.sunvane.launch.analysis";
    private static final String FOLDER = "org.sunvane.launch.resultsFolder";
    private static final String THREADS = "org.sunvane.launch.threads";

    public static StudyLaunch of(String study, String only) {
        return new StudyLaunch(study, only, "", 0);
    }

    public static StudyLaunch of(IFile study) {
        return of(study.getFullPath().toString(), "");
    }

    static StudyLaunch read(ILaunchConfiguration configuration) throws CoreException {
        return new StudyLaunch(
                configuration.getAttribute(STUDY, ""),
                configuration.getAttribute(ONLY, ""),
                configuration.getAttribute(FOLDER, ""),
                configuration.getAttribute(THREADS, 0));
    }

    void write(ILaunchConfigurationWorkingCopy configuration) {
        configuration.setAttribute(STUDY, study);
        configuration.setAttribute(ONLY, only);
        configuration.setAttribute(FOLDER, folder);
        configuration.setAttribute(THREADS, threads);
        configuration.setMappedResources(
                resource().map(file -> new IResource[] {file}).orElse(null));
    }

    Optional<IFile> resource() {
        return WorkspaceFiles.root().findMember(study) instanceof IFile file ? Optional.of(file) : Optional.empty();
    }

    /** Why this cannot be launched, if it cannot. */
    Optional<String> error() {
        if (study.isEmpty()) {
            return Optional.of("Choose the study to run.");
        }
        if (threads < 0) {
            return Optional.of("The number of threads is " + threads + ". Give 1 or more, or 0 for one on each core.");
        }
        try {
            Path.of(folder);
            return location().isPresent()
                    ? Optional.empty()
                    : Optional.of("There is no study " + study + ". Choose one in Run > Run Configurations.");
        } catch (InvalidPathException e) {
            return Optional.of("'" + e.getInput() + "' is not a path on this system: " + e.getReason() + ".");
        }
    }

    /** For a launch with no {@link #error}. */
    RunRequest request() {
        Path file = location().orElseThrow();
        return new RunRequest(
                file,
                Optional.of(only).filter(name -> !name.isEmpty()),
                folder.isEmpty()
                        ? Reports.defaultFolder(file)
                        : file.resolveSibling(folder).normalize(),
                threads == 0 ? Workers.allCores() : new Workers(threads));
    }

    /** A name for a configuration: {@code cabin} or {@code cabin - plant}. */
    String name() {
        String stem = IPath.fromOSString(study).removeFileExtension().lastSegment();
        return only.isEmpty() ? stem : stem + " - " + only;
    }

    private Optional<Path> location() {
        return resource()
                .flatMap(WorkspaceFiles::location)
                .or(() -> Optional.of(Path.of(study)).filter(Path::isAbsolute))
                .filter(Files::isRegularFile);
    }
}
