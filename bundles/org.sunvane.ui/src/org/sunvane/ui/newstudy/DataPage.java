package org.sunvane.ui.newstudy;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;

/** Asks for a data file of any kind, for the study that {@code sunvane new} would give. */
final class DataPage extends StudyPage {
    private final Optional<Path> selected;
    private InspectedFile data;

    DataPage(Optional<Path> selected) {
        super("Which file?", "What the file does not say is marked in the study, for you to replace.");
        this.selected = selected;
    }

    @Override
    void createContent(Composite page) {
        data = new InspectedFile(page, "Data file:", this::validate);
        selected.ifPresent(data::set);
    }

    @Override
    Optional<String> missing() {
        return data.missing("Choose a data file.");
    }

    @Override
    Optional<String> error() {
        return data.error();
    }

    Optional<Path> file() {
        return data.file();
    }
}
