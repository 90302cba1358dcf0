package org.sunvane.ui.editor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.jface.text.source.ISourceViewer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sunvane.core.result.StudyResult;
import org.sunvane.core.result.Table;
import org.sunvane.core.run.Progress;
import org.sunvane.core.service.Catalog;
import org.sunvane.engine.Request;
import org.sunvane.engine.Runner;
import org.sunvane.ui.testing.LiveWorkbench;

/** Nothing but the service in org.sunvane.sample.optimizer knows the word {@code compass}. */
class ContributedOptimizerTest {
    @RegisterExtension
    final LiveWorkbench workbench = new LiveWorkbench();

    @Test
    void appearsInCompletionAndRuns() throws Exception {
        // An ideal diode: Iph 1 A, I0 0.1 uA, n 1.5, at 25 degC.
        StringBuilder curve = new StringBuilder("voltage [V],current [A]\n");
        for (int step = 0; step <= 31; step++) {
            double voltage = step / 50.0;
            curve.append(voltage + "," + (1 - 1e-7 * Math.expm1(voltage / (1.5 * 0.025693))) + "\n");
        }
        workbench.write("cell.csv", curve.toString());
        WorkbenchFixture fixture = WorkbenchFixture.open(workbench, "a.study", """
                data cell = "cell.csv"
                pvfit fit { data = cell  cells = 1  temperature = 25 degC  optimizers = mine }
                optimizer mine =  { runs = 2  s }
                """);
        fixture.caretAfter("mine = ");
        fixture.pick(ISourceViewer.CONTENTASSIST_PROPOSALS, "compass");
        fixture.caretAfter("2  s");
        fixture.pick(ISourceViewer.CONTENTASSIST_PROPOSALS, "sweeps");
        fixture.type("50");
        assertTrue(fixture.text().endsWith("optimizer mine = compass { runs = 2  sweeps = 50 }\n"), fixture.text());
        fixture.editor().doSave(null);

        StudyResult result = new Runner(Catalog.installed())
                .run(Request.of(fixture.file().getLocation().toPath()), Progress.NONE);
        Table fits = result.analysis("fit").table("fits");
        assertEquals(List.of("mine"), fits.texts("optimizer"));
        // Independently computed: the starting point, then 50 sweeps that try 5 parameters both ways.
        assertArrayEquals(
                new double[] {501, 501}, result.analysis("fit").table("runs").numbers("evaluations"));
        assertTrue(Double.isFinite(fits.numbers("rmse")[0]));
    }
}
