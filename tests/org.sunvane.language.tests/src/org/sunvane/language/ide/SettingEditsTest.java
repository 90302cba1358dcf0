package org.sunvane.language.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sunvane.core.problem.Fix;
import org.sunvane.language.ide.assist.SettingEdits;
import org.sunvane.language.text.Edit;

class SettingEditsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            data d = "a.csv"                                | data d = "a.csv" { skip = 2  load = "P" in W }
            data d = "a.csv" // meter                       | data d = "a.csv" { skip = 2  load = "P" in W } // meter
            data d = "a.csv" {}                             | data d = "a.csv" { skip = 2  load = "P" in W }
            data d = "a.csv" { load = "Q" as "x" /* ? */ }  | data d = "a.csv" { load = "P" in W /* ? */  skip = 2 }
            data d = "a.csv" {¶  skip = 1, 3 // rows¶}¶     | data d = "a.csv" {¶  skip = 2 // rows¶  load = "P" in W¶}¶
            """)
    void replacesOrAddsKeysAndKeepsCommentsAndLineEnds(String before, String after) {
        OpenStudy study = Typed.in(folder, before.replace("¶", "\r\n")).study();
        List<Edit> edits = SettingEdits.of(
                study,
                study.model().getDeclarations().get(0),
                List.of(new Fix.Setting("skip", "2"), new Fix.Setting("load", "\"P\" in W")));
        assertEquals(after.replace("¶", "\r\n"), Edit.apply(edits, study.text()));
    }
}
