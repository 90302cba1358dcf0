package org.sunvane.ui.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutline;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sunvane.testing.Project;
import org.sunvane.ui.editor.navigate.RunMinings;
import org.sunvane.ui.testing.LiveWorkbench;
import org.sunvane.ui.testing.Ui;

class NavigationTest {
    private static final String SITES = "site farm {\n  latitude = 52 deg\n  longitude = 5 deg\n}\n";
    private static final String STUDY =
            "import \"sites.study\"\ndata log = \"log.dat\"\ndensity air {\n  site = farm\n}\n";
    private static final String F3 = "org.eclipse.ui.edit.text.open.hyperlink";

    @RegisterExtension
    final LiveWorkbench workbench = new LiveWorkbench();

    private IFile sites;
    private WorkbenchFixture fixture;

    @BeforeEach
    void open() throws Exception {
        sites = workbench.write("sites.study", SITES);
        workbench.write("log.dat", "V,I\n");
        fixture = WorkbenchFixture.open(workbench, "air.study", STUDY);
    }

    private static String selected(ITextEditor editor) {
        return ((ITextSelection) editor.getSelectionProvider().getSelection()).getText();
    }

    @Test
    void opensADeclarationInAnotherFile() throws Exception {
        fixture.caretAfter("= fa");
        Ui.execute(F3);
        assertEquals("sites.study", Ui.page().getActiveEditor().getTitle());
        assertEquals("farm", selected((ITextEditor) Ui.page().getActiveEditor()));
    }

    @Test
    void opensADataFileThatHasNoViewerAsText() throws Exception {
        fixture.caretAfter("\"lo");
        Ui.execute(F3);
        assertEquals("V,I\n", new WorkbenchFixture((ITextEditor) Ui.page().getActiveEditor()).text());
    }

    @Test
    void findsTheUsesOfABlockInOtherStudies() throws Exception {
        new WorkbenchFixture((ITextEditor) workbench.open(sites)).caretAfter("site fa");
        List<String> listed = new ArrayList<>();
        Ui.confirmNextDialog(dialog ->
                Stream.of(Ui.find(dialog, Table.class).get(0).getItems()).forEach(item -> listed.add(item.getText())));

        Ui.execute("org.eclipse.ui.genericeditor.findReferences");

        assertEquals(List.of("air.study:4    site = farm"), listed);
        assertEquals(fixture.editor(), Ui.page().getActiveEditor());
        assertEquals("farm", selected(fixture.editor()));
    }

    @Test
    void shadesTheUsesOfABlockButNotAKeyOfTheSameName() throws Exception {
        WorkbenchFixture same =
                WorkbenchFixture.open(workbench, "same.study", "site site { }\ndensity air { site = site }");
        same.caretAfter("= si");
        IAnnotationModel model = ((ISourceViewer) same.viewer()).getAnnotationModel();
        Ui.waitUntil("the declaration and the use", () -> {
            Set<Integer> offsets = new HashSet<>();
            model.getAnnotationIterator()
                    .forEachRemaining(one -> Optional.ofNullable(model.getPosition(one))
                            .filter(any -> one.getType().endsWith("genericeditor.text"))
                            .ifPresent(position -> offsets.add(position.getOffset())));
            return offsets.equals(Set.of("site ".length(), same.text().lastIndexOf("site")));
        });
    }

    @Test
    void keepsTheOutlineUpToDate() throws Exception {
        ContentOutline view = (ContentOutline) Ui.page().showView(IPageLayout.ID_OUTLINE);
        Tree tree = (Tree) view.getCurrentPage().getControl();
        fixture.replace("air", "breeze");
        Ui.waitUntil(
                "the outline",
                () -> Stream.of(tree.getItems())
                        .map(TreeItem::getText)
                        .toList()
                        .equals(List.of("sites.study  import", "log  data", "breeze  density")));
        tree.setSelection(tree.getItem(2));
        tree.notifyListeners(SWT.Selection, new Event());
        assertEquals("breeze", selected(fixture.editor()));
    }

    @Test
    void foldsABlock() {
        ProjectionViewer viewer = (ProjectionViewer) fixture.viewer();
        Ui.waitUntil(
                "a fold",
                () -> viewer.getProjectionAnnotationModel()
                        .getAnnotationIterator()
                        .hasNext());
        viewer.doOperation(ProjectionViewer.COLLAPSE_ALL);
        assertEquals(STUDY.replace("  site = farm\n}\n", ""), fixture.widget().getText());
    }

    @Test
    void renamesAcrossFilesAndUndoesIt() throws Exception {
        fixture.caretAfter("= fa");
        fixture.replace("air", "unsaved");
        Ui.confirmNextDialog(dialog -> Ui.find(dialog, Text.class).get(0).setText("hill"));
        Ui.execute("org.sunvane.ui.editor.rename");
        assertEquals(STUDY.replace("air", "unsaved").replace("farm", "hill"), fixture.text());
        assertEquals(
                SITES.replace("farm", "hill"), Project.read(sites.getLocation().toPath()));
        Ui.confirmNextDialog(askingAboutTheOtherFile -> {});
        RefactoringCore.getUndoManager().performUndo(null, null);
        assertEquals(STUDY.replace("air", "unsaved"), fixture.text());
        assertEquals(SITES, Project.read(sites.getLocation().toPath()));
    }

    @Test
    void offersToRunEachAnalysis() throws Exception {
        List<? extends ICodeMining> minings =
                new RunMinings().provideCodeMinings(fixture.viewer(), null).get();
        assertEquals(
                List.of("▶ Run air"),
                minings.stream().map(ICodeMining::getLabel).toList());
        assertEquals(STUDY.indexOf("density"), minings.get(0).getPosition().getOffset());
        List<String> asked = new ArrayList<>();
        fixture.editor()
                .getSite()
                .getService(IHandlerService.class)
                .activateHandler("org.sunvane.ui.run", new AbstractHandler() {
                    @Override
                    public Object execute(ExecutionEvent event) {
                        return asked.addAll(List.of(event.getParameter("study"), event.getParameter("only")));
                    }
                });
        minings.get(0).getAction().accept(null);
        assertEquals(List.of(fixture.file().getFullPath().toString(), "air"), asked);
    }
}
