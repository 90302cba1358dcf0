package org.sunvane.ui.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.XMLMemento;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sunvane.ui.WorkbenchFixture;
import org.sunvane.ui.chart.ChartCanvas;
import org.sunvane.ui.testing.Ui;
import org.sunvane.ui.workbench.Ids;

/** The expected numbers are squares, computed by hand. */
class RestartTest {
    @RegisterExtension
    final WorkbenchFixture fixture = new WorkbenchFixture();

    @Test
    void theViewsAndTheEditorComeBackFromTheFolderAndRowsCanStillBeSelected() throws Exception {
        fixture.run("probe field { rows = 9 }");
        XMLMemento saved = XMLMemento.createWriteRoot("editor");
        IPersistableElement input = Ui.page().getActiveEditor().getEditorInput().getPersistable();
        input.saveState(saved);
        Ui.page().closeAllEditors(false);
        Ui.page().hideView(Ui.page().findViewReference(Ids.RESULTS_VIEW));
        ResultsRegistry.INSTANCE.restart();

        Ui.waitUntil("the view", () -> WorkbenchFixture.words(Ids.RESULTS_VIEW).contains("Open the report"));
        assertTrue(WorkbenchFixture.results().contains("Largest area:  81 m²"));

        Ui.page()
                .openEditor(
                        (IEditorInput) PlatformUI.getWorkbench()
                                .getElementFactory(input.getFactoryId())
                                .createElement(saved),
                        Ids.RESULTS_EDITOR);
        WorkbenchFixture.tab("Explore");
        assertEquals(1, WorkbenchFixture.inEditor(ChartCanvas.class).size(), "the chart that plots the rows");
        WorkbenchFixture.clickRow(
                WorkbenchFixture.inEditor(org.eclipse.swt.widgets.Table.class).get(0), 2);
        assertTrue(WorkbenchFixture.results().contains("Largest area:  9 m²"));
    }

    @Test
    void deletingTheResultsClosesTheirEditorAndEmptiesTheViews() throws Exception {
        fixture.run("probe field { }");
        fixture.workbench().project().getFolder("a-results").delete(true, null);

        Ui.waitUntil("no editor", () -> Ui.page().getActiveEditor() == null);
        assertTrue(WorkbenchFixture.words(Ids.TABLE_VIEW).contains("Run As > Study"));
    }
}
