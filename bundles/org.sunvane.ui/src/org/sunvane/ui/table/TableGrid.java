package org.sunvane.ui.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.result.Column;
import org.sunvane.core.result.Table;
import org.sunvane.core.unit.Unit;

/** One table in a virtual widget: only the rows in sight are ever formatted. The first column counts the rows. */
final class TableGrid {
    /** Columns are as wide as this many rows need, taken evenly from the whole table. */
    private static final int ROWS_MEASURED = 200;

    private static final int WIDEST = 420;
    private static final int CELL_PADDING = 18;
    /** Leaves room for the arrow that marks the sorted column. A header may be bold. */
    private static final int HEADER_PADDING = 26;

    private final org.eclipse.swt.widgets.Table widget;
    /** For each column that is shown, a row's text. */
    private final List<IntFunction<String>> cells = new ArrayList<>();

    private Rows rows;

    TableGrid(Composite parent, Table table) {
        rows = Rows.of(table);
        widget = new org.eclipse.swt.widgets.Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
        widget.setBounds(parent.getClientArea());
        widget.setHeaderVisible(true);
        widget.setLinesVisible(true);
        GC gc = new GC(widget);
        try {
            TableColumn counter = addColumn(gc, "#", SWT.RIGHT, TableGrid::ordinal);
            counter.setToolTipText("The order in which the analysis gave the rows");
            onSort(counter, descending -> descending ? Rows.of(table).reversed() : Rows.of(table));
            for (Column column : filled(table)) {
                String header =
                        column.name() + (column.unit().isEmpty() ? "" : " [" + Unit.typeset(column.unit()) + "]");
                int alignment = column instanceof Column.Numeric ? SWT.RIGHT : SWT.LEFT;
                IntFunction<String> cell = column.aligned(table.rows());
                cells.add(cell);
                onSort(addColumn(gc, header, alignment, cell), descending -> rows.sortedBy(column, descending));
            }
        } finally {
            gc.dispose();
        }
        // GTK stretches the last column, which would carry its numbers away from their neighbours.
        new TableColumn(widget, SWT.NONE).setWidth(CELL_PADDING);
        widget.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
        widget.setItemCount(table.rows());
    }

    org.eclipse.swt.widgets.Table widget() {
        return widget;
    }

    /** All rows, in the order shown. */
    Rows rows() {
        return rows;
    }

    /** The selected rows in the order shown, or all if none is selected. */
    Rows selection() {
        int[] selected = widget.getSelectionIndices();
        return selected.length == 0 ? rows : rows.at(Arrays.stream(selected).sorted());
    }

    /** A column with no value, such as the second diode's in a single-diode fit, only takes room. */
    private static List<Column> filled(Table table) {
        return table.columns().stream()
                .filter(column -> table.rows() == 0
                        || IntStream.range(0, table.rows())
                                .anyMatch(row -> !column.show(row).isEmpty()))
                .toList();
    }

    private TableColumn addColumn(GC gc, String header, int alignment, IntFunction<String> cell) {
        TableColumn column = new TableColumn(widget, alignment);
        column.setText(LegacyActionTools.escapeMnemonics(header));
        long last = rows.table().rows() - 1L;
        int widest = IntStream.rangeClosed(0, last < 0 ? -1 : ROWS_MEASURED)
                .map(sample -> (int) (sample * last / ROWS_MEASURED))
                .distinct()
                .map(row -> gc.stringExtent(cell.apply(row)).x)
                .max()
                .orElse(0);
        gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        column.setWidth(Math.max(Math.min(widest + CELL_PADDING, WIDEST), gc.stringExtent(header).x + HEADER_PADDING));
        gc.setFont(widget.getFont());
        return column;
    }

    private void onSort(TableColumn column, Order order) {
        column.addListener(SWT.Selection, event -> {
            boolean descending = widget.getSortColumn() == column && widget.getSortDirection() == SWT.UP;
            BusyIndicator.showWhile(widget.getDisplay(), () -> rows = order.apply(descending));
            widget.setSortColumn(column);
            widget.setSortDirection(descending ? SWT.DOWN : SWT.UP);
            widget.deselectAll();
            widget.clearAll();
            widget.setTopIndex(0);
        });
    }

    private void fill(TableItem item, int position) {
        int row = rows.indices()[position];
        item.setText(0, ordinal(row));
        for (int i = 0; i < cells.size(); i++) {
            item.setText(i + 1, cells.get(i).apply(row));
        }
    }

    private static String ordinal(int row) {
        return Numbers.grouped(row + 1.0);
    }

    private interface Order {
        Rows apply(boolean descending);
    }
}
