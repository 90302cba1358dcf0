package org.sunvane.ui.export;

import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.report.export.ExportFiles;
import org.sunvane.ui.widgets.Controls;
import org.sunvane.ui.workbench.SavedState;
import org.sunvane.ui.workbench.WorkspaceFiles;

/** Asks for a format and a file, and exports as {@code sunvane export} does. A refusal leaves it open. */
abstract class ExportDialog<F extends Enum<F>> extends TitleAreaDialog {
    /** In characters. */
    private static final int WIDTH = 80;

    private static final String FORMAT = "format";

    private final String title;
    private final List<F> formats;
    private final Path proposal;
    private Combo format;
    private Text file;

    /** @param proposal the file, without an extension */
    ExportDialog(Shell parent, String title, List<F> formats, Path proposal) {
        super(parent);
        this.title = title;
        this.formats = formats;
        this.proposal = proposal;
        setHelpAvailable(false);
    }

    abstract String label(F one);

    abstract String extension(F one);

    /** A sentence on what the format holds. */
    abstract String description(F one);

    /** Adds rows to a grid of three columns. */
    void createOptions(Composite grid) {
        // A format need have none.
    }

    /**
     * Reads the options, and returns what adds the files off the UI thread.
     *
     * @throws ProblemException for an option that is refused
     */
    abstract Consumer<ExportFiles> content(Path target, F one);

    /** What was last chosen in this kind of dialog, so that the figures of one paper come out alike. */
    final IDialogSettings remembered() {
        return DialogSettings.getOrCreateSection(
                SavedState.settings(), getClass().getSimpleName());
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Point getInitialSize() {
        return getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
    }

    @Override
    protected final Control createDialogArea(Composite parent) {
        getShell().setText("Export");
        setTitle(LegacyActionTools.escapeMnemonics(title));
        Composite area = (Composite) super.createDialogArea(parent);
        Composite grid = new Composite(area, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).margins(10, 10).applyTo(grid);
        Controls.across().hint(convertWidthInCharsToPixels(WIDTH), SWT.DEFAULT).applyTo(grid);
        WidgetFactory.label(SWT.NONE).text("&Format:").create(grid);
        format = new Combo(grid, SWT.READ_ONLY);
        format.setItems(formats.stream().map(this::label).toArray(String[]::new));
        format.select(Math.max(
                0,
                formats.stream()
                        .map(Enum::name)
                        .toList()
                        .indexOf(String.valueOf(remembered().get(FORMAT)))));
        Controls.across().span(2, 1).applyTo(format);
        WidgetFactory.label(SWT.NONE).text("F&ile:").create(grid);
        file = WidgetFactory.text(SWT.BORDER)
                .text(proposal + ".")
                .layoutData(Controls.across().create())
                .create(grid);
        Controls.button(grid, "&Browse...", this::browse);
        createOptions(grid);
        format.addListener(SWT.Selection, event -> formatChanged());
        formatChanged();
        return area;
    }

    @Override
    protected final void okPressed() {
        try {
            Path target = proposal.resolveSibling(file.getText().strip());
            Consumer<ExportFiles> content = content(target, chosen());
            ExportFiles files = new ExportFiles();
            inBackground(() -> content.accept(files));
            List<String> existing = files.inTheWay().stream()
                    .map(path -> path.getFileName().toString())
                    .toList();
            if (existing.isEmpty()
                    || MessageDialog.openConfirm(
                            getShell(), "Export", "Replace " + String.join(" and ", existing) + "?")) {
                inBackground(() -> files.write().forEach(WorkspaceFiles::refreshFile));
                remembered().put(FORMAT, chosen().name());
                super.okPressed();
            }
        } catch (ProblemException e) {
            setErrorMessage(e.problem().message());
        } catch (InvalidPathException e) {
            setErrorMessage("'" + e.getInput() + "' is not a path on this system: " + e.getReason() + ".");
        }
    }

    private F chosen() {
        return formats.get(format.getSelectionIndex());
    }

    private void formatChanged() {
        file.setText(file.getText().replaceFirst("(\\.[^./\\\\]*)?$", "." + extension(chosen())));
        file.setSelection(file.getCharCount());
        setErrorMessage(null);
        setMessage(description(chosen()));
    }

    private void browse() {
        FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
        File current = new File(file.getText());
        dialog.setFilterPath(current.getParent());
        dialog.setFileName(current.getName());
        Optional.ofNullable(dialog.open()).ifPresent(file::setText);
    }

    private static void inBackground(Runnable work) {
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> work.run());
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e);
        } catch (InterruptedException e) {
            throw new OperationCanceledException();
        }
    }
}
