package org.sunvane.ui.chart;

import java.util.Optional;
import java.util.function.Consumer;
import org.jfree.chart.JFreeChart;
import org.sunvane.core.result.Chart;
import org.sunvane.report.Charts;

/**
 * A chart as the user has zoomed it. Each drawing starts afresh, so threads share nothing that changes.
 *
 * @param finish adds to the drawing what a description cannot say, such as the exact range of an axis
 */
record ZoomedChart(Chart chart, Viewport viewport, Optional<Consumer<JFreeChart>> finish) {
    ZoomedChart(Chart chart, Viewport viewport) {
        this(chart, viewport, Optional.empty());
    }

    JFreeChart draw() {
        JFreeChart drawn = Charts.draw(chart);
        zoom().ifPresent(narrow -> narrow.accept(drawn));
        return drawn;
    }

    /** What turns a drawing of the whole chart into this one; empty if it is the whole. */
    Optional<Consumer<JFreeChart>> zoom() {
        return viewport.equals(Viewport.WHOLE) ? finish : Optional.of(drawn -> viewport.applyTo(drawn.getPlot()));
    }
}
