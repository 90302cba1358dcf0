package org.sunvane.ui.newstudy;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.sunvane.ui.widgets.Controls;
import org.sunvane.ui.workbench.WorkspaceFiles;

/** A text for the path of a file, with a button to browse for one. It takes two cells of a grid. */
final class PathField {
    private final Text text;

    PathField(Composite parent, Runnable changed) {
        text = new Text(parent, SWT.BORDER);
        Controls.across().applyTo(text);
        text.addListener(SWT.Modify, event -> changed.run());
        Controls.button(parent, "Browse...", () -> {
            FileDialog dialog = new FileDialog(parent.getShell(), SWT.OPEN);
            dialog.setText("Choose a Data File");
            file().ifPresent(file -> dialog.setFilterPath(file.getParent().toString()));
            Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(this::set);
        });
    }

    /** The file that a text names: on disk, or else in the workspace. */
    static Optional<Path> find(String written) {
        try {
            return Optional.of(Path.of(written.strip()))
                    .filter(path -> path.isAbsolute() && Files.isRegularFile(path))
                    .or(() -> Optional.ofNullable(WorkspaceFiles.root().findMember(written.strip()))
                            .flatMap(WorkspaceFiles::location))
                    .filter(Files::isRegularFile)
                    .map(Path::normalize);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    Text text() {
        return text;
    }

    Optional<Path> file() {
        return find(text.getText());
    }

    void set(Path file) {
        text.setText(file.toString());
        text.setSelection(text.getCharCount());
    }

    Optional<String> error() {
        return text.getText().isBlank() || file().isPresent()
                ? Optional.empty()
                : Optional.of("There is no file " + text.getText().strip() + ". Browse for one.");
    }
}
