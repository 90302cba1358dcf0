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
import org.sunvane.ui.Desk;
import org.sunvane.ui.parts.Ids;
import org.sunvane.ui.run.Outcome;
import org.sunvane.ui.testing.Ui;

/** The expected numbers are squares, computed by hand. */
class ResultsViewTest {
    @RegisterExtension
    final Desk desk = new Desk();

    @Test
    void everyEmptyViewSaysHowToFillIt() {
        for (String view : List.of(Ids.RESULTS_VIEW, Ids.TABLE_VIEW, Ids.CHART_VIEW, Ids.CONVERGENCE_VIEW)) {
            assertTrue(Desk.words(view).contains("Run As > Study"), view);
        }
        assertFalse(Desk.action(Ids.CHART_VIEW, "Export as PNG...").isEnabled());
        assertFalse(Desk.action(Ids.RESULTS_VIEW, "Open the Report").isEnabled());
    }

    @Test
    void showsFiguresNoticesAndFindings() throws Exception {
        desk.run("title \"Plots\"\nprobe field { rows = 12  manner = warning }");

        assertEquals(
                List.of(
                        "field  probe, 1 notice",
                        "Largest area:  144 m²",
                        "The value is odd.",
                        "Area by side",
                        "Squares  12 rows",
                        "Ends  2 rows"),
                Desk.results());
        assertEquals("Plots\n<a>Open the report</a>", Desk.words(Ids.RESULTS_VIEW));
        assertEquals(
                "The squares grow.",
                Desk.in(Ids.RESULTS_VIEW, StyledText.class).get(0).getText());
        assertTrue(Desk.action(Ids.RESULTS_VIEW, "Open the Report").isEnabled());
        assertTrue(desk.workbench().project().getFile("a-results/report.html").exists());
    }

    @Test
    void manyTablesGoIntoAFolderThatADoubleClickOpens() throws Exception {
        desk.run("probe field { rows = 1000 }");
        assertEquals(
                List.of("field  probe", "Largest area:  1,000,000 m²", "Area by side", "Tables  3"), Desk.results());

        Desk.doubleClick("Tables");
        Desk.click("Middle");
        assertEquals("field: Middle", picked());
    }

    @Test
    void doubleClickGoesToTheLineOfTheStudyOrTheData() throws Exception {
        desk.workbench().write("in/values.csv", "x\n1\nseven\n");
        desk.run("\n\n\nprobe field { manner = warning  file = \"in/values.csv\" }");

        Desk.doubleClick("Largest area");
        assertEquals("a.study:4", Desk.caret());
        Desk.doubleClick("The value is odd.");
        assertEquals("values.csv:3", Desk.caret());
    }

    @Test
    void aChosenTableStaysChosenAfterTheNextRun() throws Exception {
        desk.run("probe small { rows = 2 }\nprobe large { rows = 3 }");
        assertEquals("small: Squares", picked());
        Desk.click("Ends");
        assertEquals("small: Ends", picked());

        desk.run("probe small { rows = 4 }\nprobe large { rows = 3 }");

        assertEquals("small: Ends", picked());
        assertEquals(
                "4",
                Desk.in(Ids.TABLE_VIEW, org.eclipse.swt.widgets.Table.class)
                        .get(0)
                        .getItem(1)
                        .getText(1));
    }

    @Test
    void selectingATableReopensItsView() throws Exception {
        desk.run("probe field { }");
        Ui.page().hideView(Ui.page().findViewReference(Ids.TABLE_VIEW));

        Desk.click("Ends");

        assertNotNull(Ui.page().findView(Ids.TABLE_VIEW));
        assertEquals("field: Ends", picked());
    }

    @Test
    void aRefusedRunListsItsErrorAndKeepsTheEarlierResults() throws Exception {
        desk.run("probe field { rows = 3 }");

        assertInstanceOf(Outcome.Refused.class, desk.run("\nprobe field { manner = refusing }"));

        assertEquals(
                List.of("The value is bad.", "field  probe", "Largest area:  9 m²"),
                Desk.results().subList(0, 3));
        assertTrue(Desk.words(Ids.RESULTS_VIEW).startsWith("a.study has 1 error"));
        assertTrue(Desk.words(Ids.RESULTS_VIEW).contains("from an earlier run"));
        Desk.doubleClick("The value is bad.");
        assertEquals("a.study:2", Desk.caret());
    }

    @Test
    void resultsThatCannotBeSavedAreStillShown() throws Exception {
        desk.workbench().write("a-results", "a file where the folder belongs");

        assertEquals(1, desk.run("probe field { rows = 3 }").exitCode());

        assertTrue(Desk.results().contains("Largest area:  9 m²"));
        assertTrue(Desk.words(Ids.RESULTS_VIEW).contains("could not be saved"));
    }

    @Test
    void aBugIsLoggedAndCalledABug() throws Exception {
        assertEquals(3, desk.run("probe field { manner = crashing }").exitCode());

        assertTrue(Desk.words(Ids.RESULTS_VIEW).contains("a planted bug"));
        assertEquals(1, desk.workbench().takeLoggedErrors().size());
    }

    private static String picked() {
        return Desk.in(Ids.TABLE_VIEW, Combo.class).get(0).getText();
    }
}
