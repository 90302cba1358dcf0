package org.sunvane.ui.chart;

import org.sunvane.ui.pane.ItemView;

/** Shows a chart of the current results. */
public final class ChartView extends ItemView {
    public ChartView() {
        super(new ChartPane(chart -> true));
    }
}
