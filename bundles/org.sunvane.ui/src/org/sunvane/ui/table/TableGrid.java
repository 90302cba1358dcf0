package org.sunvane.ui.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.result.Column;
import org.sunvane.core.result.Table;

/** One table in a virtual widget: only the rows in sight are ever formatted. The first column counts the rows. */
final class TableGrid {
    /** Columns are as wide as this many rows need, taken evenly from the whole table. */
    private static final int ROWS_MEASURED = 200;

    private static final int MAX_WIDTH = 420;
    private static final int CELL_PADDING = 16;

    /** Leaves room for the arrow that marks the sorted column. A header may be bold. */
    private static final int HEADER_PADDING = 22;

    /** A text such as "1,200 kWh" or "+3 %", which lines up on the right as a number does. */
    private static final Pattern AMOUNT = Pattern.compile("([-+]?\\d[\\d,.e-]*( [^,]*)?)?");

    private final org.eclipse.swt.widgets.Table widget;
    private final VisibleColumns columns;

    /** For each column that is shown, a row's text. */
    private final List<IntFunction<String>> cells = new ArrayList<>();

    private Rows sorted;
    private IntPredicate filter = row -> true;
    private Rows rows;

    TableGrid(Composite parent, Table table) {
        sorted = Rows.of(table);
        rows = sorted;
        columns = VisibleColumns.of(table);
        widget = new org.eclipse.swt.widgets.Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
        widget.setBounds(parent.getClientArea());
        widget.setHeaderVisible(true);
        widget.setLinesVisible(true);
        GC gc = new GC(widget);
        try {
            TableColumn counter = addColumn(gc, "#", SWT.RIGHT, TableGrid::ordinal);
            counter.setToolTipText("The order in which the analysis gave the rows");
            onSort(counter, descending -> descending ? Rows.of(table).reversed() : Rows.of(table));
            for (Column column : columns.shown()) {
                IntFunction<String> cell = column.aligned(table.rows());
                boolean right = column instanceof Column.Numeric
                        || sample().allMatch(
                                        row -> AMOUNT.matcher(cell.apply(row)).matches());
                cells.add(cell);
                TableColumn added = addColumn(gc, header(column, cell), right ? SWT.RIGHT : SWT.LEFT, cell);
                added.setToolTipText(column.header());
                onSort(added, descending -> sorted.sortedBy(column, descending));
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

    VisibleColumns columns() {
        return columns;
    }

    /** The rows that pass the filter, in the order shown. */
    Rows rows() {
        return rows;
    }

    /** The selected rows in the order shown, or all if none is selected. */
    Rows selection() {
        int[] selected = widget.getSelectionIndices();
        return selected.length == 0 ? rows : rows.at(Arrays.stream(selected).sorted());
    }

    /** The row of the table that is selected, if just one is. */
    OptionalInt selectedRow() {
        return widget.getSelectionCount() == 1
                ? OptionalInt.of(rows.indices()[widget.getSelectionIndex()])
                : OptionalInt.empty();
    }

    /** Selects a row of the table and scrolls to it, or selects none. */
    void select(OptionalInt row) {
        if (!row.equals(selectedRow())) {
            widget.deselectAll();
            row.stream().flatMap(index -> rows.positionOf(index).stream()).forEach(widget::setSelection);
        }
    }

    void filter(IntPredicate wanted) {
        filter = wanted;
        refill();
    }

    /** Only GTK has headers of two lines, which let half as many columns again into sight. */
    private String header(Column column, IntFunction<String> cell) {
        String caption = column.caption();
        if (!Util.isGtk() || sample().anyMatch(row -> cell.apply(row).length() >= caption.length())) {
            return caption;
        }
        int unit = column.heading().length();
        return IntStream.range(0, Math.min(unit + 1, caption.length()))
                .filter(at -> caption.charAt(at) == ' ')
                .boxed()
                .min(Comparator.comparingInt(at -> Math.abs(2 * at - caption.length())))
                .map(at -> caption.substring(0, at) + "\n" + caption.substring(at + 1))
                .orElse(caption);
    }

    private IntStream sample() {
        long last = sorted.table().rows() - 1L;
        return IntStream.rangeClosed(0, last < 0 ? -1 : ROWS_MEASURED)
                .map(sample -> (int) (sample * last / ROWS_MEASURED))
                .distinct();
    }

    private TableColumn addColumn(GC gc, String header, int alignment, IntFunction<String> cell) {
        TableColumn column = new TableColumn(widget, alignment);
        column.setText(LegacyActionTools.escapeMnemonics(header));
        // Measuring is slow, and the longest texts are as good as the widest.
        int widest = sample().mapToObj(cell)
                .sorted(Comparator.comparingInt(String::length).reversed())
                .limit(ROWS_MEASURED / 20)
                .mapToInt(text -> gc.stringExtent(text).x)
                .max()
                .orElse(0);
        gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        column.setWidth(Math.max(Math.min(widest + CELL_PADDING, MAX_WIDTH), gc.textExtent(header).x + HEADER_PADDING));
        gc.setFont(widget.getFont());
        return column;
    }

    private void onSort(TableColumn column, Order order) {
        column.addListener(SWT.Selection, event -> {
            boolean descending = widget.getSortColumn() == column && widget.getSortDirection() == SWT.UP;
            BusyIndicator.showWhile(widget.getDisplay(), () -> sorted = order.apply(descending));
            widget.setSortColumn(column);
            widget.setSortDirection(descending ? SWT.DOWN : SWT.UP);
            refill();
        });
    }

    /** The selected row stays selected, but the top of the new order is what the user has asked to see. */
    private void refill() {
        OptionalInt selected = selectedRow();
        widget.deselectAll();
        Rows wanted = sorted.where(filter);
        if (wanted.indices().length != widget.getItemCount()) {
            // Removing rows one by one takes GTK seconds, and removing all takes no time.
            widget.removeAll();
        }
        rows = wanted;
        widget.setItemCount(rows.indices().length);
        widget.clearAll();
        selected.stream().flatMap(row -> rows.positionOf(row).stream()).forEach(widget::select);
        widget.setTopIndex(0);
    }

    private void fill(TableItem item, int position) {
        if (position < 0) {
            return; // GTK asks for the row that has the focus even as it removes it.
        }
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
