package org.sunvane.ui.launch;

import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.ui.IEditorInput;
import org.sunvane.ui.workbench.WorkspaceFiles;

/** Offers Run As > Study in the editor of a study that lies outside the workspace. */
public final class StudyInputTester extends PropertyTester {
    @Override
    public boolean test(Object receiver, String property, Object[] arguments, Object expected) {
        return receiver instanceof IEditorInput input && WorkspaceFiles.isStudy(input.getName());
    }
}
