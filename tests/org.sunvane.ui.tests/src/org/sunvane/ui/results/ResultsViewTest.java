package org.sunvane.ui.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sunvane.ui.WorkbenchFixture;
import org.sunvane.ui.run.RunEnding;
import org.sunvane.ui.testing.Ui;
import org.sunvane.ui.workbench.Ids;

/** The expected numbers are squares, computed by hand. */
class ResultsViewTest {
    @RegisterExtension
    final WorkbenchFixture fixture = new WorkbenchFixture();

    @Test
    void everyEmptyViewSaysHowToFillIt() {
        for (String view : List.of(Ids.RESULTS_VIEW, Ids.TABLE_VIEW, Ids.CHART_VIEW, Ids.CONVERGENCE_VIEW)) {
            assertTrue(WorkbenchFixture.words(view).contains("Run As > Study"), view);
        }
        assertFalse(WorkbenchFixture.action(Ids.CHART_VIEW, "Export...").isEnabled());
        assertFalse(WorkbenchFixture.action(Ids.RESULTS_VIEW, "Open the Report").isEnabled());
    }

    @Test
    void showsFiguresNoticesAndFindings() throws Exception {
        fixture.run("title \"Plots\"\nprobe field { rows = 12  manner = warning }");

        assertEquals(
                List.of(
                        "field  probe, 1 notice",
                        "Largest area:  144 m²",
                        "The value is odd.",
                        "Area by side",
                        "Squares  12 rows",
                        "Ends  2 rows"),
                WorkbenchFixture.results());
        assertEquals("Plots\n<a>Open the report</a>", WorkbenchFixture.words(Ids.RESULTS_VIEW));
        assertEquals(
                "The squares grow.",
                WorkbenchFixture.in(Ids.RESULTS_VIEW, StyledText.class).get(0).getText());
        assertTrue(WorkbenchFixture.action(Ids.RESULTS_VIEW, "Open the Report").isEnabled());
        assertTrue(
                fixture.workbench().project().getFile("a-results/report.html").exists());
    }

    @Test
    void manyTablesGoIntoAFolderThatADoubleClickOpens() throws Exception {
        fixture.run("probe field { rows = 1000 }");
        assertEquals(
                List.of("field  probe", "Largest area:  1,000,000 m²", "Area by side", "Tables  3"),
                WorkbenchFixture.results());

        WorkbenchFixture.doubleClick("Tables");
        WorkbenchFixture.click("Middle");
        assertEquals("field: Middle", picked());
    }

    @Test
    void doubleClickGoesToTheLineOfTheStudyOrTheData() throws Exception {
        fixture.workbench().write("in/values.csv", "x\n1\nseven\n");
        fixture.run("\n\n\nprobe field { manner = warning  file = \"in/values.csv\" }");

        WorkbenchFixture.doubleClick("Largest area");
        assertEquals("a.study:4", WorkbenchFixture.caret());
        WorkbenchFixture.doubleClick("The value is odd.");
        assertEquals("values.csv:3", WorkbenchFixture.caret());
    }

    @Test
    void aChosenTableStaysChosenAfterTheNextRun() throws Exception {
        fixture.run("probe small { rows = 2 }\nprobe large { rows = 3 }");
        assertEquals("small: Squares", picked());
        WorkbenchFixture.click("Ends");
        assertEquals("small: Ends", picked());

        fixture.run("probe small { rows = 4 }\nprobe large { rows = 3 }");

        assertEquals("small: Ends", picked());
        assertEquals(
                "4",
                WorkbenchFixture.in(Ids.TABLE_VIEW, org.eclipse.swt.widgets.Table.class)
                        .get(0)
                        .getItem(1)
                        .getText(1));
    }

    @Test
    void selectingATableShowsItInTheResultsEditor() throws Exception {
        fixture.run("probe field { }");
        WorkbenchFixture.click("Ends");

        assertEquals(
                "field: Ends", WorkbenchFixture.inEditor(Combo.class).get(0).getText());
    }

    @Test
    void withoutThatEditorSelectingATableReopensItsView() throws Exception {
        fixture.run("probe field { }");
        Ui.page().closeAllEditors(false);
        Ui.page().hideView(Ui.page().findViewReference(Ids.TABLE_VIEW));

        WorkbenchFixture.click("Ends");

        assertNotNull(Ui.page().findView(Ids.TABLE_VIEW));
        assertEquals("field: Ends", picked());
    }

    @Test
    void aRefusedRunListsItsErrorAndKeepsTheEarlierResults() throws Exception {
        fixture.run("probe field { rows = 3 }");

        assertInstanceOf(RunEnding.Refused.class, fixture.run("\nprobe field { manner = refusing }"));

        assertEquals(
                List.of("The value is bad.", "field  probe, failed", "Largest area:  9 m²"),
                WorkbenchFixture.results().subList(0, 3));
        assertTrue(WorkbenchFixture.words(Ids.RESULTS_VIEW).startsWith("a.study has 1 error"));
        assertTrue(WorkbenchFixture.words(Ids.RESULTS_VIEW).contains("from an earlier run"));
        WorkbenchFixture.doubleClick("The value is bad.");
        assertEquals("a.study:2", WorkbenchFixture.caret());
    }

    @Test
    void aFolderThatCannotTakeResultsStopsTheRunBeforeItStarts() throws Exception {
        fixture.workbench().write("a-results", "a file where the folder belongs");

        assertEquals(1, fixture.run("probe field { rows = 3 }").exitCode());
        assertTrue(
                WorkbenchFixture.results().get(0).contains("cannot be written"),
                WorkbenchFixture.results().get(0));
    }

    @Test
    void whatFinishedIsShownBesideTheErrorOfWhatFailed() throws Exception {
        assertEquals(
                1,
                fixture.run("probe good { rows = 3 }\nprobe bad { manner = refusing }")
                        .exitCode());

        assertEquals(
                List.of("The value is bad.", "good  probe", "Largest area:  9 m²"),
                WorkbenchFixture.results().subList(0, 3));
        assertTrue(WorkbenchFixture.editorWords().contains("Failed in the last run: bad."));
    }

    @Test
    void aBugIsLoggedAndCalledABug() throws Exception {
        assertEquals(3, fixture.run("probe field { manner = crashing }").exitCode());

        assertTrue(WorkbenchFixture.words(Ids.RESULTS_VIEW).contains("a planted bug"));
        assertEquals(1, fixture.workbench().takeLoggedErrors().size());
    }

    private static String picked() {
        return WorkbenchFixture.in(Ids.TABLE_VIEW, Combo.class).get(0).getText();
    }
}
