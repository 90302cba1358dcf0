package org.sunvane.ui.workbench;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.IWorkbenchWizard;

/** Opens a New wizard from a link. */
public final class Wizards {
    private Wizards() {}

    /** The wizard starts from what is selected in the Project Explorer. */
    public static void open(IWorkbenchWindow window, String id) {
        ISelection selected = window.getSelectionService().getSelection(IPageLayout.ID_PROJECT_EXPLORER);
        open(window, id, selected instanceof IStructuredSelection items ? items : StructuredSelection.EMPTY);
    }

    public static void open(IWorkbenchWindow window, String id, IStructuredSelection selection) {
        try {
            IWorkbenchWizard wizard =
                    window.getWorkbench().getNewWizardRegistry().findWizard(id).createWizard();
            wizard.init(window.getWorkbench(), selection);
            new WizardDialog(window.getShell(), wizard).open();
        } catch (CoreException e) {
            Failures.show(e);
        }
    }
}
