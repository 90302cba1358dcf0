package org.sunvane.ui.launch;

import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.ui.ILaunchShortcut2;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IEditorPart;
import org.sunvane.ui.workbench.Failures;

/** Run As > Study. */
public final class StudyShortcut implements ILaunchShortcut2 {
    @Override
    public void launch(ISelection selection, String mode) {
        RunHandler.run(whole(StudyContext.of(selection)));
    }

    @Override
    public void launch(IEditorPart editor, String mode) {
        RunHandler.run(whole(StudyContext.of(editor)));
    }

    @Override
    public ILaunchConfiguration[] getLaunchConfigurations(ISelection selection) {
        return configurations(StudyContext.of(selection));
    }

    @Override
    public ILaunchConfiguration[] getLaunchConfigurations(IEditorPart editor) {
        return configurations(StudyContext.of(editor));
    }

    @Override
    public IResource getLaunchableResource(ISelection selection) {
        return whole(StudyContext.of(selection)).flatMap(StudyLaunch::resource).orElse(null);
    }

    @Override
    public IResource getLaunchableResource(IEditorPart editor) {
        return whole(StudyContext.of(editor)).flatMap(StudyLaunch::resource).orElse(null);
    }

    /** Leaves out those of single analyses, so that the Run button runs the whole study without asking. */
    private static ILaunchConfiguration[] configurations(Optional<String> study) {
        try {
            return study.isEmpty()
                    ? null
                    : Launches.matching(StudyLaunch.of(study.get(), ""), any -> true)
                            .toArray(ILaunchConfiguration[]::new);
        } catch (CoreException e) {
            Failures.log("The launch configurations cannot be read", e);
            return null;
        }
    }

    private static Optional<StudyLaunch> whole(Optional<String> study) {
        return study.map(path -> StudyLaunch.of(path, ""));
    }
}
