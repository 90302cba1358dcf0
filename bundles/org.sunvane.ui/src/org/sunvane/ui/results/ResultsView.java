package org.sunvane.ui.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.StudyResult;
import org.sunvane.report.store.StoredRun;
import org.sunvane.ui.chart.ChartCanvas;
import org.sunvane.ui.launch.Launches;
import org.sunvane.ui.model.ResultsModel;
import org.sunvane.ui.model.ResultsRegistry;
import org.sunvane.ui.pane.Item;
import org.sunvane.ui.run.Runs;
import org.sunvane.ui.run.StudyRun;
import org.sunvane.ui.widgets.Clipboards;
import org.sunvane.ui.widgets.Controls;
import org.sunvane.ui.widgets.Icon;
import org.sunvane.ui.widgets.Placeholder;
import org.sunvane.ui.workbench.Browser;
import org.sunvane.ui.workbench.HelpContext;
import org.sunvane.ui.workbench.Ids;
import org.sunvane.ui.workbench.Places;
import org.sunvane.ui.workbench.Views;
import org.sunvane.ui.workbench.Wizards;

/** The analyses of the current results with their figures, notices, charts and tables. It steers the other views. */
public final class ResultsView extends ViewPart {
    private static final String ADVICE = "The results of a run appear here. " + Placeholder.HOW_TO_RUN
            + "\n\nNo study yet? <a href=\"" + Ids.PROJECT_WIZARD
            + "\">Create a project</a>, or <a href=\""
            + Ids.STUDY_WIZARD + "\">start a study of your own</a>.";

    private final IAction again = Icon.RUN.action("Run Again", ResultsView::runAgain);
    private final IAction cancel =
            Icon.STOP.action("Cancel the Run", () -> Runs.INSTANCE.latest().ifPresent(StudyRun::cancel));
    private final IAction report = Icon.REPORT.action("Open the Report", () -> report().ifPresent(Browser::open));
    private final IAction explore = Icon.RESULTS.action(
            "Open the Results Editor",
            () -> stored().ifPresent(run -> Places.open(getSite().getPage(), run.file(), Ids.RESULTS_EDITOR)));
    private final IAction clear = Icon.CLEAR.action("Clear the Views", Runs.INSTANCE::clear);
    private final IAction source = Icon.SOURCE.action("Go to Source", this::goToSource);
    private final IAction copy = Icon.COPY.action("Copy", this::copy);

    private Placeholder placeholder;
    private StatusBanner banner;
    private NodeTree tree;
    private StyledText details;
    private List<Node> roots = List.of();
    private boolean filling;

    @Override
    public void createPartControl(Composite parent) {
        placeholder = new Placeholder(parent);
        placeholder.onLink(wizard -> Wizards.open(getSite().getWorkbenchWindow(), wizard));
        banner = new StatusBanner(placeholder.content(), report::run);
        SashForm sash = new SashForm(placeholder.content(), SWT.VERTICAL);
        Controls.filling().applyTo(sash);
        tree = new NodeTree(sash);
        Composite below = Controls.column(sash);
        GridDataFactory.fillDefaults().applyTo(new Label(below, SWT.SEPARATOR | SWT.HORIZONTAL));
        details = new StyledText(below, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        Controls.filling().applyTo(details);
        details.setMargins(8, 6, 8, 6);
        details.setAlwaysShowScrollBars(false);
        details.setCaret(null);
        sash.setWeights(72, 28);
        tree.viewer().addSelectionChangedListener(event -> selectionChanged());
        tree.viewer().addDoubleClickListener(event -> open());
        addActions();
        HelpContext.VIEWS.applyTo(parent);
        ChartCanvas.warmUp();
        Runs.INSTANCE.watch(details, this::runsChanged);
        ResultsRegistry.INSTANCE.watch(details, this::runsChanged);
    }

    @Override
    public void setFocus() {
        placeholder.focus(tree.viewer().getTree());
    }

    private void addActions() {
        IActionBars bars = getViewSite().getActionBars();
        List.of(again, cancel, explore, report, clear).forEach(bars.getToolBarManager()::add);
        bars.setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
        MenuManager menu = new MenuManager();
        menu.add(source);
        menu.add(copy);
        tree.viewer().getTree().setMenu(menu.createContextMenu(tree.viewer().getTree()));
    }

    private void runsChanged() {
        Optional<StudyRun> latest = Runs.INSTANCE.relevant();
        boolean running = latest.filter(StudyRun::isRunning).isPresent();
        boolean filled = latest.isPresent() || results().isPresent();
        again.setEnabled(filled);
        cancel.setEnabled(running);
        explore.setEnabled(stored().isPresent());
        report.setEnabled(report().isPresent());
        clear.setEnabled(filled && !running);
        banner.refresh();
        if (filled) {
            placeholder.showContent();
        } else {
            placeholder.showAdvice(ADVICE);
        }
        fill(latest);
    }

    /** What stopped the latest run, then the analyses of the current results, then their general notices. */
    private void fill(Optional<StudyRun> latest) {
        List<Node> nodes = new ArrayList<>();
        latest.ifPresent(run -> run.outcome().stream()
                .flatMap(outcome -> outcome.problems().stream())
                .filter(Problem::isError)
                .forEach(error -> nodes.add(Node.of(error, run.request().study().getParent()))));

        for (StudyResult result : results().stream().toList()) {
            Path folder = result.study().getParent();
            result.inReadingOrder().forEach(analysis -> nodes.add(Node.of(analysis, folder)));

            result.notices().forEach(notice -> nodes.add(Node.of(notice, folder)));
        }
        if (!nodes.equals(roots)) {
            roots = nodes;
            filling = true;
            tree.show(nodes);
            selectionChanged();
            filling = false;
        }
    }

    private void selectionChanged() {
        Optional<Node> node = tree.selected();
        details.setText(node.map(Node::details).orElse(""));
        source.setEnabled(node.filter(line -> line.place().isKnown()).isPresent());
        copy.setEnabled(node.isPresent());
        if (!filling) {
            node.ifPresent(this::revealInViews);
        }
    }

    /** A chart or a table is shown in the results editor, or else in its view. An analysis only changes open views. */
    private void revealInViews(Node node) {
        IWorkbenchPage page = getSite().getPage();
        for (Item item : node.items()) {
            if (node.items().size() == 1) {
                if (page.getActiveEditor() instanceof Item.Target editor && page.isEditorAreaVisible()) {
                    editor.reveal(item);
                } else {
                    Views.reveal(page, item.kind().view());
                }
            }
            if (page.findView(item.kind().view()) instanceof Item.Target view) {
                view.reveal(item);
            }
        }
    }

    /** A folder of charts or tables opens or closes. Any other line leads to its source. */
    private void open() {
        tree.selected()
                .filter(node -> !node.children().isEmpty() && !node.isAnalysis())
                .ifPresentOrElse(tree::toggle, this::goToSource);
    }

    private void goToSource() {
        tree.selected()
                .map(Node::place)
                .filter(Place::isKnown)
                .ifPresent(place -> Places.open(getSite().getPage(), place));
    }

    private void copy() {
        if (details.isFocusControl()) {
            details.copy();
        } else {
            tree.selected().ifPresent(node -> Clipboards.copy(details.getDisplay(), node.text()));
        }
    }

    private static Optional<Path> report() {
        return ResultsRegistry.INSTANCE.current().flatMap(ResultsModel::report);
    }

    private static Optional<StoredRun> stored() {
        return ResultsRegistry.INSTANCE.current().flatMap(ResultsModel::run);
    }

    private static Optional<StudyResult> results() {
        return ResultsRegistry.INSTANCE.current().flatMap(ResultsModel::shown);
    }

    private static void runAgain() {
        Runs.INSTANCE
                .relevant()
                .ifPresentOrElse(
                        StudyRun::repeat,
                        () -> ResultsRegistry.INSTANCE.current().ifPresent(Launches::renew));
    }
}
