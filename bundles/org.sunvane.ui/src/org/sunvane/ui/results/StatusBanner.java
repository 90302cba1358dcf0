package org.sunvane.ui.results;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.ui.model.ResultsModel;
import org.sunvane.ui.model.ResultsRegistry;
import org.sunvane.ui.model.Selection;
import org.sunvane.ui.run.RunEnding;
import org.sunvane.ui.run.Runs;
import org.sunvane.ui.run.StudyRun;
import org.sunvane.ui.widgets.Controls;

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
        heading = Controls.bold(Controls.text(frame, ""), 0);
        status = Controls.text(frame, "");
        bar = new ProgressBar(frame, SWT.SMOOTH);
        bar.setMaximum(TICKS);
        report = Controls.link(frame, "Open the report", openReport);
        List.of(frame, bar, report).forEach(Controls.across()::applyTo);
    }

    /** Shows the present state, and goes on doing so while a run lasts. */
    void refresh() {
        if (heading.isDisposed()) {
            return;
        }
        Optional<StudyRun> latest = Runs.INSTANCE.relevant();
        Optional<StudyRun> running = latest.filter(StudyRun::isRunning);
        latest.ifPresentOrElse(this::describe, () -> describeResults(""));
        running.ifPresent(run -> {
            bar.setSelection((int) (run.fraction() * TICKS));
            heading.getDisplay().timerExec(REFRESH_MILLIS, tick);
        });
        Controls.setShown(bar, running.isPresent());
        Controls.setShown(
                report,
                ResultsRegistry.INSTANCE.current().flatMap(ResultsModel::report).isPresent()
                        && latest.stream().allMatch(run -> run.outcome().orElse(null) instanceof RunEnding.Finished));
    }

    private void describe(StudyRun run) {
        String label = run.request().label();
        Optional<RunEnding> outcome = run.outcome();
        if (outcome.isEmpty()) {
            set("Running " + label, run.isCancelled() ? "cancelling" : run.task());
        } else if (outcome.get() instanceof RunEnding.Finished finished) {
            String only = run.request()
                    .only()
                    .map(name -> "Only " + name + " was run, with what it uses. ")
                    .orElse("");
            describeResults(only + (finished.report().isEmpty() ? "The results could not be saved. " : ""));
        } else if (outcome.get() instanceof RunEnding.Refused refused) {
            long errors = refused.problems().stream().filter(Problem::isError).count();
            set(label + " has " + Numbers.count(errors, "error"), "Double-click an error to go to it." + earlier());
        } else if (outcome.get() instanceof RunEnding.Crashed crashed) {
            set(label + " did not finish", crashed.message() + earlier());
        } else {
            set(label + " was cancelled", earlier());
        }
    }

    private void describeResults(String remark) {
        Optional<ResultsModel> current = ResultsRegistry.INSTANCE.current();
        String selected = current.flatMap(ResultsModel::selection)
                .filter(Selection::computed)
                .map(selection -> "With " + selection.row().describe() + ".")
                .orElse("");
        current.flatMap(ResultsModel::shown).ifPresent(result -> set(result.title(), remark + selected));
    }

    private static String earlier() {
        return ResultsRegistry.INSTANCE
                .current()
                .flatMap(ResultsModel::stored)
                .map(result -> " The results shown are from an earlier run of "
                        + result.study().getFileName() + ".")
                .orElse("");
    }

    private void set(String title, String text) {
        Controls.setText(heading, title);
        Controls.setText(status, text.strip());
        Controls.setShown(status, !text.isBlank());
    }
}
