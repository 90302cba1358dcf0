package org.sunvane.ui.explore;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.StudyResult;
import org.sunvane.core.result.Table;
import org.sunvane.ui.chart.ChartPane;
import org.sunvane.ui.model.ResultsModel;
import org.sunvane.ui.model.Row;
import org.sunvane.ui.model.Selection;
import org.sunvane.ui.pane.ItemPane;
import org.sunvane.ui.pane.ResultPane;
import org.sunvane.ui.series.SeriesPane;
import org.sunvane.ui.table.TablePane;

/**
 * The tables whose rows can be selected, and below them a chart and the selected row in full. The chart plots the rows
 * if the analysis has such a chart, and is else the selected row's own.
 */
final class ExplorePane implements ResultPane {
    private final ItemPane<Table> tables =
            new TablePane(table -> table.settings().isPresent()).compact();
    private final ResultPane chart = new ChartPane(this::isBeside).compact();
    private PaneTabs details;
    private ResultsModel model;
    private boolean plotted;
    private StudyResult prepared;

    static boolean suits(StudyResult result) {
        return firstRow(result).isPresent();
    }

    @Override
    public Control create(Composite parent) {
        SashForm sash = new SashForm(parent, SWT.VERTICAL);
        tables.create(sash);
        tables.onPick(this::showBelow);
        SashForm below = new SashForm(sash, SWT.HORIZONTAL);
        chart.create(below);
        details = new PaneTabs(below);
        details.add("Figures", new SummaryPane(SummaryPane.Extent.DETAIL, item -> {}));
        details.add("Charts", new ChartPane(one -> !plotsRows(one)).compact());
        details.add("Tables", new TablePane(table -> table.settings().isEmpty()).compact());
        details.add("Time Series", new SeriesPane());
        below.setWeights(40, 60);
        sash.setWeights(46, 54);
        return sash;
    }

    @Override
    public void show(ResultsModel results, List<AnalysisResult> analyses) {
        model = results;
        StudyResult stored = results.stored().orElseThrow();
        tables.show(results, stored.inReadingOrder());
        showBelow();
        if (prepared != stored) {
            prepared = stored;
            firstRow(stored).ifPresent(results::prepare);
        }
    }

    /** While a row is being computed, the one before stays in sight. */
    private void showBelow() {
        List<AnalysisResult> owner = named(model.stored(), tables.analysis());
        List<AnalysisResult> subject = named(
                model.shown(),
                model.selection()
                        .filter(Selection::computed)
                        .map(selection -> selection.row().target())
                        .or(tables::analysis));
        plotted = owner.stream().flatMap(analysis -> analysis.charts().stream()).anyMatch(this::plotsRows);
        boolean settled = model.selection().filter(Selection::isPending).isEmpty();
        if (plotted || settled) {
            chart.show(model, plotted ? owner : subject);
        }
        if (settled) {
            details.show(model, subject);
        }
    }

    private boolean isBeside(Chart one) {
        return plotsRows(one) == plotted;
    }

    private boolean plotsRows(Chart one) {
        return model.plottedRows(one).isPresent();
    }

    private static List<AnalysisResult> named(Optional<StudyResult> result, Optional<String> name) {
        return result.orElseThrow().analyses().stream()
                .filter(analysis -> name.equals(Optional.of(analysis.name())))
                .toList();
    }

    private static Optional<Row> firstRow(StudyResult result) {
        return result.inReadingOrder().stream()
                .flatMap(analysis -> analysis.shownTables().stream()
                        .filter(table -> table.settings().isPresent() && table.rows() > 0)
                        .map(table -> new Row(analysis.name(), table, 0)))
                .findFirst();
    }
}
