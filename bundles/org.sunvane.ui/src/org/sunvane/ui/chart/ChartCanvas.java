package org.sunvane.ui.chart;

import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.jfree.chart.JFreeChart;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Series;
import org.sunvane.ui.workbench.LatestJob;

/** Shows a chart with one pixel of the picture on each pixel of the screen. The UI thread only copies the pixels. */
public final class ChartCanvas extends Canvas {
    /** Less leaves no room for a plot between the axes' labels. */
    private static final int MIN_SIZE = 60;

    private static boolean warm;

    private final LatestJob painter = new LatestJob("Drawing a chart");
    private final NavigableSet<Integer> zoomsUsed = new TreeSet<>();
    private Optional<ZoomedChart> zoomedChart = Optional.empty();
    private Optional<RenderedChart> rendered = Optional.empty();
    private Consumer<UnaryOperator<Viewport>> viewportHandler = this::zoom;
    private BiConsumer<RenderedChart, Point> clicks = (shown, at) -> {};
    private Image image;
    private int monitorZoom;
    private int zoom;

    /** A chart whose values can be read by pointing. It leaves the wheel to the page that it lies on. */
    public ChartCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> requestRendering());
        addListener(SWT.Dispose, event -> {
            painter.withdraw();
            disposeImage();
        });
        new TooltipPainter(this).listen();
    }

    /** A chart to zoom and pan by mouse and keyboard. */
    public static ChartCanvas zoomable(Composite parent) {
        ChartCanvas canvas = new ChartCanvas(parent);
        new ZoomGestures(canvas).listen();
        return canvas;
    }

    /** Paints a chart that is never shown. The first one loads the library and the fonts, for longer than a short run lasts. */
    public static void warmUp() {
        if (!warm) {
            warm = true;
            double[] ends = {0, 1};
            Axis axis = Axis.linear("x", "");
            ZoomedChart line = new ZoomedChart(
                    new Chart.Xy("Line", "", axis, axis, List.of(Series.line("line", ends, ends))), Viewport.WHOLE);
            new LatestJob("Loading the charts")
                    .submit(
                            progress -> new RenderedChart(
                                    new RenderedChart.Request(line, 200, 200, 100, ChartBackground.WHITE)),
                            unseen -> {},
                            unseen -> {});
        }
    }

    /** Shows all of a chart. */
    public void show(Chart chart) {
        show(new ZoomedChart(chart, Viewport.WHOLE));
    }

    /** Shows a later state of the same chart, zoomed as it is. */
    void update(Chart chart) {
        show(new ZoomedChart(chart, zoomedChart.map(ZoomedChart::viewport).orElse(Viewport.WHOLE)));
    }

    /**
     * Shows a chart of just the part in sight, and leaves zooming to its owner, who answers with another such chart.
     *
     * @param finish is called off the UI thread with each drawing
     */
    public void showPart(Chart chart, Consumer<JFreeChart> finish, Consumer<UnaryOperator<Viewport>> owner) {
        show(new ZoomedChart(chart, Viewport.WHOLE, Optional.of(finish)));
        viewportHandler = owner;
    }

    void changeViewport(UnaryOperator<Viewport> change) {
        viewportHandler.accept(change);
    }

    void onClick(BiConsumer<RenderedChart, Point> listener) {
        clicks = listener;
    }

    void click(Point at) {
        rendered.ifPresent(shown -> clicks.accept(shown, at));
    }

    /** The chart that is shown, or about to be. */
    public Optional<Chart> chart() {
        return zoomedChart.map(ZoomedChart::chart);
    }

    /** What is shown, or about to be. */
    Optional<ZoomedChart> zoomedChart() {
        return zoomedChart;
    }

    /** What is on the screen. */
    Optional<RenderedChart> rendered() {
        return rendered;
    }

    private void show(ZoomedChart wanted) {
        viewportHandler = this::zoom;
        zoomedChart = Optional.of(wanted);
        requestRendering();
    }

    private void zoom(UnaryOperator<Viewport> change) {
        zoomedChart.ifPresent(old -> show(new ZoomedChart(old.chart(), change.apply(old.viewport()))));
    }

    private void requestRendering() {
        if (getMonitor().getZoom() != monitorZoom) {
            monitorZoom = getMonitor().getZoom();
            zoom = monitorZoom;
        }
        Rectangle area = getClientArea();
        if (area.width > 0 && area.height > 0) {
            zoomedChart
                    .map(wanted -> new RenderedChart.Request(
                            wanted,
                            Math.max(area.width, MIN_SIZE),
                            Math.max(area.height, MIN_SIZE),
                            zoom,
                            background()))
                    .ifPresent(request -> painter.submit(this, () -> new RenderedChart(request), this::receive));
        }
    }

    /** A heat map stays on white, since its lightness is its value. */
    ChartBackground background() {
        return zoomedChart
                        .filter(shown -> shown.chart() instanceof Chart.HeatMap)
                        .isPresent()
                ? ChartBackground.WHITE
                : ChartBackground.behind(getParent().getBackground().getRGB());
    }

    private void receive(RenderedChart painted) {
        disposeImage();
        zoomsUsed.clear();
        ImageDataProvider pixels = asked -> {
            zoomsUsed.add(asked);
            return painted.pixels(asked);
        };
        image = new Image(getDisplay(), pixels);
        rendered = Optional.of(painted);
        redraw();
    }

    private void paint(GC gc) {
        gc.setBackground(new Color(background().rgb()));
        gc.fillRectangle(getClientArea());
        if (image == null) {
            return;
        }
        gc.drawImage(image, 0, 0);
        if (getMonitor().getZoom() != monitorZoom
                || !rendered.get().request().background().equals(background())) {
            requestRendering();
        } else if (!zoomsUsed.isEmpty()
                && !zoomsUsed.contains(zoom)
                && rendered.get().request().zoom() == zoom) {
            // SWT's own scale may differ from the monitor's, and only shows in what it asks for.
            zoom = zoomsUsed.last();
            requestRendering();
        }
    }

    private void disposeImage() {
        if (image != null) {
            image.dispose();
        }
    }
}
