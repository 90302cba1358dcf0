package org.sunvane.ui.table;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.Table;
import org.sunvane.ui.model.Row;
import org.sunvane.ui.pane.ItemPane;
import org.sunvane.ui.widgets.Controls;

/** Shows a table, to filter, sort, copy and export. Where its rows can be computed alone, a click on one selects it. */
public final class TablePane extends ItemPane<Table> {
    private final Predicate<Table> wanted;
    private Text filter;
    private TableBox box;
    private String filtered = "";
    private Optional<Row> marked = Optional.empty();

    public TablePane(Predicate<Table> wanted) {
        super("table");
        this.wanted = wanted;
    }

    @Override
    protected List<Entry<Table>> entriesOf(AnalysisResult analysis) {
        return analysis.shownTables().stream()
                .filter(wanted)
                .map(table -> new Entry<>(analysis, table.title(), table))
                .toList();
    }

    @Override
    protected Control createBody(Composite parent, Composite line) {
        filter = new Text(line, SWT.SEARCH | SWT.ICON_CANCEL | SWT.BORDER);
        filter.setMessage("Filter: a word, or column < number");
        filter.setToolTipText("Conditions with commas between them, such as: battery <= 10, wind > 0, yes");
        filter.addListener(SWT.Modify, event -> applyFilter());
        Controls.across().applyTo(filter);
        box = new TableBox(parent);
        box.onRow(row -> {
            if (shown().item().settings().isPresent()) {
                model().select(new Row(shown().analysis().name(), shown().item(), row));
            }
        });
        return box.control();
    }

    @Override
    protected List<IAction> actions() {
        return box.actions();
    }

    /** A filter stays for the same table of a later run. */
    @Override
    protected void display(Entry<Table> entry) {
        String table = model().folder().path() + "/" + entry.analysis().name() + "/"
                + entry.item().id();
        marked = Optional.empty();
        box.show(entry.item(), folder(), entry.analysis().name());
        if (table.equals(filtered) || filter.getText().isEmpty()) {
            applyFilter();
        } else {
            filter.setText("");
        }
        filtered = table;
    }

    @Override
    protected void markSelection(Entry<Table> entry, Optional<Row> row) {
        if (entry.item().settings().isPresent() && !row.equals(marked)) {
            marked = row;
            box.grid()
                    .select(row.map(one -> one.indexIn(entry.analysis().name(), entry.item()))
                            .orElse(OptionalInt.empty()));
        }
    }

    private void applyFilter() {
        Table table = shown().item();
        TableGrid grid = box.grid();
        try {
            grid.filter(RowFilter.of(filter.getText(), table));
            int rows = grid.rows().indices().length;
            setCaption(
                    (rows < table.rows() ? Numbers.grouped(rows) + " of " : "")
                            + Numbers.count(table.rows(), "row")
                            + (table.settings().isPresent() ? ". Click one to see it in full." : "."),
                    (table.note() + " " + grid.columns().note()).strip());
        } catch (RowFilter.Invalid e) {
            grid.filter(row -> true);
            setCaption("All rows are shown. " + e.getMessage(), "");
        }
    }
}
