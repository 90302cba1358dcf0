package org.sunvane.ui.newstudy;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.run.Cancelled;
import org.sunvane.core.run.Progress;
import org.sunvane.ui.widgets.Controls;
import org.sunvane.ui.workbench.Failures;
import org.sunvane.ui.workbench.HelpContext;

/** A page of the New Study wizard. Its answers are checked by the language, in the study that they would give. */
abstract class StudyPage extends WizardPage {
    /** In characters. */
    private static final int WIDTH = 124;

    /** Work that the user waits for, off the UI thread. */
    interface Work<T> {
        T run(Progress progress) throws IOException;
    }

    StudyPage(String title, String description) {
        super(title);
        setTitle(title);
        setDescription(description);
        setPageComplete(false);
    }

    /** Fills a grid of one column. */
    abstract void createContent(Composite page);

    /** What the user has yet to give; empty if nothing. */
    abstract Optional<String> missing();

    /** What is wrong with the answers, other than what the language finds. */
    Optional<String> error() {
        return Optional.empty();
    }

    @Override
    public final void createControl(Composite parent) {
        initializeDialogUnits(parent);
        Composite frame = Controls.column(parent);
        Composite page = new Composite(frame, SWT.NONE);
        GridLayoutFactory.swtDefaults().applyTo(page);
        // Without a width to wrap at, each text would ask for a line for each word.
        Controls.filling().hint(convertWidthInCharsToPixels(WIDTH), SWT.DEFAULT).applyTo(page);
        setControl(frame);
        HelpContext.NEW_STUDY.applyTo(page);
        createContent(page);
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            validate();
            getControl().setFocus();
        }
    }

    final StudyPages pages() {
        return ((NewStudyWizard) getWizard()).pages();
    }

    /** Empty if it was cancelled or failed. The page then says why, and stays open. */
    final <T> Optional<T> perform(String task, Work<T> work) {
        AtomicReference<T> result = new AtomicReference<>();
        try {
            getContainer().run(true, true, monitor -> {
                monitor.beginTask(task, IProgressMonitor.UNKNOWN);
                try {
                    result.set(work.run(monitor::isCanceled));
                } catch (IOException e) {
                    throw new InvocationTargetException(e);
                }
            });
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof ProblemException refusal) {
                setErrorMessage(refusal.problem().message());
            } else if (e.getCause() instanceof IOException failure) {
                setErrorMessage(task + " failed (" + failure + "). Check that the folder is writable and has room.");
            } else if (!(e.getCause() instanceof Cancelled)) {
                setErrorMessage(Failures.bug(task, e.getCause()));
            }
        } catch (InterruptedException e) {
            return Optional.empty();
        }
        return Optional.ofNullable(result.get());
    }

    /** A part with nothing typed in yet is asked for, and not called an error. */
    final void validate() {
        if (getControl() == null || getContainer().getCurrentPage() != this) {
            return;
        }
        Optional<String> missing = missing();
        Optional<Problem> problem = pages().problemOn(this, missing.isEmpty());
        Optional<String> error =
                error().or(() -> problem.filter(Problem::isError).map(Problem::message));
        setErrorMessage(error.orElse(null));
        if (problem.isPresent() && missing.isEmpty()) {
            setMessage(problem.get().message(), WARNING);
        } else {
            setMessage(missing.orElse(null), NONE);
        }
        setPageComplete(missing.isEmpty() && error.isEmpty());
    }
}
