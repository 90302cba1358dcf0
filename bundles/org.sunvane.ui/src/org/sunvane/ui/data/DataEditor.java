package org.sunvane.ui.data;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.Severity;
import org.sunvane.core.result.Table;
import org.sunvane.core.settings.Block;
import org.sunvane.core.settings.BlockContent;
import org.sunvane.data.DataKeys;
import org.sunvane.report.ProblemText;
import org.sunvane.ui.chart.ChartActions;
import org.sunvane.ui.chart.ChartCanvas;
import org.sunvane.ui.pane.Notices;
import org.sunvane.ui.series.SeriesViewer;
import org.sunvane.ui.table.TableBox;
import org.sunvane.ui.widgets.Controls;
import org.sunvane.ui.widgets.Placeholder;
import org.sunvane.ui.widgets.ScrolledPage;
import org.sunvane.ui.workbench.FileViewer;
import org.sunvane.ui.workbench.HelpContext;
import org.sunvane.ui.workbench.Ids;
import org.sunvane.ui.workbench.LatestJob;
import org.sunvane.ui.workbench.Places;
import org.sunvane.ui.workbench.UiThread;
import org.sunvane.ui.workbench.Wizards;
import org.sunvane.ui.workbench.WorkspaceFiles;

/** Shows a data file as Sunvane understands it, with the settings of a study's data block: its values, columns and gaps. */
public final class DataEditor extends FileViewer {
    private final LatestJob reader = new LatestJob("Reading a data file");
    private Path file;
    private BlockPicker blocks;
    private Placeholder placeholder;
    private Optional<Block> block = Optional.empty();
    /** Whether the file has changed since it was read. */
    private boolean outdated;

    @Override
    protected void createContent(Composite parent, Path shown) {
        file = shown;
        setPartName(file.getFileName().toString());
        HelpContext.TIME_SERIES.applyTo(parent);
        blocks = new BlockPicker(parent, file, this::read);
        placeholder = Placeholder.filling(parent);
        fileChanged();
    }

    @Override
    protected void fileChanged() {
        outdated = true;
        blocks.refresh();
    }

    /** The user may come from a study whose data block has changed. */
    @Override
    public void setFocus() {
        super.setFocus();
        blocks.refresh();
    }

    private void read(Optional<Block> chosen) {
        if (!outdated && chosen.map(BlockContent::canonical).equals(block.map(BlockContent::canonical))) {
            return;
        }
        outdated = false;
        block = chosen;
        Path wanted = file;
        Placeholder target = placeholder;
        target.showMessage("Reading " + wanted.getFileName() + "...");
        reader.submit(
                progress -> DataFile.read(wanted, chosen.map(Block::settings).orElseGet(DataKeys::defaults), progress),
                data -> UiThread.later(target.content(), () -> show(data)),
                problems -> UiThread.later(
                        target.content(),
                        () -> target.showMessage(problems.get(0).message())));
    }

    @Override
    public void dispose() {
        reader.withdraw();
        super.dispose();
    }

    private void show(DataFile data) {
        Controls.clear(placeholder.content());
        SashForm sash = new SashForm(placeholder.content(), SWT.VERTICAL);
        Controls.filling().applyTo(sash);
        Optional<SeriesViewer> viewer = data.series().map(series -> {
            SeriesViewer made = new SeriesViewer(sash, file::getParent);
            made.show(series);
            return made;
        });
        data.chart().ifPresent(chart -> {
            ChartCanvas canvas = ChartCanvas.zoomable(sash);
            ChartActions.install(canvas, file::getParent);
            canvas.show(chart);
        });
        addTabs(sash, data, viewer);
        if (sash.getChildren().length > 1) {
            sash.setWeights(68, 32);
        }
        placeholder.showContent();
        placeholder.content().layout();
    }

    private void addTabs(Composite parent, DataFile data, Optional<SeriesViewer> viewer) {
        CTabFolder tabs = new CTabFolder(parent, SWT.TOP | SWT.FLAT);
        data.values().ifPresent(table -> addTable(tabs, table.title(), table));
        data.columns().ifPresent(table -> addTable(tabs, table.title(), table));
        data.gapTable()
                .ifPresent(table -> addTable(tabs, gapsTitle(table.rows()), table)
                        .onRow(row -> {
                            Gap gap = data.gaps().get(row);
                            viewer.orElseThrow().reveal(gap.channel(), gap.first(), gap.end());
                        }));
        tabs.setSelection(0);
        if (!data.problems().isEmpty()) {
            ScrolledPage notices = new ScrolledPage(tabs);
            notices.show(List.of(new ScrolledPage.Section(
                    data,
                    content -> data.problems().forEach(problem -> Notices.add(content, problem, file.getParent())))));
            CTabItem tab = addTab(tabs, "Notices (" + data.problems().size() + ")", notices.control());
            data.problems().stream()
                    .map(Problem::severity)
                    .filter(severity -> severity != Severity.INFO)
                    .findFirst()
                    .ifPresent(severity -> tab.setImage(
                            PlatformUI.getWorkbench().getSharedImages().getImage(Controls.imageKey(severity))));
        }
        if (!data.reading().isEmpty()) {
            StyledText text = new StyledText(tabs, SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
            text.setFont(JFaceResources.getTextFont());
            text.setText(data.reading().stream().map(ProblemText::printable).collect(Collectors.joining("\n")));
            addTab(tabs, "Format", text);
        }
        tabs.setSelection(0);

        Composite links = new Composite(tabs, SWT.NONE);
        RowLayoutFactory.fillDefaults().wrap(false).spacing(16).margins(8, 3).applyTo(links);
        Controls.link(
                links,
                "New study from this file",
                () -> Wizards.open(
                        getSite().getWorkbenchWindow(),
                        Ids.STUDY_WIZARD,
                        new StructuredSelection(WorkspaceFiles.at(file)
                                .filter(IFile::exists)
                                .map(Object.class::cast)
                                .orElse(file))));
        Places.editorFor(file)
                .ifPresent(editor -> Controls.link(
                        links, "Open as text", () -> Places.open(getSite().getPage(), file, editor)));
        tabs.setTopRight(links);
    }

    private static String gapsTitle(int count) {
        return count == DataFile.MAX_GAPS
                ? "Gaps (the longest " + Numbers.grouped(count) + ")"
                : "Gaps (" + count + ")";
    }

    private TableBox addTable(CTabFolder tabs, String title, Table table) {
        TableBox box = new TableBox(tabs);
        box.show(table, file.getParent(), WorkspaceFiles.stem(file));
        addTab(tabs, title, box.control());
        return box;
    }

    private static CTabItem addTab(CTabFolder tabs, String title, Control control) {
        CTabItem tab = new CTabItem(tabs, SWT.NONE);
        tab.setText(" " + LegacyActionTools.escapeMnemonics(title) + " ");
        tab.setControl(control);
        return tab;
    }
}
