package org.sunvane.ui.table;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntConsumer;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.sunvane.core.result.Table;
import org.sunvane.report.Csv;
import org.sunvane.ui.export.TableExportDialog;
import org.sunvane.ui.widgets.Clipboards;
import org.sunvane.ui.widgets.CopyAction;
import org.sunvane.ui.widgets.Icon;
import org.sunvane.ui.workbench.WorkspaceFiles;

/** Shows one table after another, to sort, copy and export. */
public final class TableBox {
    private final Composite holder;
    private final Menu menu;
    private final List<IAction> actions;
    private IntConsumer rowListener = row -> {};
    private TableGrid grid;
    private Path proposal;

    public TableBox(Composite parent) {
        holder = new Composite(parent, SWT.NONE);
        holder.setLayout(new FillLayout());
        IAction copy = Icon.COPY.action("Copy", this::copy);
        copy.setToolTipText("Copy the Selected Rows, or All");
        actions = List.of(copy, Icon.EXPORT.action("Export...", this::export));
        MenuManager manager = new MenuManager();
        actions.forEach(manager::add);
        menu = manager.createContextMenu(holder);
        holder.addListener(SWT.Dispose, event -> manager.dispose());
    }

    public Control control() {
        return holder;
    }

    /** Hears of the row of the table that the user selects. */
    public void onRow(IntConsumer listener) {
        rowListener = listener;
    }

    /**
     * A new widget is quicker than changing the columns of one with many rows.
     *
     * @param folder where an export is proposed to go
     * @param owner what the table belongs to, for the name of that file
     */
    public void show(Table table, Path folder, String owner) {
        if (grid != null) {
            grid.widget().setMenu(null);
            grid.widget().dispose();
        }
        proposal = folder.resolve(WorkspaceFiles.fileName(owner + " " + table.id()));
        grid = new TableGrid(holder, table);
        grid.widget().setMenu(menu);
        grid.widget().addListener(SWT.Selection, event -> grid.selectedRow().ifPresent(rowListener));
        CopyAction.offer(grid.widget(), this::copy);
        holder.layout();
    }

    TableGrid grid() {
        return grid;
    }

    List<IAction> actions() {
        return actions;
    }

    private void copy() {
        Clipboards.copy(holder.getDisplay(), Csv.tabbed(grid.selection().toTable()));
    }

    private void export() {
        new TableExportDialog(holder.getShell(), grid.rows().toTable(), proposal).open();
    }
}
