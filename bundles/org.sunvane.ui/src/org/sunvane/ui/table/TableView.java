package org.sunvane.ui.table;

import org.sunvane.ui.pane.ItemView;

/** Shows a table of the current results. */
public final class TableView extends ItemView {
    public TableView() {
        super(new TablePane(table -> true));
    }
}
