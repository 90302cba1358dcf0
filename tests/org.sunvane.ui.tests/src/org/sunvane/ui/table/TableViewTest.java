package org.sunvane.ui.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sunvane.core.result.Table;
import org.sunvane.report.export.TableFormat;
import org.sunvane.ui.WorkbenchFixture;
import org.sunvane.ui.testing.Ui;
import org.sunvane.ui.workbench.Ids;

/** The expected numbers are squares, computed by hand. */
class TableViewTest {
    private static final Table MIXED = Table.of("mixed", "Mixed", 4)
            .number("value", "", 2, row -> new double[] {1.002, Double.NaN, 10, 1.001}[row])
            .text("name", row -> List.of("b", "C", "", "a").get(row))
            .build();

    @RegisterExtension
    final WorkbenchFixture fixture = new WorkbenchFixture();

    @Test
    void sortsAHundredThousandRowsAndFormatsOnlyThoseInSight() throws Exception {
        fixture.run("probe field { rows = 100000 }");
        org.eclipse.swt.widgets.Table widget = widget();
        AtomicInteger filled = new AtomicInteger();
        widget.addListener(SWT.SetData, event -> filled.incrementAndGet());

        assertEquals(100_000, widget.getItemCount());
        assertEquals("Area [m²]", widget.getColumn(2).getText().replace('\n', ' '));
        sortBy(2);
        sortBy(2);
        assertEquals(List.of("100,000", "100,000", "10,000,000,000", "even"), cells(0));
        sortBy(3);
        assertEquals(List.of("99,999", "99,999", "9,999,800,001", "odd"), cells(50_000));
        sortBy(0);
        assertEquals(List.of("1", "1", "1", "odd"), cells(0));
        assertTrue(filled.get() < 500, filled + " rows were formatted");
    }

    @Test
    void copiesTheSelectedRowsInTheOrderShown() throws Exception {
        fixture.run("probe field { rows = 5 }");
        sortBy(1);
        sortBy(1);
        widget().setSelection(new int[] {2, 0});

        Ui.execute("org.eclipse.ui.edit.copy");

        Clipboard clipboard = new Clipboard(widget().getDisplay());
        String text = (String) clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        assertEquals(
                List.of("side [m]\tarea [m2]\tparity", "5\t25\todd", "3\t9\todd"),
                text.lines().toList());
    }

    @Test
    void aFilterNarrowsTheSortedRowsAndAClickStillSelectsTheRightOne() throws Exception {
        fixture.run("probe field { rows = 6 }");
        sortBy(1);
        sortBy(1);
        WorkbenchFixture.in(Ids.TABLE_VIEW, Text.class).get(0).setText("area > 1, odd");

        assertEquals(List.of("5|25|odd", "3|9|odd"), WorkbenchFixture.rows(widget()));
        assertTrue(WorkbenchFixture.words(Ids.TABLE_VIEW).startsWith("2 of 6 rows."));
        WorkbenchFixture.clickRow(widget(), 1);
        assertTrue(WorkbenchFixture.results().contains("Largest area:  9 m²"));
    }

    @Test
    void linesDecimalsUpAndHidesEmptyAndZeroColumnsThatAnExportKeeps() {
        Table table = Table.of("t", "T", 2)
                .number("none", "", row -> Double.NaN)
                .number("fuel", "L", row -> 0)
                .number("size", "kW", row -> 3 + row / 2.0)
                .build();
        Shell shell = new Shell();
        TableGrid grid = new TableGrid(shell, table);

        assertEquals("Size [kW]", grid.widget().getColumn(1).getText().replace('\n', ' '));
        assertEquals("Zero throughout: fuel.", grid.columns().note());
        assertEquals(
                List.of("3.0", "3.5"),
                Stream.of(grid.widget().getItems()).map(item -> item.getText(1)).toList());
        assertEquals(3, grid.rows().toTable().columns().size());
        shell.dispose();
    }

    @Test
    void sortsByValueWithEmptyCellsLastEitherWay() {
        Rows rows = Rows.of(MIXED);

        assertArrayEquals(
                new int[] {3, 0, 2, 1},
                rows.sortedBy(MIXED.column("value"), false).indices());
        assertArrayEquals(
                new int[] {2, 0, 3, 1},
                rows.sortedBy(MIXED.column("value"), true).indices());
        assertArrayEquals(
                new int[] {3, 0, 1, 2},
                rows.sortedBy(MIXED.column("name"), false).indices());
        assertArrayEquals(
                new int[] {1, 0, 3, 2},
                rows.sortedBy(MIXED.column("name"), true).indices());
    }

    @Test
    void exportsEveryDigitInTheOrderShown() throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        TableFormat.CSV.write(
                Rows.of(MIXED).sortedBy(MIXED.column("name"), false).toTable(), out);

        assertEquals(
                List.of("value,name", "1.001,a", "1.002,b", ",C", "10,"),
                out.toString(StandardCharsets.UTF_8).lines().toList());
    }

    private static org.eclipse.swt.widgets.Table widget() {
        return WorkbenchFixture.in(Ids.TABLE_VIEW, org.eclipse.swt.widgets.Table.class)
                .get(0);
    }

    private static void sortBy(int column) {
        widget().getColumn(column).notifyListeners(SWT.Selection, new Event());
    }

    private static List<String> cells(int row) {
        return IntStream.range(0, 4).mapToObj(widget().getItem(row)::getText).toList();
    }
}
