package org.sunvane.ui.editor.problems;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.language.ide.OpenStudy;
import org.sunvane.language.ide.assist.QuickFixes;
import org.sunvane.ui.editor.document.WorkspaceStudies;

/**
 * Validates a study in the background when it, or a file that it names, changes on disk or in an editor. Nothing is
 * solved, and of the data only the names in a library are read.
 */
public final class Validation {
    private static final long PAUSE_MILLISECONDS = 300;
    private static final int CONTENT_CHANGES =
            IResourceDelta.CONTENT | IResourceDelta.REPLACED | IResourceDelta.ENCODING;

    private final Set<Path> changed = ConcurrentHashMap.newKeySet();
    /** The files that each study names, there or not. For the job's thread, as is the next field. */
    private final Map<Path, Set<Path>> dependencies = new HashMap<>();

    private final Set<Path> pending = new LinkedHashSet<>();
    private final IResourceChangeListener resources = this::resourcesChanged;
    private final BufferWatcher buffers = new BufferWatcher(this::changed);
    private final Job job = Job.createSystem("Validating studies", this::run);
    private volatile boolean projectsChanged = true;

    public void start() {
        ResourcesPlugin.getWorkspace().addResourceChangeListener(resources, IResourceChangeEvent.POST_CHANGE);
        FileBuffers.getTextFileBufferManager().addFileBufferListener(buffers);
        WorkspaceStudies.buffers().forEach(buffers::bufferCreated);
        job.setPriority(Job.BUILD);
        job.schedule(PAUSE_MILLISECONDS);
    }

    public void stop() throws InterruptedException {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(resources);
        FileBuffers.getTextFileBufferManager().removeFileBufferListener(buffers);
        WorkspaceStudies.buffers().forEach(buffers::bufferDisposed);
        job.cancel();
        job.join();
    }

    private void changed(Path file) {
        changed.add(file);
        restart();
    }

    private void restart() {
        job.cancel();
        job.schedule(PAUSE_MILLISECONDS);
    }

    private void resourcesChanged(IResourceChangeEvent event) {
        if (visit(event.getDelta())) {
            restart();
        }
    }

    /** @return whether anything but markers changed */
    private boolean visit(IResourceDelta delta) {
        IResource resource = delta.getResource();
        boolean addedOrRemoved = delta.getKind() != IResourceDelta.CHANGED;
        if (resource.getType() == IResource.PROJECT
                && (addedOrRemoved || (delta.getFlags() & IResourceDelta.OPEN) != 0)) {
            // The files of a deleted project have no location any more.
            projectsChanged = true;
            return true;
        }
        boolean matters = addedOrRemoved || (delta.getFlags() & CONTENT_CHANGES) != 0;
        if (matters) {
            WorkspaceStudies.path(resource).ifPresent(changed::add);
        }
        for (IResourceDelta child : delta.getAffectedChildren()) {
            matters |= visit(child);
        }
        return matters;
    }

    private IStatus run(IProgressMonitor monitor) {
        try {
            collect();
        } catch (CoreException e) {
            return e.getStatus();
        }
        while (!pending.isEmpty() && !monitor.isCanceled()) {
            Path file = pending.iterator().next();
            pending.remove(file);
            try {
                validate(file);
            } catch (CoreException | RuntimeException e) {
                // One study's trouble must not leave the others unchecked.
                ILog.get().error("Could not validate " + file, e);
            }
        }
        return Status.OK_STATUS;
    }

    private void collect() throws CoreException {
        if (projectsChanged) {
            projectsChanged = false;
            pending.addAll(dependencies.keySet());
            pending.addAll(WorkspaceStudies.all());
        }
        for (Path file : List.copyOf(changed)) {
            changed.remove(file);
            if (WorkspaceStudies.isStudy(file.toString())) {
                pending.add(file);
            }
            dependencies.forEach((study, named) -> {
                if (named.contains(file)) {
                    pending.add(study);
                }
            });
        }
    }

    private void validate(Path file) throws CoreException {
        dependencies.remove(file);
        if (WorkspaceStudies.resources(file).isEmpty()
                && WorkspaceStudies.buffer(file).isEmpty()) {
            return;
        }
        List<Finding> findings;
        try {
            OpenStudy study = OpenStudy.read(file, WorkspaceStudies::openText);
            findings = study.problems().stream()
                    .map(problem ->
                            new Finding(problem, !QuickFixes.of(study, problem).isEmpty()))
                    .toList();
            dependencies.put(file, study.dependencies());
        } catch (ProblemException e) {
            findings = e.problems().stream()
                    .map(problem -> new Finding(problem, false))
                    .toList();
        }
        // Places found in a text that has since changed would be wrong, and the next round is on its way.
        if (!changed.contains(file)) {
            Markers.replace(file, findings);
            ProblemAnnotation.replace(file, findings);
        }
    }
}
