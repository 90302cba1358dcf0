package org.sunvane.ui.editor.problems;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.sunvane.language.ide.OpenStudy;
import org.sunvane.language.ide.assist.QuickFix;
import org.sunvane.language.ide.assist.QuickFixes;
import org.sunvane.ui.editor.document.Editors;
import org.sunvane.ui.editor.document.Edits;
import org.sunvane.ui.editor.document.WorkspaceStudies;
import org.sunvane.ui.editor.services.ProblemMarkers;

/**
 * Quick fixes for markers, in the editor and in the Problems view. A marker may be older than the text, so a fix is
 * worked out afresh when it is offered and again when it is applied.
 */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
    /** What a marker said. Validation replaces markers all the time, so the marker itself is not kept. */
    private record MarkerSnapshot(IFile file, String message, int offset) {
        List<QuickFix> fixes(OpenStudy study) {
            return study.problems().stream()
                    .filter(problem -> ProblemMarkers.message(problem).equals(message))
                    .min(Comparator.comparingInt(
                            problem -> Math.abs(problem.place().offset() - offset)))
                    .map(problem -> QuickFixes.of(study, problem))
                    .orElse(List.of());
        }
    }

    private record Resolution(MarkerSnapshot snapshot, String label) implements IMarkerResolution {
        @Override
        public String getLabel() {
            return label;
        }

        @Override
        public void run(IMarker marker) {
            try {
                IEditorPart part = IDE.openEditor(
                        PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), snapshot.file());
                Optional.ofNullable(Adapters.adapt(part, ITextEditor.class)).ifPresent(this::apply);
            } catch (PartInitException e) {
                StatusManager.getManager()
                        .handle(Status.error("Could not open " + snapshot.file().getName(), e), StatusManager.SHOW);
            }
        }

        private void apply(ITextEditor editor) {
            Editors.writable(editor)
                    .ifPresent(source -> snapshot.fixes(source.parse()).stream()
                            .filter(fix -> fix.label().equals(label))
                            .map(QuickFix::edit)
                            .findFirst()
                            .ifPresentOrElse(
                                    edit -> {
                                        Edits.apply(List.of(edit), source.document());
                                        editor.selectAndReveal(
                                                edit.range().offset()
                                                        + edit.replacement().length(),
                                                0);
                                    },
                                    () -> Editors.refuse(
                                            editor, "The text has changed, and this fix no longer applies.")));
        }
    }

    @Override
    public boolean hasResolutions(IMarker marker) {
        return marker.getAttribute(Markers.FIXABLE, false);
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        if (!hasResolutions(marker) || !(marker.getResource() instanceof IFile file)) {
            return new IMarkerResolution[0];
        }
        MarkerSnapshot snapshot = new MarkerSnapshot(
                file, marker.getAttribute(IMarker.MESSAGE, ""), marker.getAttribute(IMarker.CHAR_START, 0));
        return WorkspaceStudies.path(file)
                .flatMap(path -> OpenStudy.readable(path, WorkspaceStudies::openText))
                .stream()
                .flatMap(study -> snapshot.fixes(study).stream())
                .map(fix -> new Resolution(snapshot, fix.label()))
                .toArray(IMarkerResolution[]::new);
    }
}
