package org.sunvane.ui.project;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.intro.IIntroManager;
import org.eclipse.ui.wizards.newresource.BasicNewProjectResourceWizard;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.sunvane.ui.launch.Launches;
import org.sunvane.ui.launch.StudyLaunch;
import org.sunvane.ui.widgets.Icon;
import org.sunvane.ui.workbench.UiThread;
import org.sunvane.ui.workbench.Views;

/** File > New > Sunvane Project: a plain project, with the examples if the user asks for them. */
public final class NewProjectWizard extends Wizard implements INewWizard, IExecutableExtension {
    private final Optional<Examples.Example> first = Examples.studies().stream().findFirst();
    private final Page page = new Page();
    private IConfigurationElement declaration;

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        declaration = element;
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Sunvane Project");
        setDefaultPageImageDescriptor(Icon.WIZARD.descriptor());
        setNeedsProgressMonitor(true);
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IProject project = page.getProjectHandle();
        boolean withExamples = page.examples.getSelection();
        boolean run = page.run.getSelection();
        if (!Projects.prepare(
                getContainer(),
                project,
                page.useDefaults() ? Optional.empty() : Optional.of(page.getLocationURI()),
                withExamples)) {
            return false;
        }
        IIntroManager welcome = PlatformUI.getWorkbench().getIntroManager();
        Optional.ofNullable(welcome.getIntro()).ifPresent(welcome::closeIntro);
        BasicNewProjectResourceWizard.updatePerspective(declaration);
        IWorkbenchWindow window = Views.page().orElseThrow().getWorkbenchWindow();
        BasicNewResourceWizard.selectAndReveal(project, window);
        if (withExamples && first.isPresent()) {
            IFile study = project.getFile(first.get().file());
            Projects.open(window, study);
            if (run) {
                UiThread.later(() -> Launches.run(StudyLaunch.of(study)));
            }
        }
        return true;
    }

    private final class Page extends WizardNewProjectCreationPage {
        private Button examples;
        private Button run;

        Page() {
            super("project");
            setTitle("Sunvane Project");
            setDescription("A project is a folder for studies and their data.");
        }

        @Override
        public void createControl(Composite parent) {
            super.createControl(parent);
            Composite form = (Composite) getControl();
            examples = WidgetFactory.button(SWT.CHECK)
                    .text("Add the &example studies and their data")
                    .onSelect(event -> run.setEnabled(examples.getSelection()))
                    .layoutData(GridDataFactory.swtDefaults().indent(5, 8).create())
                    .create(form);
            run = WidgetFactory.button(SWT.CHECK)
                    .text("&Run " + first.map(Examples.Example::file).orElse("the first") + " now")
                    .layoutData(GridDataFactory.swtDefaults().indent(25, 0).create())
                    .create(form);
            run.setEnabled(false);
            run.setSelection(true);
        }
    }
}
