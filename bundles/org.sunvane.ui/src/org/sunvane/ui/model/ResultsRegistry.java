package org.sunvane.ui.model;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.swt.widgets.Widget;
import org.sunvane.core.result.StudyResult;
import org.sunvane.report.store.ResultsFolder;
import org.sunvane.report.store.StoredRun;
import org.sunvane.ui.workbench.Listeners;
import org.sunvane.ui.workbench.SavedState;
import org.sunvane.ui.workbench.UiThread;
import org.sunvane.ui.workbench.WorkspaceFiles;

/**
 * The results that are open, one {@link ResultsModel} for each folder, and the one that the views follow. That one is
 * remembered, so the views are filled again after a restart. This state belongs to the UI thread.
 */
public final class ResultsRegistry {
    public static final ResultsRegistry INSTANCE = new ResultsRegistry();

    private static final String CURRENT_FOLDER = "currentResults";

    private final Map<Path, ResultsModel> open = new HashMap<>();
    private final Listeners listeners = new Listeners();
    private Optional<ResultsModel> current = Optional.empty();
    private boolean restored;

    private ResultsRegistry() {}

    /** Has the open results look at what a change of the workspace means for them. For any thread. */
    public static void workspaceChanged(IResourceChangeEvent event) {
        List<Path> files = changedFiles(event.getDelta()).toList();
        if (!files.isEmpty()) {
            UiThread.later(() -> INSTANCE.filesChanged(files));
        }
    }

    /** The results in a folder, read in the background if they are not open yet. */
    public ResultsModel open(Path folder) {
        ResultsModel model = of(folder);
        model.refresh();
        return model;
    }

    public Optional<ResultsModel> current() {
        return current;
    }

    /** Makes the views follow these results. */
    public void follow(ResultsModel model) {
        if (current.orElse(null) != model) {
            setCurrent(Optional.of(model));
        }
    }

    /** @param run empty if the results could not be saved */
    public void finished(Path folder, StudyResult result, Optional<StoredRun> run) {
        ResultsModel model = of(folder);
        model.replace(result, run);
        follow(model);
    }

    /** Empties the views. Stored results stay. */
    public void clear() {
        setCurrent(Optional.empty());
    }

    /** Calls the listener now, and whenever the views have something else to show. */
    public void watch(Widget owner, Runnable listener) {
        restore();
        listeners.watch(owner, listener);
    }

    void changed(ResultsModel model) {
        if (current.orElse(null) == model) {
            listeners.notifyListeners();
        }
    }

    /** Forgets all that a restart would, for tests. */
    void restart() {
        open.clear();
        current = Optional.empty();
        restored = false;
        listeners.notifyListeners();
    }

    private ResultsModel of(Path folder) {
        open.values().removeIf(other -> !other.isWatched() && current.orElse(null) != other);
        return open.computeIfAbsent(
                folder.toAbsolutePath().normalize(), path -> new ResultsModel(ResultsFolder.at(path)));
    }

    private void setCurrent(Optional<ResultsModel> model) {
        restored = true;
        current = model;
        SavedState.settings()
                .put(
                        CURRENT_FOLDER,
                        current.map(one -> one.folder().path().toString()).orElse(null));
        listeners.notifyListeners();
    }

    private void restore() {
        if (!restored) {
            setCurrent(Optional.ofNullable(SavedState.settings().get(CURRENT_FOLDER))
                    .map(Path::of)
                    .filter(folder -> ResultsFolder.at(folder).hasResults())
                    .map(this::open));
        }
    }

    private void filesChanged(List<Path> files) {
        if (current.filter(one -> one.run().isPresent()
                        && files.contains(one.run().get().file())
                        && !one.folder().hasResults())
                .isPresent()) {
            clear();
        }
        open.values().stream()
                .filter(one -> one.isWatched() || current.orElse(null) == one)
                .filter(one -> files.stream().anyMatch(one::dependsOn))
                .forEach(ResultsModel::refresh);
    }

    private static Stream<Path> changedFiles(IResourceDelta delta) {
        if (delta.getResource() instanceof IFile file) {
            boolean changed =
                    delta.getKind() != IResourceDelta.CHANGED || (delta.getFlags() & IResourceDelta.CONTENT) != 0;
            return WorkspaceFiles.location(file).filter(any -> changed).stream();
        }
        return Arrays.stream(delta.getAffectedChildren()).flatMap(ResultsRegistry::changedFiles);
    }
}
