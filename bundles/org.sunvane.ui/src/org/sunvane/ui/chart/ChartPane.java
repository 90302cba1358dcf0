package org.sunvane.ui.chart;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Series;
import org.sunvane.core.result.Tone;
import org.sunvane.ui.model.Row;
import org.sunvane.ui.pane.ItemPane;

/** Shows a chart, to zoom, read and export. Where its points are rows of a table, a click on one selects that row. */
public final class ChartPane extends ItemPane<Chart> {
    private final Predicate<Chart> wanted;
    private ChartCanvas canvas;
    private Optional<Point2D> marked = Optional.empty();

    public ChartPane(Predicate<Chart> wanted) {
        super("chart");
        this.wanted = wanted;
    }

    @Override
    protected List<Entry<Chart>> entriesOf(AnalysisResult analysis) {
        return analysis.charts().stream()
                .filter(wanted)
                .map(chart -> new Entry<>(analysis, chart.title(), chart))
                .toList();
    }

    @Override
    protected Control createBody(Composite parent, Composite line) {
        canvas = ChartCanvas.zoomable(parent);
        canvas.onClick((rendered, at) -> model().plottedRows(shown().item())
                .ifPresent(rows -> rendered.pointAt(
                                at.x, at.y, point -> rows.rowAt(point).isPresent())
                        .flatMap(rows::rowAt)
                        .ifPresent(model()::select)));
        return canvas;
    }

    @Override
    protected List<IAction> actions() {
        return ChartActions.install(canvas, this::folder);
    }

    @Override
    protected void display(Entry<Chart> entry) {
        marked = Optional.empty();
        canvas.show(entry.item());
        boolean selects = model().plottedRows(entry.item()).isPresent();
        setCaption(selects ? "Click a point to select it." : "", entry.item().note());
    }

    @Override
    protected void markSelection(Entry<Chart> entry, Optional<Row> row) {
        Optional<Point2D> point = model().plottedRows(entry.item()).flatMap(rows -> row.flatMap(rows::pointOf));
        if (!point.equals(marked) && entry.item() instanceof Chart.Xy xy) {
            marked = point;
            Stream<Series> mark = point.stream()
                    .map(at ->
                            Series.highlight("selected", at.getX(), at.getY()).in(Tone.ALARM));
            canvas.update(new Chart.Xy(
                    xy.title(),
                    xy.note(),
                    xy.x(),
                    xy.y(),
                    Stream.concat(xy.series().stream(), mark).toList()));
        }
    }
}
