package org.sunvane.ui.compare;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.StudyResult;
import org.sunvane.report.store.ResultsFolder;
import org.sunvane.report.store.StoredRun;
import org.sunvane.ui.model.ResultsModel;
import org.sunvane.ui.model.Selection;
import org.sunvane.ui.pane.ResultPane;
import org.sunvane.ui.table.TableBox;
import org.sunvane.ui.widgets.Controls;
import org.sunvane.ui.widgets.Placeholder;
import org.sunvane.ui.widgets.Times;
import org.sunvane.ui.workbench.Failures;
import org.sunvane.ui.workbench.LatestJob;

/** Sets the results beside those of an earlier run, or a selected row beside the stored results. */
public final class ComparePane implements ResultPane {
    private static final String ADVICE =
            "There is no earlier run yet. Change the study and run it again, and the two are set"
                    + " side by side here. The last five runs stay; keep one under a name to have it for longer.";

    private final LatestJob lister = new LatestJob("Listing earlier runs");
    private final LatestJob reader = new LatestJob("Comparing two runs");

    private final LatestJob keeper = new LatestJob("Changing the kept runs");

    private Combo picker;
    private Button keep;
    private Button delete;
    private Placeholder placeholder;
    private Label changes;
    private TableBox inputs;
    private TableBox figures;

    private ResultsModel model;
    private List<Baseline> baselines = List.of();

    /** The name of the kept run that the user has picked, which stays picked when more runs follow. */
    private Optional<String> pinned = Optional.empty();

    /** @param run empty for the stored results themselves, while a row is selected */
    private record Baseline(String label, Optional<StoredRun> run) {}

    @Override
    public Control create(Composite parent) {
        Composite page = Controls.column(parent);
        Composite top = Controls.row(page, 4);
        WidgetFactory.label(SWT.NONE).text("Compare with:").create(top);
        picker = new Combo(top, SWT.READ_ONLY);
        Controls.across().applyTo(picker);
        picker.addListener(SWT.Selection, event -> {
            pinned = picked().flatMap(Baseline::run).flatMap(StoredRun::name);
            compare();
        });
        delete = Controls.button(top, "Delete", this::delete);
        delete.setToolTipText("Delete the earlier run that is picked");
        keep = Controls.button(top, "Keep the Latest Run...", this::keep);

        placeholder = Placeholder.filling(page);
        SashForm sash = new SashForm(placeholder.content(), SWT.VERTICAL);
        Controls.filling().applyTo(sash);
        Composite above = Controls.column(sash);
        changes = Controls.bold(Controls.text(Controls.row(above, 1), ""), 0);
        inputs = new TableBox(above);
        Composite below = Controls.column(sash);
        Controls.bold(Controls.text(Controls.row(below, 1), "Figures"), 0);
        figures = new TableBox(below);
        List.of(inputs.control(), figures.control()).forEach(Controls.filling()::applyTo);
        sash.setWeights(34, 66);
        return page;
    }

    @Override
    public void show(ResultsModel results, List<AnalysisResult> analyses) {
        model = results;
        keep.setEnabled(results.run().isPresent());
        list(lister, () -> {});
    }

    /** Changes the kept runs, and lists them anew. A change has a job of its own, so that no listing displaces it. */
    private void list(LatestJob job, Runnable change) {
        ResultsFolder folder = model.folder();
        job.submit(
                progress -> {
                    change.run();
                    return folder.history();
                },
                this::listed,
                problems -> Failures.refuse("Earlier Runs", problems.get(0).message()));
    }

    private void listed(List<StoredRun> history) {
        if (picker.isDisposed()) {
            return;
        }
        Optional<Baseline> stored = model.selection()
                .filter(Selection::computed)
                .map(any -> new Baseline("The stored results, with no row selected", Optional.empty()));
        Optional<StoredRun> previous =
                history.stream().filter(run -> run.name().isEmpty()).findFirst();
        // The run before comes first, since a kept one may be a copy of the latest.
        baselines = Stream.concat(
                        stored.stream(),
                        Stream.concat(previous.stream(), history.stream())
                                .distinct()
                                .map(run -> new Baseline(label(run, previous), Optional.of(run))))
                .toList();
        picker.setItems(baselines.stream().map(Baseline::label).toArray(String[]::new));
        picker.select(IntStream.range(0, baselines.size())
                .filter(index -> pinned.isPresent()
                        && pinned.equals(baselines.get(index).run().flatMap(StoredRun::name)))
                .findFirst()
                .orElse(0));
        compare();
    }

    private static String label(StoredRun run, Optional<StoredRun> previous) {
        String unnamed = previous.equals(Optional.of(run)) ? "The run before" : "An earlier run";
        return run.name().orElse(unnamed) + ", " + Times.local(run.written());
    }

    private Optional<Baseline> picked() {
        return Optional.of(picker.getSelectionIndex())
                .filter(index -> index >= 0)
                .map(baselines::get);
    }

    private void compare() {
        Optional<Baseline> baseline = picked();
        picker.setEnabled(baseline.isPresent());
        delete.setEnabled(baseline.flatMap(Baseline::run).isPresent());
        if (baseline.isEmpty()) {
            reader.withdraw();
            placeholder.showAdvice(ADVICE);
            return;
        }
        StudyResult stored = model.stored().orElseThrow();
        StudyResult now = model.shown().orElseThrow();
        reader.submit(
                progress ->
                        Comparison.of(baseline.get().run().map(StoredRun::read).orElse(stored), now),
                comparison -> display(comparison, now.study().getParent()),
                problems -> {
                    if (!picker.isDisposed()) {
                        placeholder.showMessage(problems.get(0).message());
                    }
                });
    }

    private void display(Comparison comparison, Path folder) {
        if (picker.isDisposed() || picked().isEmpty()) {
            return;
        }
        int count = comparison.inputs().rows();
        placeholder.showContent();
        Controls.setText(changes, count == 0 ? "No setting or data file has changed" : Numbers.count(count, "change"));
        inputs.show(comparison.inputs(), folder, "comparison");
        figures.show(comparison.figures(), folder, "comparison");
    }

    private void keep() {
        StoredRun run = model.run().orElseThrow();
        ResultsFolder folder = model.folder();
        InputDialog dialog = new InputDialog(
                keep.getShell(),
                "Keep the Latest Run",
                "A name by which to find it later:",
                "",
                name -> name.isBlank() ? "" : null);
        if (dialog.open() == Window.OK) {
            String name = dialog.getValue();
            list(keeper, () -> folder.keep(run, name));
        }
    }

    private void delete() {
        Baseline baseline = picked().orElseThrow();
        ResultsFolder folder = model.folder();
        if (MessageDialog.openConfirm(
                delete.getShell(),
                "Delete a Run",
                "Delete the results of “" + baseline.label() + "”? This cannot be undone.")) {
            list(keeper, () -> folder.delete(baseline.run().orElseThrow()));
        }
    }
}
