package org.sunvane.ui.workbench;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.part.FileEditorInput;
import org.sunvane.ui.widgets.Controls;
import org.sunvane.ui.widgets.CopyAction;

/** An editor that shows a local file and never changes it. It follows the file when that is moved, and closes with it. */
public abstract class FileViewer extends EditorPart {
    private final IResourceChangeListener tracker = event -> Optional.ofNullable(ResourceUtil.getFile(getEditorInput()))
            .map(file -> event.getDelta().findMember(file.getFullPath()))
            .ifPresent(this::track);

    private Path file;
    private Composite frame;

    /** Fills the editor, for a file that is another one after a move. */
    protected abstract void createContent(Composite parent, Path shown);

    /** The file has new content. */
    protected abstract void fileChanged();

    @Override
    public final void init(IEditorSite site, IEditorInput input) throws PartInitException {
        if (!(input instanceof IURIEditorInput located)
                || located.getURI() == null
                || !"file".equals(located.getURI().getScheme())) {
            throw new PartInitException(input.getName() + " is not a local file. Copy it into a project first.");
        }
        setSite(site);
        setInput(input);
        file = new File(located.getURI()).toPath().normalize();
    }

    @Override
    public final void createPartControl(Composite parent) {
        frame = Controls.column(parent);
        CopyAction.install(getEditorSite().getActionBars());
        ResourcesPlugin.getWorkspace().addResourceChangeListener(tracker, IResourceChangeEvent.POST_CHANGE);
        createContent(frame, file);
    }

    @Override
    public void setFocus() {
        frame.setFocus();
    }

    @Override
    public void dispose() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(tracker);
        super.dispose();
    }

    @Override
    public final boolean isDirty() {
        return false;
    }

    @Override
    public final boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public final void doSave(IProgressMonitor monitor) {
        // It is never dirty.
    }

    @Override
    public final void doSaveAs() {
        // It is not allowed.
    }

    private void track(IResourceDelta delta) {
        IPath movedTo = delta.getMovedToPath();
        if (movedTo != null) {
            UiThread.later(frame, () -> follow(WorkspaceFiles.root().getFile(movedTo)));
        } else if (delta.getKind() == IResourceDelta.REMOVED) {
            UiThread.later(frame, this::closeIfGone);
        } else if (delta.getKind() == IResourceDelta.ADDED || (delta.getFlags() & IResourceDelta.CONTENT) != 0) {
            UiThread.later(frame, this::fileChanged);
        }
    }

    /** The workspace may have looked just as the file was being replaced. A closed project leaves it on disk too. */
    private void closeIfGone() {
        if (!Files.exists(file)
                || !ResourceUtil.getFile(getEditorInput()).getProject().isOpen()) {
            getSite().getPage().closeEditor(this, false);
        }
    }

    private void follow(IFile moved) {
        WorkspaceFiles.location(moved).ifPresent(location -> {
            file = location;
            setInputWithNotify(new FileEditorInput(moved));
            Controls.clear(frame);
            createContent(frame, file);
            frame.layout();
        });
    }
}
