package org.sunvane.ui.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sunvane.testing.Project;
import org.sunvane.ui.WorkbenchFixture;
import org.sunvane.ui.testing.Ui;
import org.sunvane.ui.workbench.Ids;

class ExportDialogTest {
    @RegisterExtension
    final WorkbenchFixture fixture = new WorkbenchFixture();

    @Test
    void aFilteredTableGoesIntoTheProjectAsLatex() throws Exception {
        fixture.run("probe field { rows = 5 }");
        WorkbenchFixture.in(Ids.TABLE_VIEW, Text.class).get(0).setText("area > 10");

        Ui.confirmNextDialog(dialog -> choose(dialog, "LaTeX (booktabs)"));
        WorkbenchFixture.action(Ids.TABLE_VIEW, "Export...").run();

        IFile written = fixture.workbench().project().getFile("field-squares.tex");
        assertTrue(written.exists());
        String latex = Project.read(written.getLocation().toPath());
        assertTrue(latex.contains("\\toprule") && latex.contains("25") && latex.contains("16"), latex);
        assertEquals(
                2,
                latex.lines()
                        .filter(line -> line.contains("odd") || line.contains("even"))
                        .count(),
                latex);
    }

    @Test
    void aChartHasTheSizeThatWasAskedForAndAWrongOneIsRefused() throws Exception {
        fixture.run("probe field { rows = 5 }");
        List<String> refusals = new ArrayList<>();

        Ui.confirmNextDialog(dialog -> {
            choose(dialog, "PNG");
            List<Text> fields = Ui.find(dialog, Text.class).stream()
                    .filter(Text::getEditable)
                    .toList();
            fields.get(1).setText("8,5");
            dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event());
            refusals.add(((TitleAreaDialog) dialog.getData()).getErrorMessage());
            fields.get(1).setText("101.6");
            fields.get(2).setText("50.8");
            fields.get(5).setText("100");
        });
        WorkbenchFixture.action(Ids.CHART_VIEW, "Export...").run();

        assertEquals(List.of("Width must be a number such as 8.5, in the unit beside it, but is '8,5'."), refusals);
        ImageData image = new ImageData(fixture.workbench()
                .project()
                .getFile("area-by-side.png")
                .getLocation()
                .toOSString());
        assertEquals(List.of(400, 200), List.of(image.width, image.height), "four by two inches at 100 dpi");
        assertTrue(
                fixture.workbench().project().getFile("area-by-side.data.csv").exists());
    }

    private static void choose(Shell dialog, String format) {
        Combo formats = Ui.find(dialog, Combo.class).get(0);
        formats.select(formats.indexOf(format));
        formats.notifyListeners(SWT.Selection, new Event());
    }
}
