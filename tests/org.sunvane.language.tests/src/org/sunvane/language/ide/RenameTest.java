package org.sunvane.language.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.language.StudyCodes;
import org.sunvane.language.ide.navigate.Declared;
import org.sunvane.language.ide.navigate.Rename;
import org.sunvane.language.ide.navigate.Usages;
import org.sunvane.language.text.Edit;
import org.sunvane.testing.Project;

class RenameTest {
    @TempDir
    Path folder;

    /** The new text of each study that changes, by file name. */
    private Map<String, String> rename(String marked, String name) {
        Typed typed = Typed.in(folder, marked);
        Project.write(typed.file(), typed.text());
        Declared block = Usages.at(typed.study(), typed.offset()).orElseThrow().block();
        Map<String, String> changed = new HashMap<>();
        Rename.edits(block, name, Project.list(folder, ".study"), Buffers.NONE)
                .forEach((file, edits) ->
                        changed.put(file.getFileName().toString(), Edit.apply(edits, Project.read(file))));
        return changed;
    }

    private String refusal(String marked, String name) {
        Problem problem =
                assertThrows(ProblemException.class, () -> rename(marked, name)).problem();
        assertEquals(StudyCodes.RENAME_REFUSED, problem.code());
        return problem.message();
    }

    @Test
    void renamesEachUseAndNothingThatOnlyLooksLikeOne() {
        Project.write(folder.resolve("base.study"), "site a { } // a\ndensity a { site = a }");
        Project.write(folder.resolve("far.study"), "import \"test.study\" density e { site = a }");
        Project.write(folder.resolve("own.study"), "import \"base.study\" site a { } density f { site = a }");
        assertEquals(
                Map.of(
                        "base.study",
                        "site farm { } // a\ndensity a { site = farm }",
                        "test.study",
                        "import \"base.study\" site b extends farm { }",
                        "far.study",
                        "import \"test.study\" density e { site = farm }"),
                rename("import \"base.study\" site b extends |a { }", "farm"));
    }

    @Test
    void refusesWhatIsNoName() {
        assertTrue(refusal("site |a { }", "my farm").contains("is not a name"));
        assertEquals(Map.of("test.study", "site data { }"), rename("site |a { }", "data"));
    }

    @Test
    void refusesANameThatAnImporterHas() {
        Project.write(folder.resolve("user.study"), "import \"test.study\" site b { }");
        assertTrue(refusal("site |a { }", "b").startsWith("user.study already has a site block"));
    }

    @Test
    void refusesToHideABuiltInWordThatIsInUse() {
        assertTrue(refusal("optimizer |o = who\npvfit f { optimizers = hba }", "hba")
                .contains("uses the built-in 'hba'"));
        assertTrue(refusal("model |m { clearness = a }\nradiation r { models = polynomial(2) }", "polynomial")
                .contains("built-in"));
    }

    @Test
    void refusesWhileASyntaxErrorMayHideAUse() {
        Project.write(folder.resolve("user.study"), "import \"test.study\"\n} density d { site = farm }");
        assertTrue(refusal("site |farm { }", "b").startsWith("user.study has a syntax error on line 2"));
    }
}
