package org.sunvane.ui.launch;

import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.sunvane.ui.widgets.Icon;
import org.sunvane.ui.workbench.Failures;
import org.sunvane.ui.workbench.FileChooser;
import org.sunvane.ui.workbench.HelpContext;
import org.sunvane.ui.workbench.Views;
import org.sunvane.ui.workbench.WorkspaceFiles;

/** Edits a {@link StudyLaunch}. */
final class StudyTab extends AbstractLaunchConfigurationTab {
    private static final int COLUMNS = 3;

    private Text study;
    private Text only;
    private Text folder;
    private Text threads;

    @Override
    public String getName() {
        return "Study";
    }

    @Override
    public Image getImage() {
        return JFaceResources.getResources().createImageWithDefault(Icon.SUNVANE.descriptor());
    }

    @Override
    public void createControl(Composite parent) {
        Composite form = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(COLUMNS).margins(10, 10).applyTo(form);
        study = field(form, "&Study:", "/project/name.study", 1);
        WidgetFactory.button(SWT.PUSH)
                .text("&Browse...")
                .onSelect(event -> FileChooser.choose(
                                getShell(), "Choose a Study", "*." + WorkspaceFiles.STUDY_EXTENSION)
                        .ifPresent(file -> study.setText(file.getFullPath().toString())))
                .create(form);
        only = field(form, "&Only the analysis:", "all analyses", 2);
        folder = field(form, "Results &folder:", "beside the study, named after it", 2);
        threads = field(form, "&Threads:", "one on each core", 2);
        WidgetFactory.label(SWT.WRAP)
                .text("Every setting that changes a result is in the study. A single analysis runs with those that it"
                        + " uses. A relative folder starts at the study's.")
                .layoutData(GridDataFactory.fillDefaults()
                        .span(COLUMNS, 1)
                        .indent(0, 10)
                        .hint(300, SWT.DEFAULT)
                        .create())
                .create(form);
        setControl(form);
        HelpContext.RUNNING.applyTo(form);
    }

    private Text field(Composite form, String label, String whenEmpty, int span) {
        WidgetFactory.label(SWT.NONE).text(label).create(form);
        return WidgetFactory.text(SWT.BORDER)
                .message(whenEmpty)
                .onModify(event -> updateLaunchConfigurationDialog())
                .layoutData(GridDataFactory.fillDefaults()
                        .align(SWT.FILL, SWT.CENTER)
                        .grab(true, false)
                        .span(span, 1)
                        .create())
                .create(form);
    }

    @Override
    public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
        StudyLaunch.of(Views.page().flatMap(StudyContext::of).orElse(""), "").write(configuration);
    }

    @Override
    public void initializeFrom(ILaunchConfiguration configuration) {
        try {
            StudyLaunch settings = StudyLaunch.read(configuration);
            study.setText(settings.study());
            only.setText(settings.only());
            folder.setText(settings.folder());
            threads.setText(settings.threads() == 0 ? "" : Integer.toString(settings.threads()));
        } catch (CoreException e) {
            Failures.show(e);
        }
    }

    @Override
    public void performApply(ILaunchConfigurationWorkingCopy configuration) {
        entered().ifPresent(settings -> settings.write(configuration));
    }

    @Override
    public boolean isValid(ILaunchConfiguration configuration) {
        Optional<String> error = entered()
                .map(StudyLaunch::error)
                .orElse(Optional.of("Threads must be a whole number from 1 to 999, or empty for one on each core."));
        setErrorMessage(error.orElse(null));
        return error.isEmpty();
    }

    @Override
    public boolean canSave() {
        return entered().isPresent();
    }

    /** Empty while the threads are not a count. */
    private Optional<StudyLaunch> entered() {
        return Optional.of(threads.getText().strip())
                .filter(count -> count.matches("([1-9][0-9]{0,2})?"))
                .map(count -> new StudyLaunch(
                        study.getText().strip(),
                        only.getText().strip(),
                        folder.getText().strip(),
                        count.isEmpty() ? 0 : Integer.parseInt(count)));
    }
}
