package org.sunvane.ui.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sunvane.ui.WorkbenchFixture.editorWords;
import static org.sunvane.ui.WorkbenchFixture.inEditor;
import static org.sunvane.ui.WorkbenchFixture.rows;

import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Series;
import org.sunvane.testing.Project;
import org.sunvane.ui.WorkbenchFixture;
import org.sunvane.ui.chart.ChartCanvas;
import org.sunvane.ui.testing.Ui;

class DataEditorTest {
    @RegisterExtension
    final WorkbenchFixture fixture = new WorkbenchFixture();

    /** Ten days of hours whose load is the hour of the day, in watts, with three hours of 5 March left blank. */
    private static String meter() {
        return IntStream.range(0, 240)
                .mapToObj(hour -> LocalDateTime.of(2024, 3, 1, 0, 0).plusHours(hour) + ","
                        + (hour >= 100 && hour < 103 ? "" : 1000 + hour % 24 * 100) + ",x")
                .collect(Collectors.joining("\n", "time,load [W],remark\n", "\n"));
    }

    @Test
    void showsHowEachColumnWasReadAndGoesToAGap() throws Exception {
        open("meter.csv", meter());

        List<String> columns = rows(lastTable());
        assertTrue(columns.get(1).startsWith("2|load [W]|load: electric load|W|3|1|"), columns.toString());
        assertTrue(columns.get(2).startsWith("3|remark|not read"), columns.toString());
        assertTrue(editorWords().contains("1 Mar 2024 to 10 Mar 2024, 240 rows"), editorWords());

        WorkbenchFixture.tab("Gaps (1)");
        assertEquals(List.of("load|2024-03-05 04:00|2024-03-05 06:00|3"), rows(lastTable()));
        WorkbenchFixture.clickRow(lastTable(), 0);
        assertTrue(editorWords().contains("4 Mar 2024 16:00 to 5 Mar 2024 19:00, 27 rows"), editorWords());
    }

    @Test
    void switchesBetweenItsModesWithinTheChosenPeriod() throws Exception {
        open("meter.csv", meter());
        Event day = new Event();
        day.text = "Day";
        inEditor(Link.class).stream()
                .filter(link -> link.getText().contains("Day"))
                .forEach(link -> link.notifyListeners(SWT.Selection, day));

        WorkbenchFixture.press("Heat map");
        assertEquals(1, assertInstanceOf(Chart.HeatMap.class, chart()).xs().length);
        WorkbenchFixture.press("Mean day");
        assertEquals(2.2, ((Chart.Xy) chart()).series().get(0).y()[12], 1e-12);
        WorkbenchFixture.press("Duration curve");
        assertEquals(3.3, ((Chart.Xy) chart()).series().get(0).y()[0], 1e-12);
    }

    @Test
    void plotsAColumnThatWasNotReadAtItsTimesThoughTheFileRunsBackwards() throws Exception {
        open(
                "log.csv",
                "time,load [kW],tank level\n2024-03-01 03:00,1,40\n2024-03-01 02:00,2,30\n2024-03-01 01:00,1,20\n2024-03-01 00:00,2,10\n");

        Series tank = ((Chart.Xy) inEditor(ChartCanvas.class).get(1).chart().orElseThrow())
                .series()
                .get(0);
        assertEquals("tank level (not read)", tank.name());
        assertArrayEquals(new double[] {10, 20, 30, 40}, tank.y());
    }

    @Test
    void drawsACurveAndFollowsItsFileWhenThatMoves() throws Exception {
        open("cell.csv", Project.read(Project.file("examples/data/rtc-france.csv")));
        assertEquals(26, ((Chart.Xy) chart()).series().get(0).x().length);

        fixture.workbench().project().getFile("cell.csv").move(IPath.forPosix("moved.csv"), true, null);
        Ui.waitUntil(
                "the new name", () -> Ui.page().getActiveEditor().getTitle().equals("moved.csv"));
    }

    @Test
    void aResultFileAndAnyOtherTableOpenAsTables() throws Exception {
        fixture.run("probe field { rows = 2 }");
        fixture.workbench().open(fixture.workbench().project().getFile("a-results/field/squares.csv"));
        WorkbenchFixture.settle();
        assertEquals(List.of("1|1|odd", "2|4|even"), rows(lastTable()));

        open("villages.csv", "village,homes\nAbe,12\nBel,30\nCim,7\n");
        assertEquals(List.of("Abe|12", "Bel|30", "Cim|7"), rows(lastTable()));
    }

    @Test
    void readsAFileWithTheSettingsOfItsDataBlockOrWithNone() throws Exception {
        fixture.workbench()
                .write("plain.study", "data plain = \"meter.csv\"\ndata other = \"other.csv\" { missing = 1000 }");
        fixture.workbench().write("sub/home.study", "data meter = \"../*.csv\" { missing = 3300 }");
        open("meter.csv", meter());
        Combo blocks = inEditor(Combo.class).get(0);

        assertEquals(List.of("data meter in sub/home.study", "no data block"), List.of(blocks.getItems()));
        assertEquals("13", missingLoads(), "the three blanks, and the last hour of ten days");

        fixture.workbench().write("sub/home.study", "data meter = \"../*.csv\" { missing = 3200, 3300 }");
        Ui.page().getActiveEditor().setFocus();
        Ui.waitUntil("the changed settings", () -> missingLoads().equals("23"));

        blocks.select(1);
        blocks.notifyListeners(SWT.Selection, new Event());
        Ui.waitUntil("no settings", () -> missingLoads().equals("3"));
    }

    /** Empty while the file is being read. */
    private static String missingLoads() {
        return inEditor(Table.class).isEmpty() ? "" : rows(lastTable()).get(1).split("\\|")[4];
    }

    private void open(String name, String text) throws CoreException {
        assertInstanceOf(
                DataEditor.class, fixture.workbench().open(fixture.workbench().write(name, text)));
        WorkbenchFixture.settle();
        assertFalse(inEditor(Table.class).isEmpty(), editorWords());
        WorkbenchFixture.settle();
    }

    private static Chart chart() {
        return inEditor(ChartCanvas.class).get(0).chart().orElseThrow();
    }

    private static Table lastTable() {
        List<Table> tables = inEditor(Table.class);
        return tables.get(tables.size() - 1);
    }
}
