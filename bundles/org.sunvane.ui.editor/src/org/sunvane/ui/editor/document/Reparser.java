package org.sunvane.ui.editor.document;

import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.widgets.Display;

/**
 * Follows a viewer's study. After each pause in typing it derives something from the text in the background, and
 * hands that to the UI thread unless the text has changed meanwhile.
 */
public final class Reparser<T> implements IDocumentListener, ITextInputListener {
    private static final long PAUSE_MILLISECONDS = 300;

    private final ITextViewer viewer;
    private final Display display;
    private final Function<String, T> derive;
    private final Consumer<T> show;
    private final Job job = Job.createSystem("Reading a study", this::reparse);
    private volatile IDocument document;

    private Reparser(ITextViewer viewer, Function<String, T> derive, Consumer<T> show) {
        this.viewer = viewer;
        this.display = viewer.getTextWidget().getDisplay();
        this.derive = derive;
        this.show = show;
    }

    public static <T> Reparser<T> follow(ITextViewer viewer, Function<String, T> derive, Consumer<T> show) {
        Reparser<T> reparser = new Reparser<>(viewer, derive, show);
        viewer.addTextInputListener(reparser);
        reparser.inputDocumentChanged(null, viewer.getDocument());
        return reparser;
    }

    public void dispose() {
        viewer.removeTextInputListener(this);
        inputDocumentChanged(document, null);
    }

    private IStatus reparse(IProgressMonitor monitor) {
        StudyDocument.of(document).ifPresent(source -> {
            String text = source.document().get();
            T derived = derive.apply(text);
            if (!monitor.isCanceled() && !display.isDisposed()) {
                display.asyncExec(() -> {
                    if (source.document() == document && document.get().equals(text)) {
                        show.accept(derived);
                    }
                });
            }
        });
        return Status.OK_STATUS;
    }

    @Override
    public void inputDocumentChanged(IDocument before, IDocument after) {
        job.cancel();
        if (document != null) {
            document.removeDocumentListener(this);
        }
        document = after;
        if (after != null) {
            after.addDocumentListener(this);
            job.schedule();
        }
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        job.schedule(PAUSE_MILLISECONDS);
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
        job.cancel();
    }

    @Override
    public void inputDocumentAboutToBeChanged(IDocument before, IDocument after) {
        // All is done once it has changed.
    }
}
