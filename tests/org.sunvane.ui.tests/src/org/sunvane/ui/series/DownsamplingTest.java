package org.sunvane.ui.series;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Series;
import org.sunvane.core.result.Tone;
import org.sunvane.ui.chart.Viewport;

/** The expected numbers are computed by hand. */
class DownsamplingTest {
    private static final double NEW_YEAR = LocalDate.of(2020, 1, 1).toEpochDay() * 86_400.0;

    @Test
    void fiveMillionRowsShrinkToThePixelsAndKeepOneSpikeAndOneGap() {
        TimeTable table = table(5_000_000, 60, row -> row == 1_234_567 ? 99 : row == 4_000_003 ? Double.NaN : row % 7);
        TimeTable.Period all = table.period(Viewport.Span.WHOLE);

        Series line = Downsampling.line(table, table.channels().get(0), all, 1000);
        List<Downsampling.Interval> gaps =
                Downsampling.gaps(table, table.channels().get(0), all, 1000);

        assertTrue(line.x().length <= 4000, line.x().length + " points");
        int spike = IntStream.range(0, line.y().length)
                .filter(point -> line.y()[point] == 99)
                .findFirst()
                .orElseThrow();
        assertEquals(NEW_YEAR + 60.0 * 1_234_567, line.x()[spike]);
        assertEquals(
                List.of(new Downsampling.Interval(NEW_YEAR + 60.0 * 4_000_000, NEW_YEAR + 60.0 * 4_005_000)), gaps);
    }

    @Test
    void anHourOfTenYearsShowsEachOfItsRows() {
        TimeTable table = table(3653 * 144, 600, row -> row);
        TimeTable.Period hour = table.period(table.span(NEW_YEAR + 6e7, NEW_YEAR + 6e7 + 3600));

        assertArrayEquals(
                IntStream.rangeClosed(99_999, 100_006).asDoubleStream().toArray(),
                Downsampling.line(table, table.channels().get(0), hour, 1000).y());
    }

    @Test
    void theMeanDayLeavesMissingValuesOut() {
        TimeTable table = table(6, 12 * 3600, row -> new double[] {1, 10, 3, Double.NaN, 8, 20}[row]);

        Series day = Downsampling.meanDay(table, table.channels().get(0), table.period(Viewport.Span.WHOLE));

        assertArrayEquals(new double[] {6, 18}, day.x());
        assertArrayEquals(new double[] {4, 15}, day.y());
    }

    @Test
    void aHeatMapHasAColumnForEachDayOrForSeveral() {
        TimeTable two = table(48, 3600, row -> row);
        assertEquals(
                24 + 5,
                Downsampling.heatMap(two, two.channels().get(0), two.period(Viewport.Span.WHOLE))
                        .values()[1][5]);

        TimeTable many = table(1000 * 24, 3600, row -> row / 24);
        Chart.HeatMap map = Downsampling.heatMap(many, many.channels().get(0), many.period(Viewport.Span.WHOLE));
        assertEquals("Means of 2 days", map.x().label());
        assertEquals(998.5, map.values()[499][23]);
    }

    @Test
    void aDurationCurveFallsFromTheGreatestValueOfThePeriod() {
        TimeTable table = table(8, 3600, row -> new double[] {50, 2, Double.NaN, 6, 4, 50, 50, 50}[row]);

        double[] curve = Downsampling.duration(
                        table.channels().get(0), table.period(table.span(NEW_YEAR + 3600, NEW_YEAR + 5 * 3600)))
                .y();

        assertArrayEquals(new double[] {6, 4, 2}, new double[] {curve[0], curve[500], curve[1000]});
    }

    private static TimeTable table(int rows, double step, IntToDoubleFunction value) {
        return new TimeTable(
                "T",
                "",
                IntStream.range(0, rows)
                        .mapToDouble(row -> NEW_YEAR + row * step)
                        .toArray(),
                step,
                List.of(new Channel(
                        "x", "kW", IntStream.range(0, rows).mapToDouble(value).toArray(), Tone.ANY)));
    }
}
