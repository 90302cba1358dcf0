package org.sunvane.ui.chart;

import java.util.List;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.Chart;
import org.sunvane.ui.results.ItemView;

/** Shows a chart of the last run, to zoom, read and export. */
public final class ChartView extends ItemView<Chart> {
    private ChartCanvas canvas;

    public ChartView() {
        super("chart");
    }

    @Override
    protected List<Entry<Chart>> entriesOf(AnalysisResult analysis) {
        return analysis.charts().stream()
                .map(chart -> new Entry<>(analysis.name(), chart.title(), chart))
                .toList();
    }

    @Override
    protected Control createBody(Composite parent) {
        Painter.warmUp();
        canvas = new ChartCanvas(parent);
        return canvas;
    }

    @Override
    protected List<IAction> createActions() {
        return ChartActions.install(getViewSite().getActionBars(), canvas, this::folder);
    }

    @Override
    protected String display(Chart chart) {
        canvas.show(chart);
        return chart.note();
    }
}
