package org.sunvane.ui.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.jfree.chart.plot.XYPlot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Series;
import org.sunvane.report.export.ChartFormat;
import org.sunvane.report.export.ExportFiles;
import org.sunvane.report.export.PageSetup;
import org.sunvane.ui.run.ConvergenceCurves;

/** Each chart is symmetric, so what lies at its centre is known by hand. */
class RenderedChartTest {
    @TempDir
    Path folder;

    private static final Axis POWER = Axis.linear("Power", "kW");
    private static final double[] STEPS = {1, 2, 3};
    private static final Chart DECADES = xy(Axis.log("Size", "m"), new double[] {1, 100, 10_000});

    @Test
    void hasTwiceThePixelsOnADenseScreenAndTheSameLayout() {
        RenderedChart plain = rendered(DECADES, 100);
        RenderedChart dense = rendered(DECADES, 200);

        ImageData pixels = dense.pixels(200);
        assertEquals(List.of(1200, 800), List.of(pixels.width, pixels.height));
        assertEquals(600, dense.pixels(100).width);
        assertFalse(Arrays.equals(plain.pixels(200).data, pixels.data), "drawn afresh, not enlarged");
        assertEquals(tip(plain), tip(dense));
        Tooltip point = dense.tooltipAt((int) dense.plotArea().getCenterX(), (int)
                        dense.plotArea().getCenterY())
                .orElseThrow();
        RGB ink = pixels.palette.getRGB(pixels.getPixel((int) (2 * point.x()), (int) (2 * point.y())));
        assertTrue(ink.blue > ink.red + 100, "the first series is blue, not " + ink);
    }

    @Test
    void tellsTheNearestPointOnLogAndTimeAxes() {
        assertEquals("load\nSize: 100 m\nPower: 2 kW", tip(rendered(DECADES, 100)));
        assertEquals(
                "load\nUTC: 1970-01-02 12:00\nPower: 2 kW",
                tip(rendered(xy(Axis.time("UTC"), new double[] {86_400, 129_600, 172_800}), 100)));
    }

    @Test
    void tellsNothingFarFromAnyPoint() {
        RenderedChart rendered = rendered(DECADES, 100);
        Rectangle2D plot = rendered.plotArea();

        assertEquals(Optional.empty(), rendered.tooltipAt((int) plot.getMinX() + 5, (int) plot.getMinY() + 5));
        assertEquals(Optional.empty(), rendered.tooltipAt(0, 0));
    }

    @Test
    void tellsEveryValueOfACategoryInEachLayout() {
        List<Chart.Values> series =
                List.of(new Chart.Values("sun", STEPS), new Chart.Values("wind", new double[] {4, 5, 6}));
        for (Chart.Categories.Layout layout : Chart.Categories.Layout.values()) {
            Chart chart = new Chart.Categories("", "", layout, List.of("May", "June", "July"), POWER, series);
            assertEquals("June\nsun: 2 kW\nwind: 5 kW", tip(rendered(chart, 100)), layout.name());
        }
    }

    @Test
    void tellsABandsOwnValueAndNotThatOfTheStack() {
        double[] hours = {1, 2, 3};
        Chart stack = new Chart.Xy(
                "",
                "",
                Axis.linear("Hour", ""),
                POWER,
                List.of(
                        new Series("sun", Series.Style.STACKED, hours, new double[] {1, 2, 9}),
                        new Series("wind", Series.Style.STACKED, hours, new double[] {1, 3, 1})));
        assertEquals("wind\nHour: 2\nPower: 3 kW", tip(rendered(stack, 100)));
    }

    @Test
    void tellsBoxesBinsAndCells() {
        Chart boxes = new Chart.Boxes("", "", POWER, List.of(new Chart.Values("runs", new double[] {1, 2, 3, 4, 5})));
        Chart bins = new Chart.Histogram("", "", POWER, new double[] {0, 1.5, 3});
        double[][] values = {{1, 2, 3}, {4, 5, 6}, {7, 8, 9}};
        Chart cells =
                new Chart.HeatMap("", "", Axis.linear("Day", ""), Axis.linear("Hour", ""), POWER, STEPS, STEPS, values);

        assertEquals(
                "runs\nMinimum: 1 kW\nMedian: 3 kW\nMaximum: 5 kW\nQuartiles: 2 kW to 4 kW", tip(rendered(boxes, 100)));
        assertEquals("Power: 1 kW to 2 kW\nCount: 1", tip(rendered(bins, 100)));
        assertEquals("Power: 5 kW\nDay: 2\nHour: 2", tip(rendered(cells, 100)));
    }

    @Test
    void zoomsALogAxisByRatiosAndLeavesTheOtherAlone() {
        XYPlot whole = new ZoomedChart(DECADES, Viewport.WHOLE).draw().getXYPlot();
        XYPlot right = new ZoomedChart(
                        DECADES, Viewport.WHOLE.part(new Point2D.Double(0.5, 0), new Point2D.Double(1, 1)))
                .draw()
                .getXYPlot();

        assertEquals(100, right.getDomainAxis().getLowerBound(), 1e-9);
        assertEquals(whole.getRangeAxis().getRange(), right.getRangeAxis().getRange());
    }

    @Test
    void zoomKeepsItsAnchorAndNeverLeavesTheChart() {
        Viewport zoomed = Viewport.WHOLE.zoomed(4, new Point2D.Double(1, 0.5));

        assertEquals(new Viewport(new Viewport.Span(0.75, 0.25), new Viewport.Span(0.375, 0.25)), zoomed);
        assertEquals(zoomed.across(), zoomed.moved(3, 0).across());
        assertEquals(Viewport.WHOLE, zoomed.zoomed(0.01, ZoomGestures.CENTRE));
    }

    @Test
    void exportsWhatIsInSightWithItsTitle() throws IOException {
        ZoomedChart zoomedChart =
                new ZoomedChart(DECADES, Viewport.WHOLE.part(new Point2D.Double(0, 0), new Point2D.Double(0.6, 1)));
        ExportFiles files = new ExportFiles();
        files.add(folder.resolve("a.svg"), zoomedChart.chart(), zoomedChart.zoom(), ChartFormat.SVG, PageSetup.DEFAULT);
        files.write();

        String text = Files.readString(folder.resolve("a.svg"));
        assertTrue(text.contains(">Demand<") && text.contains(">100<"), text);
        assertFalse(text.contains(">10,000<"), text);
    }

    @Test
    void convergenceHidesNoCostOnALogAxis() {
        Series falling = Series.line("a", STEPS, new double[] {Double.NaN, 2, 1});
        Series toZero = Series.line("b", STEPS, new double[] {2, 1, 0});

        assertEquals(
                Axis.Scale.LOG,
                ConvergenceView.chart(new ConvergenceCurves.Snapshot(List.of(falling), 1))
                        .y()
                        .scale());
        Chart.Xy both = ConvergenceView.chart(new ConvergenceCurves.Snapshot(List.of(falling, toZero), 30));
        assertEquals(Axis.Scale.LINEAR, both.y().scale());
        assertEquals("The latest 2 of 30 curves.", both.note());
    }

    private static Chart xy(Axis x, double[] xs) {
        return new Chart.Xy("Demand", "", x, POWER, List.of(Series.points("load", xs, STEPS)));
    }

    private static RenderedChart rendered(Chart chart, int zoom) {
        return new RenderedChart(new RenderedChart.Request(
                new ZoomedChart(chart, Viewport.WHOLE), 600, 400, zoom, ChartBackground.WHITE));
    }

    private static String tip(RenderedChart rendered) {
        Rectangle2D plot = rendered.plotArea();
        return rendered.tooltipAt((int) plot.getCenterX() + 3, (int) plot.getCenterY() + 3)
                .orElseThrow()
                .text();
    }
}
