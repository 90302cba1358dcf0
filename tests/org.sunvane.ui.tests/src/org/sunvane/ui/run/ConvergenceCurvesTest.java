package org.sunvane.ui.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sunvane.core.result.Series;

class ConvergenceCurvesTest {
    private final ConvergenceCurves curves = new ConvergenceCurves();

    @Test
    void aCountThatGoesBackBeginsAnotherCurve() {
        assertTrue(curves.add("hba", 10, Double.POSITIVE_INFINITY));
        assertFalse(curves.add("hba", 20, 2));
        curves.add("hba", 10, 5);

        List<Series> series = curves.snapshot().series();
        assertEquals(2, series.size());
        assertArrayEquals(new double[] {Double.NaN, 2}, series.get(0).y());
        assertArrayEquals(new double[] {10}, series.get(1).x());
    }

    @Test
    void ofRepeatedRunsTheLastToBeginIsShownForEachOptimizer() {
        curves.add("de", 10, 9);
        for (int run = 1; run <= 7; run++) {
            curves.add("hba, run " + run + " of 30", 10, run);
        }
        curves.add("hba, run 6 of 30", 20, 1);
        curves.add("hba, run 1 of 30", 1, 1);

        ConvergenceCurves.Snapshot snapshot = curves.snapshot();
        assertEquals(
                List.of("de", "hba, run 7 of 30"),
                snapshot.series().stream().map(Series::name).toList());
        assertArrayEquals(new double[] {7}, snapshot.series().get(1).y());
        assertEquals(2, snapshot.begun());
    }

    @Test
    void keepsTheLatestCurvesAndCountsAll() {
        for (int i = 1; i <= 1000; i++) {
            curves.add("curve " + i, 1, 1);
        }

        ConvergenceCurves.Snapshot snapshot = curves.snapshot();
        assertEquals(1000, snapshot.begun());
        assertEquals(ConvergenceCurves.MAX_CURVES, snapshot.series().size());
        assertEquals(
                "curve 1000",
                snapshot.series().get(ConvergenceCurves.MAX_CURVES - 1).name());
    }
}
