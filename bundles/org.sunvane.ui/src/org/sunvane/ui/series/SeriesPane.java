package org.sunvane.ui.series;

import java.util.Comparator;
import java.util.List;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.Table;
import org.sunvane.ui.pane.ItemPane;
import org.sunvane.ui.workbench.LatestJob;

/** Shows the tables of results that are time series, such as a design's hours. */
public final class SeriesPane extends ItemPane<Table> {
    private final LatestJob parser = new LatestJob("Reading the times of a table");
    private SeriesViewer viewer;

    public SeriesPane() {
        super("time series");
    }

    /** The longest first, since that is the one that no table can show. */
    @Override
    protected List<Entry<Table>> entriesOf(AnalysisResult analysis) {
        return analysis.shownTables().stream()
                .filter(TimeTables::isTimeSeries)
                .sorted(Comparator.comparingInt(table -> -table.rows()))
                .map(table -> new Entry<>(analysis, table.title(), table))
                .toList();
    }

    @Override
    protected Control createBody(Composite parent, Composite line) {
        viewer = new SeriesViewer(parent, this::folder);
        return viewer.control();
    }

    @Override
    protected List<IAction> actions() {
        return List.of();
    }

    @Override
    protected void display(Entry<Table> entry) {
        parser.submit(
                viewer.control(),
                () -> TimeTables.of(entry.item(), entry.analysis().charts()),
                viewer::show);
    }
}
