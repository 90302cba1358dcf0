package org.sunvane.language.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sunvane.language.StudyCodes;
import org.sunvane.language.ide.assist.Help;
import org.sunvane.language.ide.assist.Hovers;
import org.sunvane.language.ide.navigate.Declared;
import org.sunvane.language.ide.navigate.MovedFiles;
import org.sunvane.language.ide.navigate.Rename;
import org.sunvane.language.ide.navigate.Usages;
import org.sunvane.language.text.Edit;
import org.sunvane.testing.Project;

class SweepEditingTest {
    private static final String PLANT = """
            site farm { latitude = 52 deg }
            sizing home { site = farm  load = 1 kW  battery { size = 5 kWh  price = 300 per kWh }  generator { } }
            sweep first { of = home  vary "load" = 1, 2 kW }
            """;

    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            sweep s { of = home  vary "battery.pr|                      # battery.price # vary "battery.price"
            sweep s { vary "|" = 1  of = home }                         # site.latitude # vary "site.latitude" = 1
            sweep s { of = home  draws = 5  vary "price|" }             # battery.price # vary "battery.price" }
            sweep s extends first { vary | }                            # load          # vary "load" }
            sweep s { of = home  vary "battery.price" = 100 .. 200 | }  # per kWh       # 200 per kWh }
            sweep s { of = home  vary "load" = normal(10 |              # kWh/d         # normal(10 kWh/d
            sweep s { of = home  vary "load" = nor| }                   # normal        # = normal }
            sweep s { of = home  vary "goal" = quality, | }             # cost          # quality, cost }
            sweep s { of = home  vary "site" = | }                      # farm          # = farm }
            """)
    void completesThePathAndWhatItsSettingTakes(String typed, String label, String result) {
        String text = Typed.in(folder, PLANT + typed).accept(label);
        assertTrue(text.substring(PLANT.length()).contains(result), text);
    }

    @Test
    void offersNoDistributionOfWords() {
        assertFalse(Typed.in(folder, PLANT + "sweep s { of = home  vary \"goal\" = | }")
                .labels()
                .contains("normal"));
    }

    @Test
    void explainsThePathWithItsPresentValue() {
        Typed typed = Typed.in(folder, PLANT + "sweep s { of = home  vary \"battery.pr|ice\" = 1, 2 per kWh }");
        Help help = Hovers.at(typed.study(), typed.offset()).orElseThrow();
        assertEquals("battery.price", help.title());
        assertTrue(help.facts().contains(new Help.Fact("In sizing home", "300 per kWh")), help.toString());
    }

    @Test
    void aValueInQuotesIsNoFile() {
        assertEquals(
                List.of(),
                Typed.in(folder, PLANT + "sweep s { of = home  vary \"battery.size\" = \"1, 2 kWh\", \"3 kWh\" }")
                        .study()
                        .problems()
                        .stream()
                        .filter(problem -> StudyCodes.MISSING_FILE.equals(problem.code()))
                        .toList());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            vary "load" = "in/a.csv", "in/b.csv"        # vary "load" = "out/a.csv", "out/b.csv"
            vary "load" = "in/*.csv", "2 kW", "meter"   # vary "load" = "out/*.csv", "2 kW", "meter"
            vary "economics.currency" = "in/a", "in/b"  # vary "economics.currency" = "in/a", "in/b"
            """)
    void aPathAmongTheValuesFollowsItsFile(String before, String after) {
        assertEquals(after, afterMove(before, "in", "out"));
    }

    @Test
    void onlyThePathsChangeWhenTheStudyMoves() {
        assertEquals(
                "vary \"load\" = \"../a.csv\", \"2 kW\", \"meter\"",
                afterMove("vary \"load\" = \"a.csv\", \"2 kW\", \"meter\"", "test.study", "sub/test.study"));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            farm # farm.latitude # hill.latitude
            farm # site.latitude # site.latitude
            site # site.latitude # site.latitude
            pv   # pv.latitude   # hill.latitude
            pv   # pv.tilt       # pv.tilt
            """)
    void renamingABlockReachesTheLabelsThatGoByItsName(String name, String before, String after) {
        String study = """
                site |%1$s { latitude = 52 deg }
                sizing home { site = %1$s  weather = "w.epw"  load = 1 kW  pv { price = 900 per kW } }
                sweep s { of = home  vary "%2$s" = 10, 20 deg }
                """;
        Typed typed = Typed.in(folder, study.formatted(name, before));
        Project.write(typed.file(), typed.text());
        Declared block = Usages.at(typed.study(), typed.offset()).orElseThrow().block();
        List<Edit> edits = Rename.edits(block, "hill", List.of(), Buffers.NONE).get(typed.file());

        assertEquals(Typed.in(folder, study.formatted("hill", after)).text(), Edit.apply(edits, typed.text()));
    }

    private String afterMove(String vary, String from, String to) {
        String opening = PLANT + "data meter = \"/m.csv\" sweep s { of = home\n";
        String text = opening + vary + "\n}";
        MovedFiles moved = new MovedFiles(Map.of(folder.resolve(from), folder.resolve(to)));
        String edited = Edit.apply(moved.edits(Typed.in(folder, text).study()), text);
        return edited.substring(opening.length()).lines().findFirst().orElseThrow();
    }
}
