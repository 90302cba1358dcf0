package org.sunvane.ui.wizard;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.sunvane.ui.parts.WorkspaceFiles;

/** Asks where a new study goes, and for the data file that it is to start from. */
final class NewStudyPage extends WizardNewFileCreationPage {
    private final Optional<Path> selectedData;
    private Text data;
    private InspectionPane inspection;
    private String text = "";

    NewStudyPage(IStructuredSelection selection) {
        super("study", selection);
        setTitle("Study");
        setDescription("Given a data file, the study starts with an analysis that suits it.");
        setFileExtension(WorkspaceFiles.STUDY_EXTENSION);
        Optional<IResource> selected =
                Optional.ofNullable(selection.getFirstElement()).map(item -> Adapters.adapt(item, IResource.class));
        selectedData = selected.filter(IFile.class::isInstance)
                .flatMap(WorkspaceFiles::location)
                .filter(file -> !WorkspaceFiles.isStudy(file));
        Optional<IContainer> folder =
                selected.map(item -> item instanceof IContainer container ? container : item.getParent());
        String stem = selectedData.map(WorkspaceFiles::stem).orElse("new");
        setFileName(IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> stem + (number == 1 ? "" : "-" + number) + "." + WorkspaceFiles.STUDY_EXTENSION)
                .filter(name -> folder.map(parent -> parent.findMember(name)).isEmpty())
                .findFirst()
                .orElseThrow());
    }

    /** The data file takes the place of the controls for linked files. */
    @Override
    protected void createAdvancedControls(Composite parent) {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        WidgetFactory.label(SWT.NONE).text("&Data file:").create(row);
        data = WidgetFactory.text(SWT.BORDER)
                .message("optional")
                .text(selectedData.map(Path::toString).orElse(""))
                .layoutData(GridDataFactory.fillDefaults()
                        .align(SWT.FILL, SWT.CENTER)
                        .grab(true, false)
                        .hint(100, SWT.DEFAULT)
                        .create())
                .create(row);
        data.setSelection(data.getCharCount());
        WidgetFactory.button(SWT.PUSH)
                .text("B&rowse...")
                .onSelect(event -> browse())
                .create(row);
        inspection = new InspectionPane(parent);
        data.addListener(SWT.Modify, event -> setPageComplete(validatePage()));
    }

    @Override
    protected IStatus validateLinkedResource() {
        return Status.OK_STATUS;
    }

    @Override
    protected void createLinkTarget() {
        // A study is never created as a link.
    }

    @Override
    protected boolean validatePage() {
        if (inspection == null) {
            return false; // The platform asks while it is still building the page, and again when it is done.
        }
        inspection.show(data());
        if (Arrays.stream(WorkspaceFiles.root().getProjects()).noneMatch(IProject::isOpen)) {
            setErrorMessage("A study lives in a project. Create one first, with File > New > Sunvane Project.");
            return false;
        }
        if (!super.validatePage()) {
            return false;
        }
        if (!data.getText().isBlank() && data().isEmpty()) {
            setErrorMessage(
                    "There is no file " + data.getText().strip() + ". Browse for one, or leave the field empty.");
            return false;
        }
        return true;
    }

    @Override
    protected InputStream getInitialContents() {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    /** The data file, if the field names one. A relative path starts at the study's folder. */
    Optional<Path> data() {
        try {
            Path written = Path.of(data.getText().strip());
            return folder().map(folder -> folder.resolve(written))
                    .or(() -> Optional.of(written).filter(Path::isAbsolute))
                    .map(Path::normalize)
                    .filter(Files::isRegularFile);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Where the study goes on disk; empty until a folder of a project is chosen. */
    Optional<Path> folder() {
        return Optional.ofNullable(getContainerFullPath())
                .filter(folder -> folder.segmentCount() > 0)
                .flatMap(folder -> WorkspaceFiles.location(WorkspaceFiles.root().getFile(folder.append("any"))))
                .map(Path::getParent);
    }

    /** Empty if the file could not be created, which the platform has then told the user. */
    Optional<IFile> create(String study) {
        text = study;
        return Optional.ofNullable(createNewFile()).filter(IFile::exists);
    }

    private void browse() {
        FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
        dialog.setText("Choose a Data File");
        folder().ifPresent(folder -> dialog.setFilterPath(folder.toString()));
        Optional.ofNullable(dialog.open()).ifPresent(data::setText);
    }
}
