package org.sunvane.ui.project;

import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jface.operation.IRunnableContext;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.WorkspaceModifyOperation;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.sunvane.ui.workbench.Failures;

/** What the wizards and the welcome page do to the workspace. For the UI thread. */
public final class Projects {
    static final String EXAMPLES = "sunvane-examples";

    private Projects() {}

    /**
     * Creates and opens a project as far as that is still to do, and returns whether it succeeded.
     *
     * @param location empty for a folder of the workspace
     */
    public static boolean prepare(
            IRunnableContext context, IProject project, Optional<URI> location, boolean withExamples) {
        try {
            context.run(true, false, new WorkspaceModifyOperation() {
                @Override
                protected void execute(IProgressMonitor monitor) throws CoreException {
                    SubMonitor steps = SubMonitor.convert(monitor, "Creating " + project.getName(), 3);
                    if (!project.exists()) {
                        IProjectDescription description =
                                project.getWorkspace().newProjectDescription(project.getName());
                        description.setLocationURI(location.orElse(null));
                        project.create(description, steps.split(1));
                    }
                    project.open(steps.split(1));
                    if (withExamples) {
                        project.refreshLocal(IResource.DEPTH_INFINITE, steps.split(1));
                        Examples.copyTo(project);
                    }
                }
            });
            return true;
        } catch (InvocationTargetException e) {
            Failures.refuse(
                    "New Project",
                    project.getName() + " could not be created: " + e.getCause().getMessage()
                            + "\nChoose another name or place.");
            return false;
        } catch (InterruptedException e) {
            return false;
        }
    }

    /** Shows a file in the Project Explorer and opens it. */
    public static void open(IWorkbenchWindow window, IFile file) {
        BasicNewResourceWizard.selectAndReveal(file, window);
        try {
            IDE.openEditor(window.getActivePage(), file);
        } catch (PartInitException e) {
            Failures.show(e);
        }
    }
}
