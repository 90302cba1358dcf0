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
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.ui.editor.document.WorkspaceStudies;

/** Shows the problems of a study in the workspace as markers. */
final class Markers {
    static final String TYPE = "org.sunvane.ui.editor.problem";
    static final String CODE = "code";
    static final String FIXABLE = "fixable";

    /** A marker's attribute may not pass 65,535 bytes, and a message may quote a value of any length. */
    private static final int MAX_MESSAGE_LENGTH = 4000;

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

    static String message(Problem problem) {
        String message = problem.message();
        return message.length() > MAX_MESSAGE_LENGTH ? message.substring(0, MAX_MESSAGE_LENGTH) + "…" : message;
    }

    private static void create(IFile file, Finding finding) throws CoreException {
        Problem problem = finding.problem();
        Place place = problem.place();
        int severity = switch (problem.severity()) {
            case ERROR -> IMarker.SEVERITY_ERROR;
            case WARNING -> IMarker.SEVERITY_WARNING;
            case INFO -> IMarker.SEVERITY_INFO;
        };
        // In one step, so that no reader finds half a marker. The platform takes -1 for no position.
        file.createMarker(
                TYPE,
                Map.of(
                        IMarker.SEVERITY,
                        severity,
                        IMarker.MESSAGE,
                        message(problem),
                        IMarker.LINE_NUMBER,
                        Math.max(1, place.line()),
                        IMarker.CHAR_START,
                        place.offset(),
                        IMarker.CHAR_END,
                        place.offset() < 0 ? -1 : place.offset() + place.length(),
                        CODE,
                        problem.code(),
                        FIXABLE,
                        finding.fixable()));
    }
}
