package org.sunvane.ui.project;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPartService;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.part.IntroPart;
import org.sunvane.ui.launch.Launches;
import org.sunvane.ui.launch.StudyLaunch;
import org.sunvane.ui.widgets.Controls;
import org.sunvane.ui.widgets.Icon;
import org.sunvane.ui.workbench.Ids;
import org.sunvane.ui.workbench.UiThread;
import org.sunvane.ui.workbench.Wizards;
import org.sunvane.ui.workbench.WorkspaceFiles;

/** What the product shows at its first start, and under Help > Welcome. One click on it runs an example. */
public final class WelcomePage extends IntroPart {
    private ResourceManager resources;
    private Composite content;

    @Override
    public void createPartControl(Composite parent) {
        ScrolledComposite scroller = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL);
        resources = new LocalResourceManager(JFaceResources.getResources(), scroller);
        Composite page = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(24, 24).applyTo(page);
        content = new Composite(page, SWT.NONE);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, true)
                .applyTo(content);
        GridLayoutFactory.fillDefaults().spacing(0, 8).applyTo(content);
        addHeading();
        addSection("Start with your own question");
        addLink(
                content,
                "<a>Create a study</a>: a yield estimate, a plant's sizes, or an analysis of a data file",
                window -> Wizards.open(window, Ids.STUDY_WIZARD));
        addExamples(Examples.studies());
        addSection("Or find your own way");
        addLink(
                content,
                "<a>Read the manual</a>",
                window -> window.getWorkbench().getHelpSystem().displayHelp());
        addLink(content, "<a>Go to the workbench</a>", window -> {});
        scroller.setContent(page);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setMinSize(page.computeSize(SWT.DEFAULT, SWT.DEFAULT));
        InitialWindowSize.enlarge(parent.getShell());
        closeWhenAnEditorOpens();
        Shell shell = parent.getShell();
        content.addListener(SWT.Dispose, event -> UiThread.later(shell, () -> restoreFocus(shell)));
    }

    /** An empty Project Explorer takes no focus when this page closes, and with none no key binding works. */
    private static void restoreFocus(Shell shell) {
        if (shell.getDisplay().getFocusControl() == null && shell.getDisplay().getActiveShell() == shell) {
            shell.setFocus();
        }
    }

    /** The page fills the window, and would hide a file that is opened from the menus. */
    private void closeWhenAnEditorOpens() {
        IPartService parts = getIntroSite().getWorkbenchWindow().getPartService();
        IPartListener2 listener = new IPartListener2() {
            @Override
            public void partOpened(IWorkbenchPartReference part) {
                if (part instanceof IEditorReference) {
                    leave(window -> {});
                }
            }
        };
        parts.addPartListener(listener);
        content.addListener(SWT.Dispose, event -> parts.removePartListener(listener));
    }

    @Override
    public void setFocus() {
        content.setFocus();
    }

    @Override
    public void standbyStateChanged(boolean standby) {
        // The page is the same at any size.
    }

    private void addHeading() {
        Composite row = new Composite(content, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(24, 2).applyTo(row);
        WidgetFactory.label(SWT.NONE)
                .image(resources.createImageWithDefault(Icon.LOGO.descriptor()))
                .layoutData(GridDataFactory.swtDefaults().span(1, 2).create())
                .create(row);
        Label name = WidgetFactory.label(SWT.NONE).text("Sunvane").create(row);
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, SWT.END)
                .grab(false, true)
                .applyTo(Controls.bold(name, 18));
        WidgetFactory.label(SWT.NONE)
                .text("Solar and wind studies: write one, run it, read the results.")
                .layoutData(GridDataFactory.swtDefaults()
                        .align(SWT.BEGINNING, SWT.BEGINNING)
                        .grab(false, true)
                        .create())
                .create(row);
    }

    private void addExamples(List<Examples.Example> examples) {
        if (examples.isEmpty()) {
            return;
        }
        Examples.Example first = examples.get(0);
        addSection("Or with an example");
        WidgetFactory.button(SWT.PUSH)
                .text("  Run \u201c" + LegacyActionTools.escapeMnemonics(first.title()) + "\u201d")
                .image(resources.createImageWithDefault(Icon.RUN.descriptor()))
                .onSelect(event -> leave(window -> run(window, first)))
                .layoutData(GridDataFactory.fillDefaults().hint(SWT.DEFAULT, 44).create())
                .create(content);
        WidgetFactory.label(SWT.NONE)
                .text("The examples are copied into the project " + Projects.EXAMPLES + ", where you can change them.")
                .create(content);

        Composite columns = new Composite(content, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(24, 6).applyTo(columns);
        for (Examples.Example example : examples.subList(1, examples.size())) {
            addLink(
                    columns,
                    "<a>" + LegacyActionTools.escapeMnemonics(example.title()) + "</a>",
                    window -> run(window, example));
        }
    }

    private void addSection(String title) {
        Label heading = WidgetFactory.label(SWT.NONE).text(title).create(content);
        GridDataFactory.swtDefaults().indent(0, 18).applyTo(Controls.bold(heading, 2));
    }

    private void addLink(Composite parent, String markup, Consumer<IWorkbenchWindow> then) {
        Link link = new Link(parent, SWT.NONE);
        link.setText(markup);
        link.addListener(SWT.Selection, event -> leave(then));
    }

    /** Closes this page once the click has been dealt with, and goes on in its window. */
    private void leave(Consumer<IWorkbenchWindow> then) {
        IWorkbenchWindow window = getIntroSite().getWorkbenchWindow();
        UiThread.later(content, () -> {
            window.getWorkbench().getIntroManager().closeIntro(this);
            then.accept(window);
        });
    }

    static void run(IWorkbenchWindow window, Examples.Example example) {
        IProject project = WorkspaceFiles.root().getProject(Projects.EXAMPLES);
        if (Projects.prepare(window, project, Optional.empty(), true)) {
            IFile study = project.getFile(example.file());
            Projects.open(window, study);
            Launches.run(StudyLaunch.of(study));
        }
    }
}
