package org.sunvane.language.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.language.ide.assist.QuickFix;
import org.sunvane.language.ide.assist.QuickFixes;
import org.sunvane.language.text.Edit;

class QuickFixesTest {
    @TempDir
    Path folder;

    @Test
    void aFixThatSetsKeysDeclaresAPathAsADataBlock() {
        OpenStudy study = Typed.in(folder, "pvfit a { data = \"iv 1.csv\" }\npvfit b { data = \"iv 1.csv\" }")
                .study();
        Fix fix = Fix.set(new Place(study.file(), 1, 18, 17, 10), List.of(new Fix.Setting("voltage", "1 in mV")));
        Problem inFile = Problem.warning("unit", Place.of(folder.resolve("iv 1.csv"), 1), "Check the unit.")
                .with(fix);
        assertEquals(
                "pvfit a { data = iv_1 }\npvfit b { data = iv_1 }\n\ndata iv_1 = \"iv 1.csv\" { voltage = 1 in mV }",
                Edit.apply(List.of(QuickFixes.of(study, inFile).get(0).edit()), study.text()));
    }

    /** A tilde stands for a line end. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        site a { latitde = 5 deg longitude = 1 deg }   | Change to 'latitude'    | site a { latitude = 5 deg longitude = 1 deg }
        site a { latitude = 5 longitude = 1 deg }      | Change to '5 deg'       | site a { latitude = 5 deg longitude = 1 deg }
        site a { elevation = 5 m }                     | Add 'latitude ='        | site a { elevation = 5 m  latitude =  }
        site a {~  elevation = 5 m // up~}             | Add 'latitude ='        | site a {~  elevation = 5 m // up~  latitude = ~}
        optimizer o = hba {~  runs = 1~  runs = 2~}    | Remove this 'runs'      | optimizer o = hba {~  runs = 1~}
        optimizer o = hba { colour = 1  runs = 2 }     | Remove this 'colour'    | optimizer o = hba { runs = 2 }
        sizing s { load = 1 kW  wind { } }             | Add 'curve ='           | sizing s { load = 1 kW  wind { curve =  } }
            sizing s { load = 1 kW  wind { }  pv { } }     | Remove this 'wind'      | sizing s { load = 1 kW  pv { } }
            optimizer o = hbaa                             | Change to 'hba'         | optimizer o = hba
        optimizer o = hba { runs: 2 }                  | Change to '='           | optimizer o = hba { runs = 2 }
        optimizer o = hba { runs = 2; }                | Remove the ';'          | optimizer o = hba { runs = 2 }
        title "T" # note                               | Change to '//'          | title "T" // note
        title “The farm’s year”                        | Use straight quotes     | title "The farm’s year"
        title "Year~                                   | Close the text          | title "Year"~
        """)
    void mendsTheUsualSlips(String written, String label, String mended) {
        OpenStudy study = Typed.in(folder, written.replace('~', '\n')).study();
        List<QuickFix> fixes = study.problems().stream()
                .flatMap(problem -> QuickFixes.of(study, problem).stream())
                .toList();
        QuickFix fix = fixes.stream()
                .filter(each -> each.label().equals(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError(fixes + " for " + study.problems()));
        assertEquals(mended.replace('~', '\n'), Edit.apply(List.of(fix.edit()), study.text()));
    }
}
