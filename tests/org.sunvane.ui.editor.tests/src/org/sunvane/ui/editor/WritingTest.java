package org.sunvane.ui.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControl;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sunvane.language.ide.assist.Help;
import org.sunvane.ui.editor.assist.CompletionProcessor;
import org.sunvane.ui.editor.assist.HelpHover;
import org.sunvane.ui.editor.document.StudyDocument;
import org.sunvane.ui.testing.LiveWorkbench;
import org.sunvane.ui.testing.Ui;

class WritingTest {
    @RegisterExtension
    final LiveWorkbench workbench = new LiveWorkbench();

    @Test
    void completesAName() throws Exception {
        WorkbenchFixture fixture =
                WorkbenchFixture.open(workbench, "a.study", "site farm { }\nsite field { }\ndensity d { site = f }");
        fixture.caretAfter("site = f");
        fixture.pick(ISourceViewer.CONTENTASSIST_PROPOSALS, "field");
        assertEquals("site farm { }\nsite field { }\ndensity d { site = field }", fixture.text());
    }

    @Test
    void closesTheListOnAFinishedWordSoThatEnterStartsALine() throws Exception {
        WorkbenchFixture fixture = WorkbenchFixture.open(workbench, "a.study", "site a { elevation = 5 ");
        ICompletionProposal[] units = new CompletionProcessor()
                .computeCompletionProposals(fixture.viewer(), fixture.text().length());
        fixture.replace("5 ", "5 k");
        assertEquals(List.of("km"), stillValid(units, fixture));
        fixture.replace("5 k", "5 m");
        assertEquals(List.of(), stillValid(units, fixture));
        assertEquals(
                0,
                new CompletionProcessor()
                        .computeCompletionProposals(
                                fixture.viewer(), fixture.text().length())
                        .length);
    }

    private static List<String> stillValid(ICompletionProposal[] proposals, WorkbenchFixture fixture) {
        return Stream.of(proposals)
                .filter(each -> ((ICompletionProposalExtension2) each)
                        .validate(fixture.viewer().getDocument(), fixture.text().length(), null))
                .map(ICompletionProposal::getDisplayString)
                .toList();
    }

    @Test
    void completesAPathFromAListThatWasAskedForBeforeTheLastKeys() throws Exception {
        workbench.write("data/a.csv", "");
        WorkbenchFixture study = WorkbenchFixture.open(workbench, "a.study", "data x = \"data/");
        study.caretAfter("data/");
        ICompletionProposal[] stale =
                new CompletionProcessor().computeCompletionProposals(study.viewer(), "data x = \"d".length());
        ((ICompletionProposalExtension2) stale[0])
                .apply(study.viewer(), '\r', 0, study.text().length());
        assertEquals("data x = \"data/\"", study.text());
        study.caretAfter("data/");
        study.pick(ISourceViewer.CONTENTASSIST_PROPOSALS, "data/a.csv");
        assertEquals("data x = \"data/a.csv\"", study.text());
    }

    @Test
    void insertsATemplateWithItsNameSelected() throws Exception {
        WorkbenchFixture fixture = WorkbenchFixture.open(workbench, "a.study", "");
        fixture.pick(ISourceViewer.CONTENTASSIST_PROPOSALS, "site");
        fixture.type("hill");
        assertTrue(fixture.text().startsWith("site hill {"), fixture.text());
        assertEquals(
                List.of(),
                StudyDocument.of(fixture.editor()).orElseThrow().parse().problems());
    }

    @Test
    void indentsAndClosesANewBlock() throws Exception {
        WorkbenchFixture fixture = WorkbenchFixture.open(workbench, "a.study", "sizing s {\n  pv\n}\n");
        fixture.caretAfter("pv");
        fixture.type(" {\rsize = 1 kW\rtilt");
        assertEquals("sizing s {\n  pv {\n    size = 1 kW\n    tilt\n  }\n}\n", fixture.text());
    }

    @Test
    void formatsAsOneStepToUndo() throws Exception {
        String untidy = "site a{\nlatitude=1deg // north\n}";
        WorkbenchFixture fixture = WorkbenchFixture.open(workbench, "a.study", untidy);
        Ui.execute("org.sunvane.ui.editor.format");
        assertEquals("site a {\n  latitude = 1 deg // north\n}\n", fixture.text());
        fixture.editor().getAdapter(ITextOperationTarget.class).doOperation(ITextOperationTarget.UNDO);
        assertEquals(untidy, fixture.text());
        fixture.replace("}", "");
        Ui.execute("org.sunvane.ui.editor.format");
        assertEquals(untidy.replace("}", ""), fixture.text());
    }

    @Test
    void togglesAComment() throws Exception {
        WorkbenchFixture fixture = WorkbenchFixture.open(workbench, "a.study", "site a {\n  latitude = 1 deg\n}");
        fixture.caretAfter("lat");
        Ui.execute("org.sunvane.ui.editor.toggleComment");
        assertEquals("site a {\n  // latitude = 1 deg\n}", fixture.text());
    }

    @Test
    void recoloursLinesFarFromAnEdit() throws Exception {
        WorkbenchFixture fixture =
                WorkbenchFixture.open(workbench, "a.study", "title \"T\"\n\nsite a { latitude = 1 deg }");
        assertEquals(color("key"), colorAt(fixture, "latitude"));
        assertEquals(color("unit"), colorAt(fixture, "deg"));
        fixture.replace("title", "/* title");
        assertEquals(color("comment"), colorAt(fixture, "latitude"));
        fixture.replace("/* ", "");
        assertEquals(color("key"), colorAt(fixture, "latitude"));
    }

    @Test
    void explainsAKeyOnHover() throws Exception {
        WorkbenchFixture fixture = WorkbenchFixture.open(workbench, "a.study", "site a { latitude = 1 deg }");
        HelpHover hover = new HelpHover();
        Help help = hover.getHoverInfo2(
                fixture.viewer(),
                hover.getHoverRegion(fixture.viewer(), fixture.text().indexOf("tude")));
        IInformationControl popUp = hover.getHoverControlCreator()
                .createInformationControl(fixture.widget().getShell());
        ((IInformationControlExtension2) popUp).setInput(help);
        String shown = Ui.find(((AbstractInformationControl) popUp).getShell(), StyledText.class)
                .get(0)
                .getText();
        popUp.dispose();
        assertTrue(shown.startsWith("latitude\n") && shown.contains("\nUnits: deg, rad"), shown);
    }

    private static Color color(String name) {
        return PlatformUI.getWorkbench()
                .getThemeManager()
                .getCurrentTheme()
                .getColorRegistry()
                .get("org.sunvane.ui.editor." + name);
    }

    private static Color colorAt(WorkbenchFixture fixture, String part) {
        return fixture.widget().getStyleRangeAtOffset(fixture.text().indexOf(part)).foreground;
    }
}
