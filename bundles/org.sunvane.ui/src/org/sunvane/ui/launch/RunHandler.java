package org.sunvane.ui.launch;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.sunvane.ui.workbench.Failures;
import org.sunvane.ui.workbench.Views;

/** The command {@code org.sunvane.ui.run}. Without its {@code study} parameter it runs the study at hand. */
public final class RunHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        String only = Objects.requireNonNullElse(event.getParameter("only"), "");
        run(Optional.ofNullable(event.getParameter("study"))
                .or(() -> Views.page().flatMap(StudyContext::of))
                .map(study -> StudyLaunch.of(study, only)));
        return null;
    }

    static void run(Optional<StudyLaunch> study) {
        study.ifPresentOrElse(
                Launches::run,
                () -> Failures.refuse(
                        Launches.TITLE, "There is no study at hand. Open or select a .study file first."));
    }
}
