package org.sunvane.ui.model;

import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.widgets.Widget;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.StudyResult;
import org.sunvane.core.run.Progress;
import org.sunvane.core.run.Workers;
import org.sunvane.engine.Request;
import org.sunvane.report.store.ResultsFolder;
import org.sunvane.report.store.StoredRun;
import org.sunvane.ui.workbench.LatestJob;
import org.sunvane.ui.workbench.Listeners;
import org.sunvane.ui.workbench.WorkspaceFiles;

/**
 * The results in one folder, with the row that the user has selected in them. Editors and views show it, and neither
 * the folder nor the study is ever changed through it. It belongs to the UI thread.
 */
public final class ResultsModel {
    /**
     * Results as they were read or computed, and with the marks that the study on disk gives them.
     *
     * @param run empty if they could not be saved
     */
    private record Loaded(StudyResult original, StudyResult marked, Optional<StoredRun> run) {}

    private final ResultsFolder folder;
    private final Listeners listeners = new Listeners();
    private final LatestJob loader = new LatestJob("Reading results");
    private final LatestJob rows = new LatestJob("Computing the selected row");
    private final Map<Chart, Optional<PlottedRows>> plotted = new IdentityHashMap<>();

    private Optional<Loaded> loaded = Optional.empty();
    private List<Problem> unreadable = List.of();
    private Optional<Selection> selection = Optional.empty();
    private Optional<StudyResult> overlay = Optional.empty();

    ResultsModel(ResultsFolder folder) {
        this.folder = folder;
    }

    public ResultsFolder folder() {
        return folder;
    }

    /** Empty until they have been read. */
    public Optional<StudyResult> stored() {
        return loaded.map(Loaded::marked);
    }

    /** The stored results, or those of the selected row laid over them. */
    public Optional<StudyResult> shown() {
        return overlay.or(this::stored);
    }

    /** Empty if the results could not be saved. */
    public Optional<StoredRun> run() {
        return loaded.flatMap(Loaded::run);
    }

    public Optional<Path> report() {
        return run().map(saved -> folder.report());
    }

    /** Why the folder could not be read, if that is so. */
    public List<Problem> unreadable() {
        return unreadable;
    }

    public Optional<Selection> selection() {
        return selection;
    }

    /** The rows behind the points of a stored chart. */
    public Optional<PlottedRows> plottedRows(Chart chart) {
        return stored().stream()
                .flatMap(result -> result.analyses().stream())
                .filter(analysis -> analysis.charts().stream().anyMatch(own -> own == chart))
                .findFirst()
                .flatMap(analysis -> plotted.computeIfAbsent(chart, any -> PlottedRows.of(chart, analysis)));
    }

    public void watch(Widget owner, Runnable listener) {
        listeners.watch(owner, listener);
    }

    /** Computes a row in the background, and shows it in place of the stored results. */
    public void select(Row row) {
        if (selection
                .filter(old -> old.row().equals(row) && old.problems().isEmpty())
                .isPresent()) {
            return;
        }
        Optional<Selection> pending = Optional.of(new Selection(row, false, List.of()));
        Path study = stored().orElseThrow().study();
        selection = pending;
        notifyListeners();
        rows.submit(
                progress -> compute(study, row, progress),
                result -> settle(pending, Optional.of(result), List.of()),
                problems -> settle(pending, Optional.empty(), problems));
    }

    /** Computes a row without showing it, so that the analyses that all rows share are ready at the first click. */
    public void prepare(Row row) {
        if (selection.isEmpty()) {
            Path study = stored().orElseThrow().study();
            rows.submit(progress -> compute(study, row, progress), unseen -> {}, unseen -> {});
        }
    }

    public void deselect() {
        forgetSelection();
        notifyListeners();
    }

    /** Reads the folder again if another run has written it, and marks what the study and its data have outdated. */
    public void refresh() {
        Optional<Loaded> before = loaded;
        loader.submit(
                progress -> load(before),
                after -> {
                    if (loaded == before && !Optional.of(after).equals(before)) {
                        take(after);
                    }
                },
                problems -> {
                    if (loaded == before) {
                        unreadable = problems;
                        notifyListeners();
                    }
                });
    }

    /** Takes the results of a run that has just ended. They need no reading, but the study may have changed meanwhile. */
    void replace(StudyResult result, Optional<StoredRun> run) {
        take(new Loaded(result, result, run));
        refresh();
    }

    boolean isWatched() {
        return !listeners.isEmpty();
    }

    /** Whether a change to a file may change the results or their marks. */
    boolean dependsOn(Path file) {
        return file.equals(run().map(StoredRun::file).orElse(null))
                || stored().filter(result -> WorkspaceFiles.isStudy(file)
                                || result.inputs().stream()
                                        .anyMatch(input ->
                                                input.file().getParent().equals(file.getParent())))
                        .isPresent();
    }

    private static StudyResult compute(Path study, Row row, Progress progress) {
        Request request = new Request(study, Optional.of(row.target()), Workers.allCores());
        return SharedRunner.INSTANCE.run(request, row.changes(study), progress);
    }

    private Loaded load(Optional<Loaded> before) {
        boolean unsaved = before.filter(old -> old.run().isEmpty()).isPresent();
        Optional<StoredRun> run = unsaved ? Optional.empty() : Optional.of(folder.latest());
        StudyResult original = before.filter(old -> old.run().equals(run))
                .map(Loaded::original)
                .orElseGet(() -> run.orElseThrow().read());
        return new Loaded(original, SharedRunner.INSTANCE.markStale(original), run);
    }

    private void take(Loaded results) {
        if (loaded.filter(old -> old.original() == results.original()).isEmpty()) {
            forgetSelection();
            plotted.clear();
        }
        loaded = Optional.of(results);
        unreadable = List.of();
        notifyListeners();
    }

    private void settle(Optional<Selection> pending, Optional<StudyResult> result, List<Problem> problems) {
        if (selection == pending) {
            selection = pending.map(old -> new Selection(old.row(), result.isPresent(), problems));
            overlay = result.map(computed -> RowOverlay.of(
                    stored().orElseThrow(),
                    computed,
                    chart -> plottedRows(chart).isPresent()));
            notifyListeners();
        }
    }

    private void forgetSelection() {
        rows.withdraw();
        selection = Optional.empty();
        overlay = Optional.empty();
    }

    private void notifyListeners() {
        listeners.notifyListeners();
        ResultsRegistry.INSTANCE.changed(this);
    }
}
