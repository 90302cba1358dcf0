package org.sunvane.ui.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sunvane.testing.Project;
import org.sunvane.ui.WorkbenchFixture;
import org.sunvane.ui.run.StudyRun;
import org.sunvane.ui.testing.Ui;
import org.sunvane.ui.workbench.Ids;
import org.sunvane.ui.workbench.WorkspaceFiles;

class ExamplesTest {
    @RegisterExtension
    final WorkbenchFixture fixture = new WorkbenchFixture();

    private WizardDialog dialog;

    @AfterEach
    void closeDialog() {
        if (dialog != null) {
            dialog.close();
        }
    }

    @Test
    void theProjectWizardCopiesEveryExampleAndStartsTheFirst() throws Exception {
        IWorkbenchWizard wizard = open(Ids.PROJECT_WIZARD, StructuredSelection.EMPTY);
        Ui.find(dialog.getShell(), Text.class).stream()
                .filter(Text::getEditable)
                .findFirst()
                .orElseThrow()
                .insert(Projects.EXAMPLES);
        Ui.find(dialog.getShell(), Button.class).stream()
                .filter(button -> button.getText().startsWith("Add the"))
                .forEach(button -> button.setSelection(true));
        assertTrue(wizard.performFinish());

        StudyRun run = WorkbenchFixture.after(Optional.empty());
        run.cancel();
        String first = Examples.studies().get(0).file();
        assertEquals(first, run.request().label());
        assertEquals(first, Ui.page().getActiveEditor().getEditorInput().getName());
        Path examples = Project.file("examples");
        Path copy = examples().getLocation().toPath();
        try (Stream<Path> files = Files.walk(examples)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = examples.relativize(file).toString();
                assertTrue(name.contains("-results") || Files.mismatch(file, copy.resolve(name)) == -1, name);
            }
        }
    }

    @Test
    void aNameTypedIntoTheProjectWizardGivesAnEmptyProjectOfThatName() throws Exception {
        IWorkbenchWizard wizard = open(Ids.PROJECT_WIZARD, StructuredSelection.EMPTY);
        Ui.find(dialog.getShell(), Text.class).stream()
                .filter(Text::getEditable)
                .findFirst()
                .orElseThrow()
                .insert("farm");

        assertTrue(wizard.performFinish());
        assertEquals(
                List.of(),
                Arrays.stream(WorkspaceFiles.root().getProject("farm").members())
                        .map(IResource::getName)
                        .filter(name -> !name.startsWith("."))
                        .toList());
    }

    @Test
    void theWelcomePageRunsAnExampleAndKeepsTheUsersChanges() throws Exception {
        String file = Examples.studies().get(0).file();
        examples().create(null);
        examples().open(null);
        Files.writeString(examples().getLocation().toPath().resolve(file), "probe mine { rows = 7 }");

        WelcomePage.run(Ui.page().getWorkbenchWindow(), Examples.studies().get(0));

        WorkbenchFixture.finish(WorkbenchFixture.after(Optional.empty()));
        assertTrue(WorkbenchFixture.results().contains("Largest area:  49 m²"));
        assertTrue(examples().getFolder("data").exists());
    }

    private IWorkbenchWizard open(String id, IStructuredSelection selection) throws CoreException {
        IWorkbenchWizard wizard =
                PlatformUI.getWorkbench().getNewWizardRegistry().findWizard(id).createWizard();
        wizard.init(PlatformUI.getWorkbench(), selection);
        dialog = new WizardDialog(Ui.page().getWorkbenchWindow().getShell(), wizard);
        dialog.setBlockOnOpen(false);
        dialog.open();

        return wizard;
    }

    private static IProject examples() {
        return WorkspaceFiles.root().getProject(Projects.EXAMPLES);
    }
}
