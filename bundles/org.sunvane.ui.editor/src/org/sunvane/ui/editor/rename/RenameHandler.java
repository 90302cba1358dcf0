package org.sunvane.ui.editor.rename;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ltk.ui.refactoring.RefactoringWizardOpenOperation;
import org.eclipse.ui.texteditor.ITextEditor;
import org.sunvane.language.ide.navigate.Declared;
import org.sunvane.language.ide.navigate.Usages;
import org.sunvane.ui.editor.document.Editors;

/** Starts the renaming of the block whose name is at the caret. */
public final class RenameHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        Editors.active(event)
                .ifPresent(editor -> Editors.writable(editor)
                        .ifPresent(source -> Usages.at(
                                        source.parse(),
                                        Editors.selection(editor).offset())
                                .ifPresentOrElse(
                                        usage -> ask(editor, usage.block()),
                                        () -> Editors.refuse(
                                                editor, "Put the caret on a block's name to rename it."))));
        return null;
    }

    private static void ask(ITextEditor editor, Declared block) {
        RenameBlock rename = new RenameBlock(block);
        try {
            new RefactoringWizardOpenOperation(new RenameWizard(rename))
                    .run(editor.getSite().getShell(), rename.getName());
        } catch (InterruptedException cancelled) {
            Editors.refuse(editor, "Renaming was cancelled.");
        }
    }
}
