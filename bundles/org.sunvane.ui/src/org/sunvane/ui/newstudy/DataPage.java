package org.sunvane.ui.newstudy;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.sunvane.core.service.Catalog;
import org.sunvane.core.settings.Value;
import org.sunvane.engine.data.DataFiles;
import org.sunvane.ui.workbench.LatestJob;

/** Asks for a data file of any kind, for the study that {@code sunvane new} would give. */
final class DataPage extends StudyPage {
    private final LatestJob writer = new LatestJob("Choosing a study for a data file");
    private final Optional<Path> selected;
    private InspectedFile data;
    private Optional<Path> requested = Optional.empty();
    /** The study for the requested file, which it names as seen from the file's own folder. */
    private Optional<String> starter = Optional.empty();

    private Optional<String> refusal = Optional.empty();

    DataPage(Optional<Path> selected) {
        super("Which file?", "What the file does not say is marked in the study, for you to replace.");
        this.selected = selected;
    }

    @Override
    void createContent(Composite page) {
        data = new InspectedFile(page, "Data file:", this::fileChanged);
        selected.ifPresent(data::set);
    }

    @Override
    Optional<String> missing() {
        return data.missing("Choose a data file.")
                .or(() -> Optional.of("Choosing the analysis...").filter(any -> starter.isEmpty()));
    }

    @Override
    Optional<String> error() {
        return data.error().or(() -> refusal);
    }

    Optional<Path> file() {
        return data.file();
    }

    void write(Draft draft) {
        starter.ifPresent(text -> {
            Path file = requested.orElseThrow();
            text.replace("= " + Value.Text.quote(file.getFileName().toString()), "= " + draft.path(file))
                    .lines()
                    .forEach(draft::add);
        });
    }

    private void fileChanged() {
        if (!file().equals(requested)) {
            requested = file();
            starter = Optional.empty();
            refusal = Optional.empty();
            requested.ifPresent(file -> writer.submit(
                    progress -> DataFiles.starter(file, file.getParent(), Catalog.installed()),
                    text -> received(file, Optional.of(text), Optional.empty()),
                    problems -> received(
                            file, Optional.empty(), Optional.of(problems.get(0).message()))));
        }
        validate();
    }

    private void received(Path file, Optional<String> text, Optional<String> reason) {
        if (!getControl().isDisposed() && requested.equals(Optional.of(file))) {
            starter = text;
            refusal = reason;
            validate();
        }
    }
}
