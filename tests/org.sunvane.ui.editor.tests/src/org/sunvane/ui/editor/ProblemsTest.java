package org.sunvane.ui.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.sunvane.testing.Project;
import org.sunvane.ui.testing.LiveWorkbench;
import org.sunvane.ui.testing.Ui;

class ProblemsTest {
    private static final String SITE = "site farm {\n  latitude = 52 deg\n  longitude = 5 deg\n}\n";
    private static final String USER = "import \"sites.study\"\nsite hill extends farm { }\n";

    @RegisterExtension
    final LiveWorkbench workbench = new LiveWorkbench();

    private void awaitCodes(IFile file, String... codes) {
        Ui.waitUntil(
                List.of(codes) + " on " + file,
                () -> workbench.problems(file).stream()
                        .map(marker -> marker.getAttribute("code", ""))
                        .toList()
                        .equals(List.of(codes)));
    }

    /** Reads a file's first marker. Validation may replace it at any moment, and then its successor is read. */
    private <T> T fromMarker(IFile file, Function<IMarker, T> read) {
        return Ui.await(
                "a marker on " + file,
                () -> workbench.problems(file).stream()
                        .findFirst()
                        .flatMap(marker -> Optional.of(read.apply(marker)).filter(value -> marker.exists())));
    }

    @Test
    void marksAMistakeAsItIsTypedAndFixesIt() throws Exception {
        WorkbenchFixture fixture = WorkbenchFixture.open(workbench, "a.study", SITE);
        fixture.replace("latitude", "latitde");
        awaitCodes(fixture.file(), "unknown-key");
        int start = fixture.text().indexOf("latitde");
        assertEquals(
                List.of(2, IMarker.SEVERITY_ERROR, start, start + "latitde".length()),
                fromMarker(
                        fixture.file(),
                        marker -> Stream.of(IMarker.LINE_NUMBER, IMarker.SEVERITY, IMarker.CHAR_START, IMarker.CHAR_END)
                                .map(name -> marker.getAttribute(name, -1))
                                .toList()));
        fixture.awaitError("latitde");
        fixture.caretAfter("lati");
        fixture.pick(ISourceViewer.QUICK_ASSIST, "Change to 'latitude'");
        assertEquals(SITE, fixture.text());
        awaitCodes(fixture.file());
    }

    @Test
    void fixesTheRightPlaceAlthoughTheMarkerIsStale() throws Exception {
        IFile file = workbench.write("a.study", "\uFEFF" + SITE.replace("52 deg", "52"));
        awaitCodes(file, "missing-unit");
        IMarker marker = fromMarker(file, Function.identity());
        IMarkerResolution fix = fromMarker(file, IDE.getMarkerHelpRegistry()::getResolutions)[0];
        WorkbenchFixture fixture = new WorkbenchFixture((ITextEditor) workbench.open(file));
        fixture.replace("site", "// moved\nsite");
        fix.run(marker);
        assertEquals("// moved\n" + SITE, fixture.text());
    }

    @Test
    void followsTheEntriesOfALibrary() throws Exception {
        String header = "Name,I_L_ref\nUnits,A\n";
        workbench.write("cec.csv", header + "AB-100,5.1\n");
        IFile study = workbench.write("a.study", "module m { library = \"cec.csv\"  name = \"CD-200\" }");
        awaitCodes(study, "unknown-name");
        workbench.write("cec.csv", header + "AB-100,5.1\nCD-200,6.2\n");
        awaitCodes(study);
    }

    @Test
    void followsTheImportsOfAClosedStudy() throws Exception {
        IFile user = workbench.write("user.study", USER);
        awaitCodes(user, "missing-file");
        IFile sites = workbench.write("sites.study", SITE);
        awaitCodes(user);
        workbench.write("sites.study", SITE.replace("farm", "field"));
        awaitCodes(user, "unknown-name");
        sites.delete(true, null);
        awaitCodes(user, "missing-file");
    }

    @Test
    void followsUnsavedChangesUntilTheyAreThrownAway() throws Exception {
        WorkbenchFixture sites = WorkbenchFixture.open(workbench, "sites.study", SITE);
        IFile user = workbench.write("user.study", USER);
        sites.replace("52", "520");
        awaitCodes(user, "broken-import");
        Ui.page().closeAllEditors(false);
        awaitCodes(user);
        awaitCodes(workbench.project().getFile("sites.study"));
    }

    @Test
    void noticesThatAMissingDataFileHasCome() throws Exception {
        IFile study = workbench.write("a.study", "data d = \"logs/a.csv\"\n");
        awaitCodes(study, "missing-file");
        workbench.write("logs/a.csv", "V,I\n");
        awaitCodes(study);
    }

    @Test
    void marksAndFixesAStudyOutsideTheWorkspace(@TempDir Path folder) throws Exception {
        Path file = Project.write(folder.resolve("far.study"), SITE.replace("52 deg", "52"));
        WorkbenchFixture fixture =
                new WorkbenchFixture((ITextEditor) IDE.openEditorOnFileStore(Ui.page(), EFS.getStore(file.toUri())));
        fixture.awaitError("has no unit");
        fixture.caretAfter("= 5");
        fixture.pick(ISourceViewer.QUICK_ASSIST, "Change to '52 deg'");
        assertEquals(SITE, fixture.text());
    }
}
