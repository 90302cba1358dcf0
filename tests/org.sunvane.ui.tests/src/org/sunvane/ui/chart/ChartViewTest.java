package org.sunvane.ui.chart;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Series;
import org.sunvane.ui.WorkbenchFixture;
import org.sunvane.ui.run.ConvergenceCurves;
import org.sunvane.ui.run.StudyRun;
import org.sunvane.ui.testing.Ui;
import org.sunvane.ui.workbench.Ids;

class ChartViewTest {
    @RegisterExtension
    final WorkbenchFixture fixture = new WorkbenchFixture();

    @Test
    void aFlatDragZoomsOneAxisAndADoubleClickShowsAll() throws Exception {
        fixture.run("probe field { rows = 9 }");
        ChartCanvas canvas =
                WorkbenchFixture.in(Ids.CHART_VIEW, ChartCanvas.class).get(0);
        Rectangle2D plot = painted(canvas).plotArea();
        int middle = (int) plot.getCenterY();

        mouse(canvas, SWT.MouseDown, (int) plot.getCenterX(), middle);
        mouse(canvas, SWT.MouseUp, canvas.getSize().x + 50, middle + 2);

        Viewport zoomed = painted(canvas).request().zoomedChart().viewport();
        double onePoint = 1 / plot.getWidth();
        assertEquals(0.5, zoomed.across().from(), onePoint);
        assertEquals(0.5, zoomed.across().size(), onePoint);
        assertEquals(Viewport.Span.WHOLE, zoomed.up());

        mouse(canvas, SWT.MouseDoubleClick, 100, 100);
        assertEquals(Viewport.WHOLE, painted(canvas).request().zoomedChart().viewport());
        WorkbenchFixture.action(Ids.CHART_VIEW, "Zoom In").run();
        assertEquals(
                1 / ZoomGestures.STEP,
                painted(canvas).request().zoomedChart().viewport().up().size(),
                1e-12);
    }

    @Test
    void aClickOnAPointSelectsItsRowAndMarksIt() throws Exception {
        fixture.run("probe field { rows = 9 }");
        ChartCanvas canvas =
                WorkbenchFixture.in(Ids.CHART_VIEW, ChartCanvas.class).get(0);
        RenderedChart rendered = painted(canvas);
        int x = (int) rendered.plotArea().getCenterX();
        int y = (int) IntStream.range(0, canvas.getSize().y)
                .filter(down -> rendered.pointAt(x, down, new Point2D.Double(5, 25)::equals)
                        .isPresent())
                .average()
                .orElseThrow();

        mouse(canvas, SWT.MouseDown, x, y);
        mouse(canvas, SWT.MouseUp, x, y);
        WorkbenchFixture.settle();

        assertTrue(WorkbenchFixture.results().contains("Largest area:  25 m²"));
        assertArrayEquals(
                new double[] {25},
                ((Chart.Xy) canvas.chart().orElseThrow()).series().get(1).y());
    }

    @Test
    void convergenceComesForwardAndGrowsWhileTheRunLasts() throws Exception {
        Ui.page().showView(Ids.RESULTS_VIEW);
        StudyRun run = WorkbenchFixture.start(fixture.workbench().write("a.study", "probe field { manner = endless }"));

        Ui.waitUntil("the view", () -> Ui.page().isPartVisible(Ui.page().findView(Ids.CONVERGENCE_VIEW)));
        ChartCanvas canvas = Ui.await(
                "its chart",
                () -> WorkbenchFixture.in(Ids.CONVERGENCE_VIEW, ChartCanvas.class).stream()
                        .findFirst());
        int first = costs(painted(canvas)).length;
        Ui.waitUntil("more points", () -> costs(canvas.rendered().orElseThrow()).length > first);

        assertTrue(run.isRunning());
        assertEquals(0.5, costs(canvas.rendered().orElseThrow())[1], "the probe's cost is 1 / evaluations");
    }

    @Test
    void convergenceSaysOnceWhatAllItsCurvesShare() {
        Chart.Xy shared = convergence("hba (single), run 1", "de (single)");
        assertEquals(
                List.of("hba, run 1", "de"),
                shared.series().stream().map(Series::name).toList());
        assertEquals("Best cost (single)", shared.y().label());

        Chart.Xy mixed = convergence("de (single)", "de (double)");
        assertEquals(
                List.of("de (single)", "de (double)"),
                mixed.series().stream().map(Series::name).toList());
        assertEquals("Best cost", mixed.y().label());
    }

    private static Chart.Xy convergence(String... names) {
        double[] one = {1};
        return ConvergenceView.chart(new ConvergenceCurves.Snapshot(
                Stream.of(names).map(name -> Series.line(name, one, one)).toList(), names.length));
    }

    private static double[] costs(RenderedChart rendered) {
        return ((Chart.Xy) rendered.request().zoomedChart().chart())
                .series()
                .get(0)
                .y();
    }

    private static RenderedChart painted(ChartCanvas canvas) {
        return Ui.await(
                "the picture",
                () -> canvas.rendered()
                        .filter(rendered -> rendered.request().width() == canvas.getClientArea().width
                                && rendered.request()
                                        .zoomedChart()
                                        .viewport()
                                        .equals(canvas.zoomedChart()
                                                .orElseThrow()
                                                .viewport())));
    }

    private static void mouse(ChartCanvas canvas, int type, int x, int y) {
        Event event = new Event();
        event.button = 1;
        event.x = x;
        event.y = y;
        canvas.notifyListeners(type, event);
    }
}
