package org.sunvane.report.chart;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Series;

class ThinningTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, -1, Double.NEGATIVE_INFINITY})
    void aValueThatALogAxisCannotShowStaysAGapAndHidesNoExtreme(double unplottable) {
        double[] x = IntStream.range(0, 2000).asDoubleStream().toArray();
        double[] y = new double[x.length];
        Arrays.fill(y, 1);
        y[10] = 1e-6;
        y[20] = unplottable;
        Chart chart = new Chart.Xy("", "", Axis.linear("x", ""), Axis.log("y", ""), List.of(Series.line("a", x, y)));

        double[] kept = ((Chart.Xy) Thinning.of(chart, 10, 10)).series().get(0).y();

        assertArrayEquals(
                new double[] {1e-6, unplottable},
                Arrays.stream(kept).filter(value -> value != 1).toArray());
    }
}
