package org.sunvane.ui.explore;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sunvane.ui.WorkbenchFixture.clickRow;
import static org.sunvane.ui.WorkbenchFixture.editorWords;
import static org.sunvane.ui.WorkbenchFixture.inEditor;
import static org.sunvane.ui.WorkbenchFixture.press;
import static org.sunvane.ui.WorkbenchFixture.rows;
import static org.sunvane.ui.WorkbenchFixture.tab;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.testing.Project;
import org.sunvane.ui.WorkbenchFixture;
import org.sunvane.ui.chart.ChartCanvas;
import org.sunvane.ui.model.ResultsModel;
import org.sunvane.ui.model.ResultsRegistry;
import org.sunvane.ui.model.Row;
import org.sunvane.ui.run.RunEnding;
import org.sunvane.ui.run.Runs;
import org.sunvane.ui.run.StudyRun;
import org.sunvane.ui.testing.Ui;
import org.sunvane.ui.workbench.Ids;

/** The expected numbers are squares, computed by hand. */
class ResultsEditorTest {
    private static final String PLANT = """
            site farm { latitude = 45 deg  longitude = 0 deg  elevation = 0 m }
            data means = "monthly.csv"
            weather year { site = farm  data = means  wind_height = 10 m }
            sizing home {
              weather = year
              load = 4 kWh/d
              pv { size = 1 .. 4 kW step 1 kW  price = 1000 per kW }
              battery { size = 2 .. 8 kWh step 2 kWh  price = 400 per kWh }
              goal = cost
              max_unmet = 50 %
              sensitivity = 0 %
            }
            """;

    @RegisterExtension
    final WorkbenchFixture fixture = new WorkbenchFixture();

    @Test
    void aRunOpensItsSummaryWithTheNoticesInFull() throws Exception {
        fixture.run("title \"Plots & more\"\nprobe field { rows = 12  manner = warning }");

        assertInstanceOf(ResultsEditor.class, Ui.page().getActiveEditor());
        List<String> words = editorWords().lines().toList();
        assertTrue(
                words.containsAll(
                        List.of("Plots && more", "The squares grow.", "Largest area", "144 m²", "The value is odd.")),
                words.toString());
        assertTrue(words.get(1).endsWith("1 warning."), words.get(1));
        assertEquals(
                "Area by side",
                inEditor(ChartCanvas.class).get(0).chart().orElseThrow().title());
    }

    @Test
    void aSelectedRowIsShownEverywhereAndLeavesTheStudyAlone() throws Exception {
        fixture.run("probe field { rows = 9 }");
        tab("Explore");
        clickRow(inEditor(Table.class).get(0), 4);

        assertTrue(editorWords().contains("25 m²\n"), editorWords());
        assertTrue(editorWords().contains("Selected: rows = 5"), editorWords());
        assertEquals(9, inEditor(Table.class).get(0).getItemCount(), "the other rows are still there to select");
        assertTrue(WorkbenchFixture.results().contains("Largest area:  25 m²"));
        assertEquals(4, WorkbenchFixture.in(Ids.TABLE_VIEW, Table.class).get(0).getSelectionIndex());
        assertEquals("probe field { rows = 9 }", Project.read(study()));

        press("Deselect");
        assertTrue(WorkbenchFixture.results().contains("Largest area:  81 m²"));
        assertEquals(0, inEditor(Table.class).get(0).getSelectionCount());
    }

    @Test
    void aRowThatCannotBeComputedSaysWhyAndShowsTheStoredResults() throws Exception {
        fixture.run("probe field { rows = 9 }");
        tab("Explore");
        clickRow(inEditor(Table.class).get(0), 4);
        clickRow(inEditor(Table.class).get(0), 6);

        assertTrue(editorWords().contains("rows = 0 cannot be computed"), editorWords());
        assertTrue(editorWords().contains("81 m²"), editorWords());
    }

    @Test
    void theFifthDesignWrittenIntoTheStudyRunsToTheFiguresThatWereShown() throws Exception {
        fixture.workbench().write("monthly.csv", Project.read(Project.file("examples/data/terschelling-monthly.csv")));
        assertEquals(
                0,
                fixture.run(PLANT.replace("45 deg  longitude = 0", "53 deg  longitude = 5"))
                        .exitCode());
        assertTrue(editorWords().lines().anyMatch("levelised, LCOE"::equals), editorWords());
        ResultsModel results = ResultsRegistry.INSTANCE.current().orElseThrow();
        org.sunvane.core.result.Table designs =
                results.stored().orElseThrow().analysis("home").table("designs");
        tab("Explore");
        WorkbenchFixture.clickRow(inEditor(Table.class).get(0), 4);
        Row row = results.selection().orElseThrow().row();
        AnalysisResult shown = results.shown().orElseThrow().analysis("home");

        assertSame(designs, row.table());
        assertEquals(
                designs.numbers("npc")[4], shown.findFigure("npc").orElseThrow().value(), 1e-6);
        assertEquals(8760, shown.table("hourly").rows());

        press("Write into the Study");
        Ui.page().saveEditor(Ui.page().getActiveEditor(), false);
        assertFalse(Project.read(study()).contains(".."), Project.read(study()));
        RunEnding again = WorkbenchFixture.finish(
                WorkbenchFixture.start(fixture.workbench().project().getFile("a.study")));
        assertEquals(
                shown.figures(),
                assertInstanceOf(RunEnding.Finished.class, again)
                        .result()
                        .analysis("home")
                        .figures());
    }

    @Test
    void resultsAreMarkedWhileTheStudyDiffersAndRunAgainRenewsThem() throws Exception {
        fixture.run("probe field { rows = 3 }");
        fixture.workbench().write("a.study", "probe field { rows = 4 }");
        Ui.waitUntil(
                "the mark", () -> editorWords().contains("Stale, since the study or its data have changed: field."));
        assertEquals("field  probe, stale", WorkbenchFixture.results().get(0));

        fixture.workbench().write("a.study", "// as before\nprobe field { rows = 3 }");
        Ui.waitUntil("no mark", () -> !editorWords().contains("Stale"));

        fixture.workbench().write("a.study", "probe field { rows = 4 }");
        Ui.waitUntil("the mark", () -> editorWords().contains("Stale"));
        Optional<StudyRun> before = Runs.INSTANCE.latest();
        press("Run Again");
        WorkbenchFixture.finish(WorkbenchFixture.after(before));
        assertTrue(editorWords().contains("16 m²") && !editorWords().contains("Stale"), editorWords());
    }

    @Test
    void aSecondRunRebuildsOnlyTheSectionsThatChanged() throws Exception {
        fixture.run("probe kept { rows = 2 }\nprobe changed { rows = 3 }");
        List<ChartCanvas> charts = inEditor(ChartCanvas.class);
        fixture.run("probe kept { rows = 2 }\nprobe changed { rows = 4 }");

        assertEquals(
                List.of(false, true),
                charts.stream().map(ChartCanvas::isDisposed).toList());
        assertEquals(
                List.of("4 m²", "16 m²"),
                editorWords().lines().filter(line -> line.endsWith("m²")).toList());
    }

    @Test
    void aHiddenEditorIsDrawnOnlyWhenItComesForward() throws Exception {
        fixture.run("probe field { rows = 3 }");
        IEditorPart results = Ui.page().getActiveEditor();
        ChartCanvas chart = inEditor(ChartCanvas.class).get(0);
        fixture.workbench().open(fixture.workbench().write("other.study", ""));
        fixture.workbench().write("a.study", "probe field { rows = 4 }");
        Ui.waitUntil("the mark", () -> WorkbenchFixture.results().contains("field  probe, stale"));
        assertFalse(chart.isDisposed());

        Ui.page().activate(results);
        assertTrue(editorWords().contains("Stale"), editorWords());
    }

    @Test
    void aRunThatEndsAfterItsStudyWasChangedIsStale() throws Exception {
        RunEnding.Finished run = (RunEnding.Finished) fixture.run("probe field { rows = 3 }");
        fixture.workbench().write("a.study", "probe field { rows = 4 }");
        Ui.waitUntil("the mark", () -> editorWords().contains("Stale"));
        WorkbenchFixture.settle();

        ResultsRegistry.INSTANCE.finished(run.stored().orElseThrow().folder(), run.result(), run.stored());
        WorkbenchFixture.settle();
        assertTrue(editorWords().contains("Stale"), editorWords());
    }

    @Test
    void aStudyWhoseEndingIsInCapitalsRunsFromItsEditor() throws Exception {
        fixture.workbench().open(fixture.workbench().write("OLD.STUDY", "probe field { rows = 3 }"));
        Ui.execute("org.sunvane.ui.run", Map.of());

        assertEquals(
                0,
                WorkbenchFixture.finish(WorkbenchFixture.after(Optional.empty()))
                        .exitCode());
    }

    @Test
    void comparesWithTheRunBeforeAKeptRunAndTheStoredResults() throws Exception {
        fixture.run("probe field { rows = 2 }");
        tab("Compare");
        assertTrue(editorWords().contains("There is no earlier run yet."), editorWords());
        Ui.confirmNextDialog(dialog -> Ui.find(dialog, Text.class).get(0).setText("tender"));
        press("Keep the Latest Run...");
        fixture.run("probe field { rows = 4 }");
        fixture.run("probe field { }");
        Ui.waitUntil("the run before", () -> comparison().contains("probe field|rows|4|5 (default)"));
        assertEquals(
                List.of("probe field|rows|4|5 (default)", "field|Largest area|16 m²|25 m²|+9 m²|56.3"), comparison());

        Combo runs = inEditor(Combo.class).get(0);
        runs.select(IntStream.range(0, runs.getItemCount())
                .filter(index -> runs.getItem(index).startsWith("tender"))
                .findFirst()
                .orElseThrow());
        runs.notifyListeners(SWT.Selection, new Event());
        Ui.waitUntil("the kept run", () -> comparison().contains("field|Largest area|4 m²|25 m²|+21 m²|525"));

        runs.select(0);
        runs.notifyListeners(SWT.Selection, new Event());
        clickRow(WorkbenchFixture.in(Ids.TABLE_VIEW, Table.class).get(0), 2);
        Ui.waitUntil("the stored results", () -> comparison().contains("field|Largest area|25 m²|9 m²|-16 m²|-64"));
    }

    @Test
    void eachStudyKeepsItsResultsAndTheViewsFollowTheEditor() throws Exception {
        fixture.run("probe field { rows = 3 }");
        IEditorPart first = Ui.page().getActiveEditor();
        WorkbenchFixture.finish(
                WorkbenchFixture.start(fixture.workbench().write("b.study", "probe other { rows = 2 }")));
        assertTrue(WorkbenchFixture.results().contains("Largest area:  4 m²"));

        Ui.page().activate(first);
        assertTrue(WorkbenchFixture.results().contains("Largest area:  9 m²"));
    }

    @Test
    void damagedResultsSaySoAndAnotherProgramsJsonIsNotClaimed() throws Exception {
        fixture.workbench()
                .open(fixture.workbench()
                        .write("x-results/results.json", "{\"formatVersion\": 2, \"generator\": \"Sunvane\", "));
        Ui.waitUntil("the message", () -> editorWords().contains("results.json cannot be read"));

        IFile foreign = fixture.workbench().write("other/results.json", "{\"passed\": 3}");
        assertNotEquals(
                Ids.RESULTS_EDITOR,
                IDE.getEditorDescriptor(foreign, true, false).getId());
    }

    private static List<String> comparison() {
        return inEditor(Table.class).stream()
                .flatMap(table -> rows(table).stream())
                .toList();
    }

    private Path study() {
        return fixture.workbench().project().getFile("a.study").getLocation().toPath();
    }
}
