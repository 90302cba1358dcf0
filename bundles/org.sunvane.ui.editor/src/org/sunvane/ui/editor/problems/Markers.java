package org.sunvane.ui.editor.problems;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.sunvane.ui.editor.document.WorkspaceStudies;
import org.sunvane.ui.editor.services.ProblemMarkers;

/** Shows the problems of a study in the workspace as markers. */
final class Markers {
    static final String TYPE = "org.sunvane.ui.editor.problem";

    static final String FIXABLE = "fixable";

    private Markers() {}

    static void replace(Path study, List<Finding> findings) throws CoreException {
        for (IFile file : WorkspaceStudies.resources(study)) {
            ICoreRunnable update = monitor -> {
                file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
                for (Finding finding : findings) {
                    create(file, finding);
                }
            };
            try {
                file.getWorkspace().run(update, null, IWorkspace.AVOID_UPDATE, null);
            } catch (CoreException e) {
                // With no rule held, so that typing never waits for a build, the file may be deleted meanwhile.
                if (file.exists()) {
                    throw e;
                }
            }
        }
    }

    private static void create(IFile file, Finding finding) throws CoreException {
        Map<String, Object> attributes = ProblemMarkers.attributes(finding.problem());
        attributes.putIfAbsent(IMarker.LINE_NUMBER, 1);
        attributes.put(FIXABLE, finding.fixable());
        file.createMarker(TYPE, attributes);
    }
}
