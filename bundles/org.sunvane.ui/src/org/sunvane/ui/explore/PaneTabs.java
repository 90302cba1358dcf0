package org.sunvane.ui.explore;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.ui.model.ResultsModel;
import org.sunvane.ui.pane.ResultPane;

/** Panes behind tabs. A pane is made when its tab is first chosen, and only the one in sight is kept up to date. */
final class PaneTabs {
    private final CTabFolder folder;
    private final Map<CTabItem, ResultPane> panes = new HashMap<>();
    private final Set<CTabItem> current = new HashSet<>();
    private Optional<Consumer<ResultPane>> content = Optional.empty();

    PaneTabs(Composite parent) {
        folder = new CTabFolder(parent, SWT.TOP | SWT.FLAT);
        folder.addListener(SWT.Selection, event -> update());
    }

    CTabFolder control() {
        return folder;
    }

    void add(String title, ResultPane pane) {
        add(title, pane, folder.getItemCount());
    }

    void add(String title, ResultPane pane, int position) {
        CTabItem tab = new CTabItem(folder, SWT.NONE, position);
        tab.setText(" " + title + " ");
        panes.put(tab, pane);
        if (folder.getSelection() == null) {
            folder.setSelection(tab);
        }
    }

    boolean has(ResultPane pane) {
        return panes.containsValue(pane);
    }

    void select(ResultPane pane) {
        panes.forEach((tab, candidate) -> {
            if (candidate == pane) {
                folder.setSelection(tab);
            }
        });
        update();
    }

    void show(ResultsModel model, List<AnalysisResult> analyses) {
        content = Optional.of(pane -> pane.show(model, analyses));
        current.clear();
        update();
    }

    private void update() {
        CTabItem tab = folder.getSelection();
        if (content.isPresent() && current.add(tab)) {
            if (tab.getControl() == null) {
                tab.setControl(panes.get(tab).create(folder));
            }
            content.get().accept(panes.get(tab));
        }
    }
}
