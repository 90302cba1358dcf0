package org.sunvane.ui.editor.services;

import java.util.List;
import java.util.function.Function;
import org.eclipse.ui.texteditor.ITextEditor;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.settings.Change;
import org.sunvane.language.StudyCodes;
import org.sunvane.language.ide.OpenStudy;
import org.sunvane.language.ide.assist.DataFixes;
import org.sunvane.language.ide.assist.SettingEdits;
import org.sunvane.language.text.Edit;
import org.sunvane.ui.editor.document.Editors;
import org.sunvane.ui.editor.document.Edits;

/** Writes settings into an open study, as one step to undo, and puts the caret at the first. It does not save. */
public final class SettingWriter {
    private SettingWriter() {}

    /** @throws ProblemException if the study cannot take them */
    public static void write(ITextEditor editor, String analysis, List<Change> changes) {
        write(editor, study -> SettingEdits.of(study, analysis, changes));
    }

    /**
     * Applies a fix that {@link Fix#setsKeys sets keys}.
     *
     * @throws ProblemException if its block is no longer where the run found it
     */
    public static void write(ITextEditor editor, Fix fix) {
        write(
                editor,
                study -> List.of(DataFixes.edit(study, fix)
                        .orElseThrow(() -> Problem.error(
                                        StudyCodes.SETTING_NOT_WRITTEN,
                                        fix.block(),
                                        "The study has changed since the run. Run it again, or write this into the block: "
                                                + fix.replacement())
                                .stop())));
    }

    private static void write(ITextEditor editor, Function<OpenStudy, List<Edit>> change) {
        Editors.writable(editor).ifPresent(study -> {
            List<Edit> edits = change.apply(study.parse());
            Edits.apply(edits, study.document());
            edits.forEach(edit -> editor.selectAndReveal(edit.range().offset(), 0));
        });
    }
}
