package org.sunvane.ui.explore;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.StudyResult;
import org.sunvane.ui.editor.services.SettingWriter;
import org.sunvane.ui.model.ResultsModel;
import org.sunvane.ui.model.Row;
import org.sunvane.ui.model.Selection;
import org.sunvane.ui.widgets.Controls;
import org.sunvane.ui.workbench.Places;

/** Says which row the pages show, and offers to write it into the study. It is hidden while none is selected. */
final class SelectionBar {
    private final Composite bar;
    private final Label text;
    private final Button write;

    SelectionBar(Composite parent, IWorkbenchPage page, ResultsModel model) {
        bar = Controls.row(parent, 3);
        text = Controls.bold(Controls.text(bar, ""), 0);
        write = Controls.button(bar, "Write into the Study", () -> write(page, model));
        write.setToolTipText("Set these values in the study's text. Undo takes them back.");
        Controls.button(bar, "Deselect", model::deselect).setToolTipText("Show the stored results again");
        Controls.setShown(bar, false);
    }

    void show(Optional<Selection> selection, StudyResult stored) {
        Controls.setShown(bar, selection.isPresent());
        selection.ifPresent(one -> {
            Controls.setText(text, describe(one, stored));
            write.setEnabled(one.problems().isEmpty());
        });
    }

    private static String describe(Selection selection, StudyResult stored) {
        String values = selection.row().describe();
        Optional<Problem> error =
                selection.problems().stream().filter(Problem::isError).findFirst();
        if (error.isPresent()) {
            return "The stored results are shown, since " + values + " cannot be computed. "
                    + error.get().message();
        }
        boolean current = stored.analysis(selection.row().analysis()).status().isCurrent();
        return (selection.isPending() ? "Computing: " : "Selected: ")
                + values
                + (current ? "" : ", in the study as it is now");
    }

    private static void write(IWorkbenchPage page, ResultsModel model) {
        Row row = model.selection().orElseThrow().row();
        Path study = model.stored().orElseThrow().study();
        Places.edit(page, study, editor -> SettingWriter.write(editor, row.target(), row.changes(study)));
    }
}
