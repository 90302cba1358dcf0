package org.sunvane.ui.results;

import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.ui.run.Outcome;
import org.sunvane.ui.run.Run;
import org.sunvane.ui.run.Runs;

/** The top of the Results view: how the latest run is going, and whose results are below. */
final class StatusBanner {
    private static final int TICKS = 1000;
    private static final int REFRESH_MILLIS = 200;

    private final Label heading;
    private final Label status;
    private final ProgressBar bar;
    private final Link report;
    private final Runnable tick = this::refresh;

    StatusBanner(Composite parent, Runnable openReport) {
        Composite frame = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(8, 6).spacing(0, 3).applyTo(frame);
        heading = new Label(frame, SWT.WRAP);
        heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        status = new Label(frame, SWT.WRAP);
        bar = new ProgressBar(frame, SWT.SMOOTH);
        bar.setMaximum(TICKS);
        report = new Link(frame, SWT.NONE);
        report.setText("<a>Open the report</a>");
        report.addListener(SWT.Selection, event -> openReport.run());
        for (Control control : new Control[] {frame, heading, status, bar, report}) {
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(1, SWT.DEFAULT)
                    .applyTo(control);
        }
    }

    /** Shows the present state, and goes on doing so while a run lasts. */
    void refresh() {
        if (heading.isDisposed()) {
            return;
        }
        Optional<Run> latest = Runs.INSTANCE.latest();
        Optional<Run> running = latest.filter(Run::isRunning);
        latest.ifPresent(this::describe);
        running.ifPresent(run -> {
            bar.setSelection((int) (run.fraction() * TICKS));
            heading.getDisplay().timerExec(REFRESH_MILLIS, tick);
        });
        setShown(bar, running.isPresent());
        setShown(
                report,
                latest.flatMap(Run::outcome)
                        .filter(outcome -> outcome instanceof Outcome.Finished finished
                                && finished.report().isPresent())
                        .isPresent());
    }

    private void describe(Run run) {
        String label = run.request().label();
        Optional<Outcome> outcome = run.outcome();
        if (outcome.isEmpty()) {
            set("Running " + label, run.isCancelled() ? "cancelling" : run.task());
        } else if (outcome.get() instanceof Outcome.Finished finished) {
            String only = run.request()
                    .only()
                    .map(name -> "Only " + name + " was run, with what it uses. ")
                    .orElse("");
            set(
                    finished.result().title(),
                    only + (finished.report().isEmpty() ? "The results could not be saved." : ""));
        } else if (outcome.get() instanceof Outcome.Refused refused) {
            long errors = refused.problems().stream().filter(Problem::isError).count();
            set(label + " has " + Numbers.count(errors, "error"), "Double-click an error to go to it." + earlier());
        } else if (outcome.get() instanceof Outcome.Crashed crashed) {
            set(label + " did not finish", crashed.message() + earlier());
        } else {
            set(label + " was cancelled", earlier());
        }
    }

    private static String earlier() {
        return Runs.INSTANCE
                .result()
                .map(result -> " The results shown are from an earlier run of "
                        + result.study().getFileName() + ".")
                .orElse("");
    }

    private void set(String title, String text) {
        setText(heading, title);
        setText(status, text.strip());
        setShown(status, !text.isBlank());
    }

    private static void setText(Label label, String text) {
        String escaped = LegacyActionTools.escapeMnemonics(text);
        if (!escaped.equals(label.getText())) {
            label.setText(escaped);
            label.requestLayout();
        }
    }

    private static void setShown(Control control, boolean shown) {
        if (control.getVisible() != shown) {
            control.setVisible(shown);
            ((GridData) control.getLayoutData()).exclude = !shown;
            control.requestLayout();
        }
    }
}
