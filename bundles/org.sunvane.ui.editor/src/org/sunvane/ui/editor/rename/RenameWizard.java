package org.sunvane.ui.editor.rename;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.ltk.ui.refactoring.RefactoringWizard;
import org.eclipse.ltk.ui.refactoring.UserInputWizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.sunvane.language.ide.navigate.Rename;

/** Asks for a block's new name. */
final class RenameWizard extends RefactoringWizard {
    private final RenameBlock rename;

    RenameWizard(RenameBlock rename) {
        super(rename, DIALOG_BASED_USER_INTERFACE | PREVIEW_EXPAND_FIRST_NODE);
        this.rename = rename;
        setDefaultPageTitle(rename.getName());
    }

    @Override
    protected void addUserInputPages() {
        addPage(new NamePage());
    }

    private final class NamePage extends UserInputWizardPage {
        NamePage() {
            super("name");
        }

        @Override
        public void createControl(Composite parent) {
            Composite page = new Composite(parent, SWT.NONE);
            GridLayoutFactory.swtDefaults().numColumns(2).applyTo(page);
            new Label(page, SWT.NONE).setText("New &name:");
            Text name = new Text(page, SWT.BORDER);
            GridDataFactory.fillDefaults().grab(true, false).applyTo(name);
            name.setText(rename.oldName());
            name.selectAll();
            name.addModifyListener(event -> changed(name.getText()));
            name.setFocus();
            setControl(page);
            setPageComplete(false);
        }

        private void changed(String name) {
            rename.setNewName(name);
            Optional<String> nameError = Rename.nameError(name);
            setErrorMessage(name.isEmpty() ? null : nameError.orElse(null));
            setPageComplete(nameError.isEmpty() && !name.equals(rename.oldName()));
        }
    }
}
