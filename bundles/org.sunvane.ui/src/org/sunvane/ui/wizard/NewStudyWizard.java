package org.sunvane.ui.wizard;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.osgi.framework.FrameworkUtil;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.service.Catalog;
import org.sunvane.engine.data.DataFiles;
import org.sunvane.ui.parts.Failures;
import org.sunvane.ui.parts.Icon;
import org.sunvane.ui.parts.Views;
import org.sunvane.ui.parts.WorkspaceFiles;

/** File > New > Study: the starter study that suits a data file, as {@code sunvane new} gives it, or a small one. */
public final class NewStudyWizard extends Wizard implements INewWizard {
    private NewStudyPage page;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Study");
        setDefaultPageImageDescriptor(Icon.WIZARD.descriptor());
        setNeedsProgressMonitor(true);
        IProject[] projects = WorkspaceFiles.root().getProjects();
        page = new NewStudyPage(
                selection.isEmpty() && projects.length == 1 ? new StructuredSelection(projects[0]) : selection);
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        Optional<Path> data = page.data();
        Optional<IFile> study = (data.isPresent()
                        ? starter(data.get(), page.folder().orElseThrow())
                        : Optional.of(template()))
                .flatMap(page::create);
        study.ifPresent(file -> Projects.open(Views.page().orElseThrow().getWorkbenchWindow(), file));
        return study.isPresent();
    }

    /** Reads the data off the UI thread. If it is not understood, the page says why and stays open. */
    private Optional<String> starter(Path data, Path folder) {
        AtomicReference<String> text = new AtomicReference<>();
        try {
            getContainer().run(true, false, monitor -> {
                monitor.beginTask("Reading " + data.getFileName(), IProgressMonitor.UNKNOWN);
                text.set(DataFiles.starter(data, folder, Catalog.installed()));
            });
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof ProblemException refusal) {
                page.setErrorMessage("Mend the data file, choose another, or leave the field empty. "
                        + refusal.problem().message());
            } else {
                Failures.log("Reading " + data + " failed", e.getCause());
                page.setErrorMessage(
                        "Reading the file met a bug: " + e.getCause() + ". The details are in the Eclipse log.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Optional.ofNullable(text.get());
    }

    private static String template() {
        try (InputStream content = FrameworkUtil.getBundle(NewStudyWizard.class)
                .getEntry("templates/new.study")
                .openStream()) {
            return new String(content.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
