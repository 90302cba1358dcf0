package org.sunvane.ui.explore;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.sunvane.core.problem.Place;
import org.sunvane.core.result.StudyResult;
import org.sunvane.ui.chart.ChartPane;
import org.sunvane.ui.compare.ComparePane;
import org.sunvane.ui.launch.Launches;
import org.sunvane.ui.model.ResultsModel;
import org.sunvane.ui.model.ResultsRegistry;
import org.sunvane.ui.pane.Item;
import org.sunvane.ui.pane.ItemPane;
import org.sunvane.ui.series.SeriesPane;
import org.sunvane.ui.table.TablePane;
import org.sunvane.ui.widgets.Controls;
import org.sunvane.ui.widgets.Icon;
import org.sunvane.ui.widgets.Placeholder;
import org.sunvane.ui.workbench.Browser;
import org.sunvane.ui.workbench.FileViewer;
import org.sunvane.ui.workbench.HelpContext;
import org.sunvane.ui.workbench.Places;

/** The stored results of a study, opened on its {@code results.json}: to read, to explore and to compare. */
public final class ResultsEditor extends FileViewer implements Item.Target {
    private ResultsModel model;
    private Placeholder placeholder;
    private StaleBar staleBar;
    private SelectionBar selectionBar;
    private PaneTabs tabs;
    private ExplorePane explore;
    private TablePane tables;
    private ChartPane charts;
    private boolean outdated;

    @Override
    protected void createContent(Composite parent, Path file) {
        model = ResultsRegistry.INSTANCE.open(file.getParent());
        setPartName(file.getParent().getFileName().toString());
        HelpContext.RESULTS.applyTo(parent);

        placeholder = Placeholder.filling(parent);
        staleBar = new StaleBar(placeholder.content(), this::runAgain);
        tabs = new PaneTabs(placeholder.content());
        Controls.filling().applyTo(tabs.control());
        selectionBar = new SelectionBar(placeholder.content(), getSite().getPage(), model);

        explore = new ExplorePane();
        tables = new TablePane(table -> true);
        charts = new ChartPane(chart -> true);
        tabs.add("Summary", new SummaryPane(SummaryPane.Extent.STUDY, this));
        tabs.add("Tables", tables);
        tabs.add("Charts", charts);
        tabs.add("Time Series", new SeriesPane());
        tabs.add("Compare", new ComparePane());
        addToolBar();
        updateWhenVisible();
        model.watch(placeholder.control(), this::changed);
    }

    @Override
    protected void fileChanged() {
        model.refresh();
    }

    /** The workspace tells of changes to its own files alone, so this is when others are looked at. */
    @Override
    public void setFocus() {
        // Left to itself, the folder would pass the focus to its tool bar.
        if (!tabs.control().forceFocus()) {
            super.setFocus();
        }
        ResultsRegistry.INSTANCE.follow(model);
        model.refresh();
    }

    @Override
    public void reveal(Item item) {
        if (model.shown().isPresent()) {
            ItemPane<?> pane = item.kind() == Item.Kind.CHART ? charts : tables;
            tabs.select(pane);
            pane.show(item.analysis(), item.position());
        }
    }

    private void addToolBar() {
        ToolBarManager manager = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
        List<IAction> actions = List.of(
                Icon.SOURCE.action(
                        "Study",
                        () -> Places.open(
                                getSite().getPage(),
                                Place.of(model.stored().orElseThrow().study()))),
                Icon.RUN.action("Run", this::runAgain),
                Icon.REPORT.action("Report", () -> Browser.open(model.folder().report())));
        for (IAction action : actions) {
            ActionContributionItem item = new ActionContributionItem(action);
            item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
            manager.add(new Separator());
            manager.add(item);
        }
        tabs.control().setTopRight(manager.createControl(tabs.control()));
        tabs.control().addListener(SWT.Dispose, event -> manager.dispose());
    }

    private void runAgain() {
        Launches.renew(model);
    }

    /** Each save of the study changes the marks, and to draw a hidden editor for that would only slow the next run. */
    private void changed() {
        outdated = true;
        if (getSite().getPage().isPartVisible(this)) {
            update();
        }
    }

    private void updateWhenVisible() {
        IWorkbenchPage page = getSite().getPage();
        IPartListener2 listener = new IPartListener2() {
            @Override
            public void partVisible(IWorkbenchPartReference part) {
                if (outdated && part.getPart(false) == ResultsEditor.this) {
                    update();
                }
            }
        };
        page.addPartListener(listener);
        placeholder.control().addListener(SWT.Dispose, event -> page.removePartListener(listener));
    }

    private void update() {
        outdated = false;
        if (!model.unreadable().isEmpty()) {
            placeholder.showMessage(model.unreadable().get(0).message());
        } else if (model.shown().isEmpty()) {
            placeholder.showAdvice("Reading the results...");
        } else {
            StudyResult stored = model.stored().orElseThrow();
            if (ExplorePane.suits(stored) && !tabs.has(explore)) {
                tabs.add("Explore", explore, 1);
            }
            placeholder.showContent();
            staleBar.show(stored);
            selectionBar.show(model.selection(), stored);
            tabs.show(model, model.shown().get().inReadingOrder());
        }
    }
}
