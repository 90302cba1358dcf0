package org.sunvane.ui;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.sunvane.core.service.BlockKind;
import org.sunvane.ui.run.RunEnding;
import org.sunvane.ui.run.Runs;
import org.sunvane.ui.run.StudyRun;
import org.sunvane.ui.testing.LiveWorkbench;
import org.sunvane.ui.testing.Ui;
import org.sunvane.ui.workbench.Ids;
import org.sunvane.ui.workbench.LatestJob;

/** The Sunvane perspective with nothing run yet and the {@link Probe} installed, and the moves that a user makes in it. */
public final class WorkbenchFixture implements BeforeEachCallback, AfterEachCallback {
    private final LiveWorkbench workbench = new LiveWorkbench();
    private ServiceRegistration<BlockKind> probe;

    @Override
    public void beforeEach(ExtensionContext context) throws CoreException {
        workbench.beforeEach(context);
        // As in the product: a study needs no build.
        DebugUITools.getPreferenceStore().setValue("org.eclipse.debug.ui.wait_for_build", "never");
        probe = FrameworkUtil.getBundle(WorkbenchFixture.class)
                .getBundleContext()
                .registerService(BlockKind.class, new Probe(), null);
        Ui.page().getWorkbenchWindow().getShell().setSize(1400, 900);
        PlatformUI.getWorkbench()
                .showPerspective("org.sunvane.ui.perspective", Ui.page().getWorkbenchWindow());
        Ui.drain();
    }

    @Override
    public void afterEach(ExtensionContext context) throws CoreException {
        Job.getJobManager().cancel(StudyRun.class);
        settle();
        Runs.INSTANCE.clear();
        launches().removeLaunches(launches().getLaunches());
        for (ILaunchConfiguration configuration : launches().getLaunchConfigurations()) {
            configuration.delete();
        }
        try {
            workbench.afterEach(context);
        } finally {
            probe.unregister();
        }
    }

    public LiveWorkbench workbench() {
        return workbench;
    }

    public static ILaunchManager launches() {
        return DebugPlugin.getDefault().getLaunchManager();
    }

    /** Writes a.study, runs it, and waits for all that follows. */
    public RunEnding run(String study) throws CoreException, CommandException {
        return finish(start(workbench.write("a.study", study)));
    }

    public static StudyRun start(IFile study) throws CommandException {
        Optional<StudyRun> before = Runs.INSTANCE.latest();
        Ui.execute("org.sunvane.ui.run", Map.of("study", study.getFullPath().toString()));
        return after(before);
    }

    public static StudyRun after(Optional<StudyRun> before) {
        StudyRun begun =
                Ui.await("a new run", () -> Runs.INSTANCE.latest().filter(run -> !before.equals(Optional.of(run))));
        Ui.waitUntil(
                "its process", () -> Arrays.stream(launches().getLaunches()).allMatch(ILaunch::hasChildren));
        return begun;
    }

    public static RunEnding finish(StudyRun run) {
        RunEnding outcome = Ui.await("the end of the run", run::outcome);
        settle();
        return outcome;
    }

    public static void settle() {
        Ui.waitUntil("the jobs of the runs", () -> Job.getJobManager().find(StudyRun.class).length == 0);
        Ui.drain();
        // What one job hands to the UI thread may start another.
        do {
            Ui.waitUntil("the jobs of the views", () -> Job.getJobManager().find(LatestJob.class).length == 0);
            Ui.drain();
        } while (Job.getJobManager().find(LatestJob.class).length > 0);
    }

    /** Activates a view and returns the controls of a type that it shows. */
    public static <C extends Control> List<C> in(String id, Class<C> type) {
        return Ui.find((Control) view(id).getSite().getService(MPart.class).getWidget(), type);
    }

    /** The controls of a type that the active editor shows. */
    public static <C extends Control> List<C> inEditor(Class<C> type) {
        return Ui.find(
                (Control) Ui.page()
                        .getActiveEditor()
                        .getSite()
                        .getService(MPart.class)
                        .getWidget(),
                type);
    }

    /** All that a view's labels and links say. */
    public static String words(String id) {
        return words(in(id, Label.class), in(id, Link.class));
    }

    public static String editorWords() {
        return words(inEditor(Label.class), inEditor(Link.class));
    }

    private static String words(List<Label> labels, List<Link> links) {
        return Stream.concat(labels.stream().map(Label::getText), links.stream().map(Link::getText))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    /** Chooses the active editor's first tab whose title begins with a text. */
    public static void tab(String start) {
        CTabItem tab = inEditor(CTabFolder.class).stream()
                .flatMap(folder -> Arrays.stream(folder.getItems()))
                .filter(item -> item.getText().strip().startsWith(start))
                .findFirst()
                .orElseThrow();
        tab.getParent().setSelection(tab);
        tab.getParent().notifyListeners(SWT.Selection, new Event());
        settle();
    }

    /** Presses a button of the active editor. */
    public static void press(String text) {
        Button button = inEditor(Button.class).stream()
                .filter(one -> one.getText().equals(text))
                .findFirst()
                .orElseThrow();
        button.setSelection(true);
        button.notifyListeners(SWT.Selection, new Event());
        settle();
    }

    public static void clickRow(org.eclipse.swt.widgets.Table table, int position) {
        table.setSelection(position);
        table.notifyListeners(SWT.Selection, new Event());
        settle();
    }

    /** Each row of a table as its cells with bars between them, without the count of rows. */
    public static List<String> rows(org.eclipse.swt.widgets.Table table) {
        return Arrays.stream(table.getItems())
                .map(item -> IntStream.range(1, table.getColumnCount() - 1)
                        .mapToObj(item::getText)
                        .collect(Collectors.joining("|")))
                .toList();
    }

    public static IAction action(String id, String text) {
        return Arrays.stream(view(id).getViewSite()
                        .getActionBars()
                        .getToolBarManager()
                        .getItems())
                .filter(ActionContributionItem.class::isInstance)
                .map(item -> ((ActionContributionItem) item).getAction())
                .filter(action -> action.getText().equals(text))
                .findFirst()
                .orElseThrow();
    }

    /** The lines in sight in the Results view. */
    public static List<String> results() {
        return lines(in(Ids.RESULTS_VIEW, Tree.class).get(0).getItems())
                .map(TreeItem::getText)
                .toList();
    }

    /** Selects the first line of the Results view that begins with a text. */
    public static void click(String start) {
        send(start, SWT.Selection);
    }

    public static void doubleClick(String start) {
        click(start);
        send(start, SWT.DefaultSelection);
    }

    /** The active editor's file and the line of its caret, as {@code a.study:2}. */
    public static String caret() {
        IEditorPart editor = Ui.page().getActiveEditor();
        ITextSelection selection = (ITextSelection)
                Adapters.adapt(editor, ITextEditor.class).getSelectionProvider().getSelection();
        return editor.getEditorInput().getName() + ":" + (selection.getStartLine() + 1);
    }

    private static void send(String start, int type) {
        Tree tree = in(Ids.RESULTS_VIEW, Tree.class).get(0);
        TreeItem line = lines(tree.getItems())
                .filter(item -> item.getText().startsWith(start))
                .findFirst()
                .orElseThrow();
        tree.setSelection(line);
        Event event = new Event();
        event.item = line;
        tree.notifyListeners(type, event);
        Ui.drain();
    }

    private static Stream<TreeItem> lines(TreeItem[] items) {
        return Arrays.stream(items)
                .flatMap(item ->
                        Stream.concat(Stream.of(item), item.getExpanded() ? lines(item.getItems()) : Stream.empty()));
    }

    private static IViewPart view(String id) {
        try {
            IViewPart view = Ui.page().showView(id);
            Ui.drain();
            return view;
        } catch (PartInitException e) {
            throw new AssertionError(e);
        }
    }
}
