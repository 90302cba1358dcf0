package org.sunvane.language.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sunvane.language.ide.navigate.MovedFiles;
import org.sunvane.language.text.Edit;

class MovedFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{1} to {2}: {0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            data d = "in/a.csv", "in/b.csv" | in/a.csv   | in/c.csv       | data d = "in/c.csv", "in/b.csv"
            data d = "in/a.csv"             | in         | out/raw        | data d = "out/raw/a.csv"
            data d = "in/20*/*.csv"         | in         | out            | data d = "out/20*/*.csv"
            data d = "*.csv"                | test.study | sub/test.study | data d = "../*.csv"
            data d = "in\\a.csv"            | in         | out            | data d = "out\\a.csv"
            data d = "input/a.csv"          | in         | out            | data d = "input/a.csv"
            data d = "./a.csv"              | b.csv      | c.csv          | data d = "./a.csv"
            pvfit f { data = "a.csv" }      | a.csv      | iv/a.csv       | pvfit f { data = "iv/a.csv" }
            import "s.study" title "s.study" | s.study   | t.study        | import "t.study" title "s.study"
            """)
    void keepsEachPathTrue(String text, String from, String to, String expected) {
        MovedFiles moved = new MovedFiles(Map.of(folder.resolve(from), folder.resolve(to)));
        assertEquals(expected, Edit.apply(moved.edits(Typed.in(folder, text).study()), text));
    }

    @Test
    void changesNothingWhenTheStudyMovesWithItsData() {
        MovedFiles moved = new MovedFiles(Map.of(folder, folder.resolveSibling("other")));
        assertEquals(
                List.of(), moved.edits(Typed.in(folder, "data d = \"in/a.csv\"").study()));
    }
}
