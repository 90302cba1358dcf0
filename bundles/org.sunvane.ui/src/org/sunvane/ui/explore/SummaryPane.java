package org.sunvane.ui.explore;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.Severity;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.StudyResult;
import org.sunvane.report.store.StoredRun;
import org.sunvane.ui.chart.ChartCanvas;
import org.sunvane.ui.model.ResultsModel;
import org.sunvane.ui.pane.Item;
import org.sunvane.ui.pane.Notices;
import org.sunvane.ui.pane.ResultPane;
import org.sunvane.ui.run.RunFixes;
import org.sunvane.ui.widgets.Controls;
import org.sunvane.ui.widgets.ScrolledPage;
import org.sunvane.ui.widgets.Times;
import org.sunvane.ui.workbench.WorkbenchCodes;

/** What the analyses found: their findings, figures, notices and main charts. */
final class SummaryPane implements ResultPane {
    private static final int MAIN_CHARTS = 2;
    private static final int CHART_HEIGHT = 270;

    /** How much of the results it stands for. */
    enum Extent {
        /** With the study's title and its own notices. */
        STUDY,
        /** One analysis beside a table, where room is short. */
        DETAIL
    }

    private final Extent extent;
    private final Item.Target charts;
    private ScrolledPage page;
    private Path folder;

    /** @param charts shows a chart in full */
    SummaryPane(Extent extent, Item.Target charts) {
        this.extent = extent;
        this.charts = charts;
    }

    @Override
    public Control create(Composite parent) {
        page = new ScrolledPage(parent);
        return page.control();
    }

    @Override
    public void show(ResultsModel model, List<AnalysisResult> analyses) {
        StudyResult result = model.shown().orElseThrow();
        folder = result.study().getParent();
        page.fill(content -> {
            if (extent == Extent.STUDY) {
                addHead(content, result, model.run());
            }
            analyses.forEach(analysis -> addAnalysis(content, analysis, !result.isSupporting(analysis)));
            List<Problem> notes = notes(result.notices());
            if (extent == Extent.STUDY && !notes.isEmpty()) {
                addHeading(content, "Notes on the study and its data");
                addNotices(content, notes);
            }
        });
    }

    private void addHead(Composite content, StudyResult result, Optional<StoredRun> run) {
        Controls.bold(Controls.text(content, result.title()), 5);
        int warnings = warnings(result.allNotices()).size();
        Controls.text(
                content,
                run.map(stored -> "Run on " + Times.local(stored.written()) + ". ")
                                .orElse("")
                        + (warnings == 0 ? "No warnings." : Numbers.count(warnings, "warning") + "."));
        result.failures().forEach(failure -> addNotices(content, failure.problems()));
        addNotices(content, warnings(result.notices()));
    }

    /** The answer comes first, then what may put it in doubt, then the rest. */
    private void addAnalysis(Composite content, AnalysisResult analysis, boolean main) {
        List<String> findings = analysis.findings();
        int lead = extent == Extent.STUDY ? Math.min(1, findings.size()) : 0;
        if (extent == Extent.STUDY) {
            addHeading(content, analysis.heading() + ": " + analysis.name());
        }
        if (!analysis.status().isCurrent()) {
            addNotices(
                    content,
                    List.of(Problem.warning(
                            WorkbenchCodes.OUTDATED_RESULTS,
                            Place.NOWHERE,
                            analysis.status().reason())));
        }
        findings.subList(0, lead).forEach(finding -> Controls.text(content, finding));
        Tiles.add(content, analysis.shownFigures());
        addNotices(content, warnings(analysis.notices()));
        if (main && extent == Extent.STUDY) {
            addCharts(content, analysis);
        }
        findings.subList(lead, findings.size()).forEach(finding -> Controls.text(content, finding));
        addNotices(content, notes(analysis.notices()));
    }

    private void addCharts(Composite content, AnalysisResult analysis) {
        int count = Math.min(MAIN_CHARTS, analysis.charts().size());
        if (count == 0) {
            return;
        }
        Composite grid = new Composite(content, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(count)
                .equalWidth(true)
                .spacing(10, 2)
                .applyTo(grid);
        Controls.across().applyTo(grid);
        for (int position = 0; position < count; position++) {
            Item item = new Item(Item.Kind.CHART, analysis.name(), position);
            Controls.across()
                    .applyTo(Controls.link(grid, analysis.charts().get(position).title(), () -> charts.reveal(item)));
        }
        for (Chart chart : analysis.charts().subList(0, count)) {
            ChartCanvas canvas = new ChartCanvas(grid);
            Controls.across().hint(1, CHART_HEIGHT).applyTo(canvas);
            canvas.show(chart);
        }
    }

    private static void addHeading(Composite content, String text) {
        Controls.across().applyTo(new Label(content, SWT.SEPARATOR | SWT.HORIZONTAL));
        Controls.bold(Controls.text(content, text), 2);
    }

    private void addNotices(Composite content, List<Problem> notices) {
        for (Problem notice : notices) {
            Composite links = Notices.add(content, notice, folder);
            RunFixes.of(notice).forEach(fix -> Controls.link(links, fix.label(), () -> RunFixes.apply(fix)));
            Controls.setShown(links, links.getChildren().length > 0);
        }
    }

    private static List<Problem> warnings(List<Problem> notices) {
        return notices.stream()
                .filter(notice -> notice.severity() != Severity.INFO)
                .distinct()
                .toList();
    }

    private static List<Problem> notes(List<Problem> notices) {
        return notices.stream()
                .filter(notice -> notice.severity() == Severity.INFO)
                .toList();
    }
}
