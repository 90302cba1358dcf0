package org.sunvane.ui.explore;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.settings.Change;
import org.sunvane.testing.Project;
import org.sunvane.ui.WorkbenchFixture;
import org.sunvane.ui.editor.services.SettingWriter;
import org.sunvane.ui.testing.Ui;

class SettingWriterTest {
    private static final String BASE = """
            site farm { latitude = 53 deg  longitude = 5 deg  elevation = 0 m }
            density air { site = farm  heights = 10 m, 20 m  source = standard_atmosphere }
            """;

    @RegisterExtension
    final WorkbenchFixture fixture = new WorkbenchFixture();

    @Test
    void writesIntoTheBlockThatOwnsEachSetting() throws Exception {
        assertEquals(
                BASE.replace("10 m, 20 m", "80 m").replace("53 deg", "40 deg"),
                written(BASE, "air", change("heights", "80 m"), change("site.latitude", "40 deg")));
    }

    @Test
    void overridesWhatIsInheritedAndOpensAnInnerBlockOnce() throws Exception {
        fixture.workbench().write("cell.csv", Project.read(Project.file("examples/data/rtc-france.csv")));
        String base =
                "data iv = \"cell.csv\"\npvfit a { data = iv  cells = 1  temperature = 33 degC  bounds { Rs = 0 .. 1 ohm } }\n";
        assertEquals(
                base + "pvfit b extends a { bounds { Rs = 0 .. 2 ohm  Rsh = 1 .. 90 ohm } }",
                written(
                        base + "pvfit b extends a { }",
                        "b",
                        change("bounds.Rs", "0 .. 2 ohm"),
                        change("bounds.Rsh", "1 .. 90 ohm")));
    }

    @Test
    void replacesTheFileOfADataBlock() throws Exception {
        fixture.workbench().write("cell.csv", "");
        String fit = "\npvfit a { data = iv  cells = 1  temperature = 33 degC }";
        assertEquals(
                "data iv = \"other.csv\"" + fit,
                written("data iv = \"cell.csv\"" + fit, "a", change("data.file", "\"other.csv\"")));
    }

    @Test
    void leavesAnImportedBlockAloneAndSaysWhereItIs() throws Exception {
        fixture.workbench().write("base.study", BASE);
        ProblemException refusal = assertThrows(
                ProblemException.class,
                () -> written(
                        "import \"base.study\"\ndensity mine extends air { }",
                        "mine",
                        change("site.latitude", "40 deg")));
        assertTrue(
                refusal.problem().message().contains("site farm in base.study"),
                refusal.problem().message());
        assertFalse(Ui.page().getActiveEditor().isDirty());
    }

    private static Change change(String path, String value) {
        return Change.of(path, value, Place.NOWHERE);
    }

    private String written(String study, String analysis, Change... changes) throws CoreException {
        ITextEditor editor =
                (ITextEditor) fixture.workbench().open(fixture.workbench().write("a.study", study));
        SettingWriter.write(editor, analysis, List.of(changes));
        return editor.getDocumentProvider().getDocument(editor.getEditorInput()).get();
    }
}
