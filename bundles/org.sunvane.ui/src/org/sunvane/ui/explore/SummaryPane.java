package org.sunvane.ui.explore;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
import org.sunvane.core.result.Figure;
import org.sunvane.core.result.Status;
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

    /** The top of the page. */
    private record Head(String title, String subtitle, List<Problem> problems) {}

    /** What is shown of an analysis. After a run, most are as they were. */
    private record Summary(
            String name,
            String heading,
            Status status,
            List<String> findings,
            List<Figure> figures,
            List<Problem> notices,
            List<Chart> charts) {}

    private record Notes(List<Problem> notes) {}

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
        List<ScrolledPage.Section> sections = new ArrayList<>();
        if (extent == Extent.STUDY) {
            Head head = head(result, model.run());
            sections.add(new ScrolledPage.Section(head, content -> addHead(content, head)));
        }
        for (AnalysisResult analysis : analyses) {
            Summary summary = summary(analysis, extent == Extent.STUDY && !result.isSupporting(analysis));
            sections.add(new ScrolledPage.Section(summary, content -> addAnalysis(content, summary)));
        }
        List<Problem> notes = notes(result.notices());
        if (extent == Extent.STUDY && !notes.isEmpty()) {
            sections.add(new ScrolledPage.Section(new Notes(notes), content -> {
                addHeading(content, "Notes on the study and its data");
                addNotices(content, notes);
            }));
        }
        page.show(sections);
    }

    private static Head head(StudyResult result, Optional<StoredRun> run) {
        int warnings = warnings(result.allNotices()).size();
        return new Head(
                result.title(),
                run.map(stored -> "Run on " + Times.local(stored.written()) + ". ")
                                .orElse("")
                        + (warnings == 0 ? "No warnings." : Numbers.count(warnings, "warning") + "."),
                Stream.concat(
                                result.failures().stream().flatMap(failure -> failure.problems().stream()),
                                warnings(result.notices()).stream())
                        .toList());
    }

    private static Summary summary(AnalysisResult analysis, boolean withCharts) {
        return new Summary(
                analysis.name(),
                analysis.heading(),
                analysis.status(),
                analysis.findings(),
                analysis.shownFigures(),
                analysis.notices(),
                analysis.charts().stream().limit(withCharts ? MAIN_CHARTS : 0).toList());
    }

    private void addHead(Composite content, Head head) {
        Controls.bold(Controls.text(content, head.title()), 5);
        Controls.text(content, head.subtitle());
        addNotices(content, head.problems());
    }

    /** The answer comes first, then what may put it in doubt, then the rest. */
    private void addAnalysis(Composite content, Summary analysis) {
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
        Tiles.add(content, analysis.figures(), extent == Extent.STUDY);
        addNotices(content, warnings(analysis.notices()));
        if (!analysis.charts().isEmpty()) {
            addCharts(content, analysis);
        }
        findings.subList(lead, findings.size()).forEach(finding -> Controls.text(content, finding));
        addNotices(content, notes(analysis.notices()));
    }

    private void addCharts(Composite content, Summary analysis) {
        int count = analysis.charts().size();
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
        for (Chart chart : analysis.charts()) {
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
            if (links.getChildren().length == 0) {
                links.dispose();
            }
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
