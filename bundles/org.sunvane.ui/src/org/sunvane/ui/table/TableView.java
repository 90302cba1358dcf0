package org.sunvane.ui.table;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.Table;
import org.sunvane.report.Csv;
import org.sunvane.ui.parts.Clipboards;
import org.sunvane.ui.parts.Exports;
import org.sunvane.ui.parts.Icon;
import org.sunvane.ui.results.ItemView;

/** Shows a table of the last run, to sort, copy and export. */
public final class TableView extends ItemView<Table> {
    private Composite holder;
    private Menu menu;
    private TableGrid grid;

    public TableView() {
        super("table");
    }

    @Override
    protected List<Entry<Table>> entriesOf(AnalysisResult analysis) {
        return analysis.tables().stream()
                .map(table -> new Entry<>(analysis.name(), table.title(), table))
                .toList();
    }

    @Override
    protected Control createBody(Composite parent) {
        holder = new Composite(parent, SWT.NONE);
        holder.setLayout(new FillLayout());
        return holder;
    }

    @Override
    protected List<IAction> createActions() {
        IAction copy = Icon.COPY.action("Copy", this::copy);
        copy.setToolTipText("Copy the Selected Rows, or All");
        IAction export = Icon.EXPORT.action("Export as CSV...", this::export);
        IAction selectAll = new Action("Select All") {
            @Override
            public void run() {
                grid.widget().selectAll();
            }
        };
        IActionBars bars = getViewSite().getActionBars();
        bars.getToolBarManager().add(copy);
        bars.getToolBarManager().add(export);
        bars.setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
        bars.setGlobalActionHandler(ActionFactory.SELECT_ALL.getId(), selectAll);
        List<IAction> actions = List.of(copy, selectAll, export);
        MenuManager manager = new MenuManager();
        actions.forEach(manager::add);
        menu = manager.createContextMenu(holder);
        holder.setMenu(menu);
        return actions;
    }

    /** A new widget is quicker than changing the columns of one with many rows. */
    @Override
    protected String display(Table table) {
        if (grid != null) {
            grid.widget().setMenu(null);
            grid.widget().dispose();
        }
        grid = new TableGrid(holder, table);
        grid.widget().setMenu(menu);
        holder.layout();
        return (Numbers.count(table.rows(), "row") + ". " + table.note()).strip();
    }

    private void copy() {
        Clipboards.copy(holder.getDisplay(), Csv.tabbed(grid.selection().toTable()));
    }

    private void export() {
        Rows rows = grid.rows();
        String name = shown().analysis() + " " + rows.table().id();
        Exports.ask(holder.getShell(), folder(), name, "csv", out -> write(rows, out));
    }

    static void write(Rows rows, OutputStream out) throws IOException {
        try (Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8))) {
            Csv.write(rows.toTable(), writer);
        }
    }
}
