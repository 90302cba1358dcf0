package org.sunvane.ui.editor.navigate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.sunvane.language.ide.OpenStudy;
import org.sunvane.language.ide.navigate.Usage;
import org.sunvane.language.ide.navigate.Usages;
import org.sunvane.ui.editor.document.StudyDocument;

/** Shades the uses of the block whose name is at the caret. The editor's own would shade any word that reads the same. */
public final class Occurrences implements IReconciler {
    private static final String EDITOR = "org.eclipse.ui.genericeditor";

    /** The editor's own annotation and tool bar switch. */
    private static final String ANNOTATION_TYPE = EDITOR + ".text";

    private static final String SWITCH = EDITOR + ".togglehighlight";

    private final Job job = Job.createSystem("Finding a block's uses", this::find);
    private final ISelectionChangedListener listener = event -> {
        if (event.getSelection() instanceof ITextSelection selection) {
            moved(selection.getOffset());
        }
    };
    private volatile SourceViewer viewer;
    private volatile int caret;

    /** For the job's thread. */
    private Annotation[] annotations = {};

    @Override
    public void install(ITextViewer installed) {
        if (installed instanceof SourceViewer source) {
            viewer = source;
            source.addPostSelectionChangedListener(listener);
        }
    }

    @Override
    public void uninstall() {
        if (viewer != null) {
            viewer.removePostSelectionChangedListener(listener);
        }
        job.cancel();
    }

    @Override
    public IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }

    private void moved(int offset) {
        caret = offset;
        job.cancel();
        job.schedule();
    }

    private IStatus find(IProgressMonitor monitor) {
        boolean wanted = Platform.getPreferencesService().getBoolean(EDITOR, SWITCH, true, null);
        Map<Annotation, Position> fresh = new HashMap<>();
        Optional<StudyDocument> source = StudyDocument.of(viewer.getDocument()).filter(any -> wanted);
        if (source.isPresent()) {
            OpenStudy study = source.get().parse();
            for (Usage usage : Usages.at(study, caret)
                    .map(here -> Usages.of(here.block(), study))
                    .orElse(List.of())) {
                fresh.put(
                        new Annotation(ANNOTATION_TYPE, false, null),
                        new Position(usage.range().offset(), usage.range().length()));
            }
            if (!study.text().equals(source.get().document().get())) {
                return Status.CANCEL_STATUS;
            }
        }
        if (!monitor.isCanceled() && viewer.getAnnotationModel() instanceof IAnnotationModelExtension model) {
            model.replaceAnnotations(annotations, fresh);
            annotations = fresh.keySet().toArray(Annotation[]::new);
        }
        return Status.OK_STATUS;
    }
}
