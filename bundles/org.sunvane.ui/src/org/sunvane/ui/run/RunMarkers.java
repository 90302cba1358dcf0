package org.sunvane.ui.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.ide.IDE;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.ui.editor.services.ProblemMarkers;
import org.sunvane.ui.workbench.Ids;
import org.sunvane.ui.workbench.Places;
import org.sunvane.ui.workbench.WorkspaceFiles;

/**
 * Records a run in the workspace: its problems become markers on the lines of the data files and of the study. They
 * last until the study is run again, changed or deleted.
 */
public final class RunMarkers {
    /** The marker attribute that names the study whose run made it. */
    private static final String STUDY = "study";

    private RunMarkers() {}

    /** Removes the markers that a change of the workspace has made stale or needless. */
    public static void removeOutdated(IResourceChangeEvent event) {
        visit(event.getDelta());
    }

    private static void visit(IResourceDelta delta) {
        if (delta.getResource() instanceof IFile file && WorkspaceFiles.isStudy(file.getName())) {
            if (delta.getKind() == IResourceDelta.REMOVED || (delta.getFlags() & IResourceDelta.CONTENT) != 0) {
                schedule(monitor -> remove(file.getFullPath().toString()));
            } else if ((delta.getFlags() & IResourceDelta.MARKERS) != 0) {
                schedule(monitor -> removeDuplicates(file));
            }
        }
        Arrays.stream(delta.getAffectedChildren()).forEach(RunMarkers::visit);
    }

    static void record(RunRequest request, RunEnding outcome) {
        schedule(monitor -> {
            Path study = request.study();
            remove(name(study));
            for (Problem problem : outcome.problems()) {
                mark(problem.orAt(Place.of(study)), study, monitor);
            }
        });
    }

    /** A study's path in the workspace, which outlasts the file, or else its path on disk. */
    private static String name(Path study) {
        return WorkspaceFiles.at(study)
                .map(file -> file.getFullPath().toString())
                .orElse(study.toString());
    }

    /** Removes the markers of a study's run, and those that other runs left in it. */
    private static void remove(String study) throws CoreException {
        for (IMarker marker : WorkspaceFiles.root().findMarkers(Ids.MARKER_TYPE, false, IResource.DEPTH_INFINITE)) {
            if (study.equals(marker.getAttribute(STUDY, ""))
                    || study.equals(marker.getResource().getFullPath().toString())) {
                delete(marker);
            }
        }
    }

    /** Leaves a problem to the editor's check of the study, whichever of the two reported it first. */
    private static void removeDuplicates(IFile study) throws CoreException {
        if (!study.exists()) {
            return;
        }
        List<IMarker> ours = List.of(study.findMarkers(Ids.MARKER_TYPE, false, IResource.DEPTH_ZERO));
        List<IMarker> others = Arrays.stream(study.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
                .filter(marker -> !ours.contains(marker))
                .toList();
        for (IMarker marker : ours) {
            if (others.stream().anyMatch(other -> isDuplicate(marker, other))) {
                delete(marker);
            }
        }
    }

    private static void delete(IMarker marker) throws CoreException {
        RunFixes.forget(marker);
        marker.delete();
    }

    private static boolean isDuplicate(IMarker one, IMarker other) {
        return one.getAttribute(IMarker.LINE_NUMBER, 0) == other.getAttribute(IMarker.LINE_NUMBER, 0)
                && one.getAttribute(IMarker.MESSAGE, "").equals(other.getAttribute(IMarker.MESSAGE, ""));
    }

    /** A problem in a file outside the workspace is put on the study, and names its place in its message. */
    private static void mark(Problem problem, Path study, IProgressMonitor monitor) throws CoreException {
        Place place = problem.place();
        Optional<IFile> own = existing(place.file(), monitor);
        Optional<IFile> target = own.isPresent() ? own : existing(study, monitor);
        if (target.isEmpty()) {
            return;
        }
        Problem shown = own.isPresent()
                ? problem
                : new Problem(
                        problem.severity(),
                        problem.code(),
                        place.describe(study.getParent()) + ": " + problem.message(),
                        Place.of(study),
                        List.of());
        Map<String, Object> attributes = ProblemMarkers.attributes(shown);
        attributes.put(STUDY, name(study));
        Places.editorFor(shown.place().file()).ifPresent(editor -> attributes.put(IDE.EDITOR_ID_ATTR, editor));
        RunFixes.offer(target.get().createMarker(Ids.MARKER_TYPE, attributes), problem);
    }

    /** The workspace's file at a path, even if it was put there from outside a moment ago. */
    private static Optional<IFile> existing(Path path, IProgressMonitor monitor) throws CoreException {
        Optional<IFile> file = Files.isRegularFile(path) ? WorkspaceFiles.at(path) : Optional.empty();
        if (file.isPresent() && !file.get().exists()) {
            file.get().refreshLocal(IResource.DEPTH_ZERO, monitor);
        }
        return file.filter(IFile::exists);
    }

    /** The common rule keeps these jobs in the order in which they were asked for. */
    private static void schedule(ICoreRunnable work) {
        WorkspaceJob job = new WorkspaceJob("Recording a run") {
            @Override
            public IStatus runInWorkspace(IProgressMonitor monitor) throws CoreException {
                work.run(null);
                return Status.OK_STATUS;
            }

            @Override
            public boolean belongsTo(Object family) {
                return family == RunJob.FAMILY;
            }
        };
        job.setRule(WorkspaceFiles.root());
        job.setSystem(true);
        job.schedule();
    }
}
