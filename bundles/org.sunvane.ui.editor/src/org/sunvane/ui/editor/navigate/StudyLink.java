package org.sunvane.ui.editor.navigate;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.sunvane.core.problem.Place;
import org.sunvane.language.ide.navigate.Link;
import org.sunvane.ui.editor.document.Edits;

/** Opens a link's target, in the workspace or outside it. */
record StudyLink(Link link) implements IHyperlink {
    /** Files that no text editor can show. */
    private static final Pattern PACKED = Pattern.compile("(?i).*\\.(xlsx|xlsm|xls|ods|zip|gz)");

    @Override
    public IRegion getHyperlinkRegion() {
        return Edits.region(link.from());
    }

    @Override
    public String getHyperlinkText() {
        return "Open " + link.target().file().getFileName();
    }

    @Override
    public String getTypeLabel() {
        return null;
    }

    @Override
    public void open() {
        Place target = link.target();
        try {
            ITextEditor editor = Adapters.adapt(open(target.file()), ITextEditor.class);
            if (editor != null && target.offset() >= 0) {
                editor.selectAndReveal(target.offset(), target.length());
            }
        } catch (PartInitException e) {
            StatusManager.getManager().handle(Status.error("Could not open " + target.file(), e), StatusManager.SHOW);
        }
    }

    /** A data file opens as text unless the workbench has an editor for it, since a spreadsheet would hide how it is written. */
    private static IEditorPart open(Path file) throws PartInitException {
        IWorkbenchPage page =
                PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
        String name = file.getFileName().toString();
        String editor = Optional.ofNullable(IDE.getEditorDescriptor(name, true, false))
                .filter(found -> found.isInternal() || PACKED.matcher(name).matches())
                .map(IEditorDescriptor::getId)
                .orElse(EditorsUI.DEFAULT_TEXT_EDITOR_ID);
        return IDE.openEditor(page, file.toUri(), editor, true);
    }
}
