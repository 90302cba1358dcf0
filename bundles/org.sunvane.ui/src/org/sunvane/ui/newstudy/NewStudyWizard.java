package org.sunvane.ui.newstudy;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.sunvane.ui.launch.Launches;
import org.sunvane.ui.launch.StudyLaunch;
import org.sunvane.ui.project.Projects;
import org.sunvane.ui.widgets.Icon;
import org.sunvane.ui.workbench.UiThread;
import org.sunvane.ui.workbench.Views;
import org.sunvane.ui.workbench.WorkspaceFiles;

/** File > New > Study: asks for the job and what it needs, and writes a plain study. It holds no setting of its own. */
public final class NewStudyWizard extends Wizard implements INewWizard {
    private StudyPages pages;

    /** @param selection a resource, or the {@link Path} of a data file outside the workspace */
    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Study");
        setDefaultPageImageDescriptor(Icon.WIZARD.descriptor());
        setNeedsProgressMonitor(true);
        Optional<IResource> resource =
                Optional.ofNullable(Adapters.adapt(selection.getFirstElement(), IResource.class));
        Optional<Path> file = resource.filter(IFile.class::isInstance)
                .flatMap(WorkspaceFiles::location)
                .or(() -> Optional.ofNullable(Adapters.adapt(selection.getFirstElement(), Path.class)))
                .filter(path -> !WorkspaceFiles.isStudy(path));
        pages = new StudyPages(
                file, resource.map(item -> item instanceof IContainer folder ? folder : item.getParent()));
    }

    @Override
    public void addPages() {
        pages.all().forEach(this::addPage);
    }

    @Override
    public IWizardPage getNextPage(IWizardPage page) {
        return pages.route().stream()
                .dropWhile(other -> other != page)
                .skip(1)
                .findFirst()
                .orElse(null);
    }

    /** Only on the last page, so that nobody gets a study that they have not seen. */
    @Override
    public boolean canFinish() {
        return getContainer().getCurrentPage() == pages.save()
                && pages.route().stream().allMatch(IWizardPage::isPageComplete);
    }

    @Override
    public boolean performFinish() {
        SavePage save = pages.save();
        Destination destination = save.destination().orElseThrow();
        String text = pages.text(destination);
        List<Path> files = pages.draft().files();
        IFile study = destination.study();
        boolean written = Projects.prepare(getContainer(), study.getProject(), Optional.empty(), false)
                && save.perform("Writing " + study.getName(), progress -> {
                            destination.write(text, files);
                            return study;
                        })
                        .isPresent();
        if (written) {
            Projects.open(Views.page().orElseThrow().getWorkbenchWindow(), study);
            if (save.runs()) {
                UiThread.later(() -> Launches.run(StudyLaunch.of(study)));
            }
        }
        return written;
    }

    StudyPages pages() {
        return pages;
    }
}
