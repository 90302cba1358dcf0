package org.sunvane.ui.editor.navigate;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ListDialog;
import org.eclipse.ui.texteditor.ITextEditor;
import org.sunvane.core.problem.Place;
import org.sunvane.language.ide.OpenStudy;
import org.sunvane.language.ide.navigate.Declared;
import org.sunvane.language.ide.navigate.Link;
import org.sunvane.language.ide.navigate.Usage;
import org.sunvane.language.ide.navigate.Usages;
import org.sunvane.language.text.Lines;
import org.sunvane.language.text.TextRange;
import org.sunvane.ui.editor.document.Editors;
import org.sunvane.ui.editor.document.StudyDocument;
import org.sunvane.ui.editor.document.WorkspaceStudies;

/** Lists the places where the block at the caret is used, in any study of the workspace, and goes to the chosen one. */
public final class ReferencesHandler extends AbstractHandler {
    /** A use of a block, and its line as the list shows it. */
    private record Use(Link link, String label) {
        static Use of(OpenStudy study, TextRange name) {
            String text = study.text();
            int line = 1 + Lines.breaks(text.substring(0, name.offset()));
            int column = 1 + name.offset() - Lines.start(text, name.offset());
            return new Use(
                    new Link(name, new Place(study.file(), line, column, name.offset(), name.length())),
                    study.file().getFileName() + ":" + line + "    "
                            + Lines.whole(text, name).in(text).strip());
        }
    }

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        ITextEditor editor = Editors.active(event).orElseThrow();
        Optional<Declared> block = StudyDocument.of(editor)
                .flatMap(source ->
                        Usages.at(source.parse(), Editors.selection(editor).offset()))
                .map(Usage::block);
        if (block.isEmpty()) {
            Editors.refuse(editor, "Put the caret on a block's name to find its uses.");
            return null;
        }
        try {
            choose(editor, block.get(), find(block.get()));
        } catch (CoreException | InvocationTargetException e) {
            throw new ExecutionException("Could not search the studies", e);
        } catch (InterruptedException cancelled) {
            Editors.refuse(editor, "The search was cancelled.");
        }
        return null;
    }

    private static List<Use> find(Declared block)
            throws CoreException, InvocationTargetException, InterruptedException {
        List<Path> studies = WorkspaceStudies.known();
        List<Use> uses = new ArrayList<>();
        PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
            for (OpenStudy study : Usages.studiesThatSee(block, studies, WorkspaceStudies::openText)) {
                Usages.of(block, study).stream()
                        .filter(usage -> !usage.declares())
                        .forEach(usage -> uses.add(Use.of(study, usage.range())));
            }
        });
        return uses;
    }

    private static void choose(ITextEditor editor, Declared block, List<Use> uses) {
        if (uses.isEmpty()) {
            Editors.refuse(editor, "No study uses " + block.name() + ".");
            return;
        }
        ListDialog list = new ListDialog(editor.getSite().getShell());
        list.setTitle("References");
        list.setMessage("The uses of " + block.kind() + " " + block.name() + ":");
        list.setContentProvider(ArrayContentProvider.getInstance());
        list.setLabelProvider(LabelProvider.createTextProvider(use -> ((Use) use).label()));
        list.setInput(uses);
        list.setInitialElementSelections(uses.subList(0, 1));
        list.setWidthInChars(100);
        if (list.open() == Window.OK && list.getResult().length > 0) {
            new StudyLink(((Use) list.getResult()[0]).link()).open();
        }
    }
}
