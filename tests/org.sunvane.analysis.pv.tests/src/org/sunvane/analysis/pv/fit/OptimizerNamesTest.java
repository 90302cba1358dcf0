package org.sunvane.analysis.pv.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.engine.testing.Notices;
import org.sunvane.engine.testing.Studies;
import org.sunvane.testing.Project;

/** An optimizer block may have a name that results use for a built-in method. */
class OptimizerNamesTest {
    @TempDir
    private Path folder;

    private AnalysisResult fit(String name, String settings) {
        Project.write(folder.resolve("curve.csv"), Project.read(Project.file("examples/data/rtc-france.csv")));
        return Studies.run(folder, """
                data curve = "curve.csv"
                optimizer %1$s = de { runs = 3 }
                pvfit fit { data = curve  temperature = 33 degC  optimizers = %1$s  %2$s }
                """.formatted(name, settings)).analysis("fit");
    }

    @Test
    void aBlockCalledAutoIsReportedAsAnyOther() {
        AnalysisResult auto = fit("auto", "evaluations = 500");

        assertEquals(List.of("optimizer auto"), auto.table("fits").texts("optimizer"));
        assertEquals(
                String.join(" ", fit("mine", "evaluations = 500").findings()).replace("mine", "optimizer auto"),
                String.join(" ", auto.findings()));
        Notices.notice(auto, "auto-hidden", "Rename");
    }

    @Test
    void aBlockCalledProofIsNotTakenForTheSearchForABound() {
        AnalysisResult result = fit("proof", """
                objectives = residual  prove = yes
                bounds { Iph = 0 .. 1 A  I0 = 0 .. 1 uA  Rs = 0 .. 0.5 ohm  Rsh = 0 .. 100 ohm  n = 1 .. 2 }
                """);

        assertEquals(List.of("proof"), result.table("fits").texts("optimizer"));
        assertFalse(
                CurveFiles.codes(result).contains("better-fit"),
                result.notices().toString());
    }
}
