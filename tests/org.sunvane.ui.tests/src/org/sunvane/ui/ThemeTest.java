package org.sunvane.ui;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sunvane.ui.testing.Ui;
import org.sunvane.ui.workbench.Ids;

class ThemeTest {
    @RegisterExtension
    final WorkbenchFixture fixture = new WorkbenchFixture();

    @Test
    void theThemeChangesAfterATableWasEmptiedWithAFocusedRowAndClosed() throws Exception {
        fixture.run("probe field { rows = 5 }");
        WorkbenchFixture.tab("Explore");
        Table table = WorkbenchFixture.inEditor(Table.class).get(0);
        table.setFocus();
        WorkbenchFixture.clickRow(table, 1);
        WorkbenchFixture.inEditor(Text.class).get(0).setText("area > 100");
        Ui.drain();
        Ui.page().closeAllEditors(false);
        Tree results = WorkbenchFixture.in(Ids.RESULTS_VIEW, Tree.class).get(0);

        IThemeEngine themes = PlatformUI.getWorkbench().getService(IThemeEngine.class);
        ITheme before = themes.getActiveTheme();
        try {
            themes.setTheme("org.eclipse.e4.ui.css.theme.e4_dark", false);
            Ui.drain();
            assertTrue(
                    results.getBackground().getRGB().getHSB()[2] < 0.5,
                    results.getBackground().toString());
        } finally {
            themes.setTheme(before, false);
        }
    }
}
