package org.sunvane.ui.newstudy;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.sunvane.ui.widgets.Controls;
import org.sunvane.ui.workbench.WorkspaceFiles;

/** Asks where the study goes, and shows it as it will be written. */
final class SavePage extends StudyPage {
    private static final String DEFAULT_PROJECT = "studies";

    private final Optional<IContainer> selected;
    private Combo folder;
    private Text name;
    private Button copy;
    private Button run;
    private StyledText preview;
    private String proposed = "";

    SavePage(Optional<IContainer> selected) {
        super(
                "This is your study",
                "It is plain text. Everything that you did not set has a default, which the report lists.");
        this.selected = selected;
    }

    @Override
    void createContent(Composite page) {
        Composite row = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(4).applyTo(row);
        Controls.across().applyTo(row);
        WidgetFactory.label(SWT.NONE).text("&Project or folder:").create(row);
        folder = new Combo(row, SWT.DROP_DOWN);
        folder.setToolTipText("A project or folder that does not exist is created");
        List<String> projects = Arrays.stream(WorkspaceFiles.root().getProjects())
                .filter(IProject::isOpen)
                .map(IProject::getName)
                .toList();
        folder.setItems(projects.toArray(String[]::new));
        folder.setText(
                selected.map(container -> container.getFullPath().makeRelative().toString())
                        .orElse(projects.size() == 1 ? projects.get(0) : DEFAULT_PROJECT));
        WidgetFactory.label(SWT.NONE).text("File na&me:").create(row);
        name = new Text(row, SWT.BORDER);
        preview = new StyledText(page, SWT.READ_ONLY | SWT.BORDER | SWT.H_SCROLL | SWT.V_SCROLL);
        preview.setFont(JFaceResources.getTextFont());
        preview.setMargins(8, 6, 8, 6);
        preview.setAlwaysShowScrollBars(false);
        Controls.filling().applyTo(preview);
        copy = WidgetFactory.button(SWT.CHECK)
                .text("&Copy the data files into the project")
                .onSelect(event -> changed())
                .create(page);
        run = WidgetFactory.button(SWT.CHECK).text("&Run the study now").create(page);
        List.of(copy, run).forEach(button -> button.setSelection(true));
        for (Control field : List.of(folder, name)) {
            Controls.across().applyTo(field);
            field.addListener(SWT.Modify, event -> changed());
        }
    }

    @Override
    public void setVisible(boolean visible) {
        if (visible && name.getText().equals(proposed)) {
            String stem = pages().stem();
            proposed = IntStream.iterate(1, number -> number + 1)
                    .mapToObj(number -> stem + (number == 1 ? "" : "-" + number) + "." + WorkspaceFiles.STUDY_EXTENSION)
                    .filter(free -> WorkspaceFiles.root().findMember(folder.getText() + "/" + free) == null)
                    .findFirst()
                    .orElseThrow();
            name.setText(proposed);
        }
        super.setVisible(visible);
        if (visible) {
            changed();
            name.setFocus();
            name.selectAll();
        }
    }

    @Override
    Optional<String> missing() {
        return Optional.of("Give a project and a file name.")
                .filter(any -> path().segmentCount() < 2 || name.getText().isBlank());
    }

    @Override
    Optional<String> error() {
        if (missing().isPresent()) {
            return Optional.empty();
        }
        IStatus valid = ResourcesPlugin.getWorkspace().validatePath(path().toString(), IResource.FILE);
        if (!valid.isOK()) {
            return Optional.of(valid.getMessage());
        }
        return destination()
                .filter(place -> Files.exists(place.location()))
                .map(any -> path().lastSegment() + " exists already. Choose another name.");
    }

    /** Empty while the fields name no file. */
    Optional<Destination> destination() {
        if (missing().isPresent()
                || !ResourcesPlugin.getWorkspace()
                        .validatePath(path().toString(), IResource.FILE)
                        .isOK()) {
            return Optional.empty();
        }
        boolean copyAll = copy.getSelection();
        return Optional.of(
                new Destination(WorkspaceFiles.root().getFile(path()), file -> copyAll || pages().isTemporary(file)));
    }

    boolean runs() {
        return run.getSelection();
    }

    private IPath path() {
        String file = name.getText().strip();
        String extension = "." + WorkspaceFiles.STUDY_EXTENSION;
        return IPath.forPosix("/" + folder.getText().strip())
                .append(file.endsWith(extension) ? file : file + extension);
    }

    private void changed() {
        if (getContainer().getCurrentPage() == this) {
            destination().ifPresent(place -> preview.setText(pages().text(place)));
            validate();
        }
    }
}
