package org.sunvane.ui.editor.navigate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreePath;
import org.eclipse.jface.viewers.TreeSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.sunvane.language.ide.navigate.Outline;
import org.sunvane.language.ide.navigate.OutlineEntry;
import org.sunvane.ui.editor.document.Editors;
import org.sunvane.ui.editor.document.Reparser;

/** The blocks and settings of a study. The tree follows the caret, and the caret follows the tree. */
final class OutlinePage extends ContentOutlinePage {
    private final ITextEditor editor;
    private final IPostSelectionProvider caret;
    private final ISelectionChangedListener caretListener = event -> followCaret();
    private List<OutlineEntry> entries = List.of();
    private Reparser<List<OutlineEntry>> reparser;
    private boolean updating;

    OutlinePage(ITextEditor editor) {
        this.editor = editor;
        caret = (IPostSelectionProvider) editor.getSelectionProvider();
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        tree.setContentProvider(new OutlineContent());
        tree.setLabelProvider(new DelegatingStyledCellLabelProvider(new OutlineLabels()));
        reparser = Reparser.follow(editor.getAdapter(ITextViewer.class), Outline::of, this::show);
        caret.addPostSelectionChangedListener(caretListener);
    }

    @Override
    public void dispose() {
        caret.removePostSelectionChangedListener(caretListener);
        if (reparser != null) {
            reparser.dispose();
        }
        super.dispose();
    }

    @Override
    public void selectionChanged(SelectionChangedEvent event) {
        super.selectionChanged(event);
        if (!updating && event.getStructuredSelection().getFirstElement() instanceof OutlineEntry entry) {
            editor.selectAndReveal(entry.label().offset(), entry.label().length());
        }
    }

    private void show(List<OutlineEntry> fresh) {
        TreeViewer tree = getTreeViewer();
        Set<String> open = new HashSet<>();
        expanded(entries, "", open);
        entries = fresh;
        quietly(() -> {
            tree.setInput(fresh.toArray(OutlineEntry[]::new));
            expand(fresh, "", open);
        });
        followCaret();
    }

    /** Entries move with every edit, so an open one is remembered by the names that lead to it. */
    private void expanded(List<OutlineEntry> level, String path, Set<String> open) {
        for (OutlineEntry entry : level) {
            if (getTreeViewer().getExpandedState(entry)) {
                open.add(path + entry.name());
                expanded(entry.children(), path + entry.name() + "/", open);
            }
        }
    }

    private void expand(List<OutlineEntry> level, String path, Set<String> open) {
        for (OutlineEntry entry : level) {
            if (open.contains(path + entry.name())) {
                getTreeViewer().setExpandedState(entry, true);
                expand(entry.children(), path + entry.name() + "/", open);
            }
        }
    }

    /** Selects the innermost entry at the caret that is in view, so that moving about opens nothing. */
    private void followCaret() {
        TreeViewer tree = getTreeViewer();
        if (tree.getControl().isDisposed() || tree.getControl().isFocusControl()) {
            return;
        }
        int offset = Editors.selection(editor).offset();
        List<OutlineEntry> path = new ArrayList<>();
        Optional<OutlineEntry> next = at(entries, offset);
        while (next.isPresent()) {
            path.add(next.get());
            next = next.filter(tree::getExpandedState).flatMap(entry -> at(entry.children(), offset));
        }
        quietly(() -> tree.setSelection(
                path.isEmpty() ? StructuredSelection.EMPTY : new TreeSelection(new TreePath(path.toArray())), true));
    }

    private static Optional<OutlineEntry> at(List<OutlineEntry> level, int offset) {
        return level.stream().filter(entry -> entry.whole().touches(offset)).findFirst();
    }

    private void quietly(Runnable change) {
        updating = true;
        try {
            change.run();
        } finally {
            updating = false;
        }
    }
}
