package org.sunvane.language.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sunvane.core.service.BlockKind;
import org.sunvane.core.service.Catalog;
import org.sunvane.language.ide.assist.Hovers;
import org.sunvane.language.ide.assist.QuickFixes;
import org.sunvane.language.ide.navigate.Folds;
import org.sunvane.language.ide.navigate.Links;
import org.sunvane.language.ide.navigate.Outline;
import org.sunvane.language.study.Declaration;
import org.sunvane.testing.Project;

class CompletionTest {
    @TempDir
    Path folder;

    private Typed typed(String marked) {
        return Typed.in(folder, marked);
    }

    @Test
    void offersKeysThatAreNotYetSet() {
        List<String> keys =
                typed("site a {\n  latitude = 5 deg\n  |\n  elevation = 2 m\n}").labels();
        assertEquals("longitude", keys.get(0));
        assertFalse(keys.contains("latitude") || keys.contains("elevation"), keys.toString());
    }

    @Test
    void takesAWordAfterAPlainNumberForAKey() {
        assertEquals(
                "optimizer o = hba {\n  runs = 3\n  seed = 1",
                typed("optimizer o = hba {\n  runs = 3\n  see|").accept("seed"));
        assertEquals(
                List.of("seed"), typed("optimizer o = hba { runs = 3  see| }").labels());
    }

    @Test
    void keepsTheValueOfAKeyThatIsTypedOver() {
        assertEquals(
                "site a { latitude = 5 deg }", typed("site a { la|t = 5 deg }").accept("latitude"));
    }

    @Test
    void offersNamesOfTheRightKindDespiteErrorsAllAround() {
        Project.write(folder.resolve("sites.study"), "site far { latitude = 1 deg  longitude = 2 deg }");
        String text =
                "import \"sites.study\"\n} = ;\noptimizer o = hba { runs = = }\ndensity d {\n site = |\nsite near { latitude }";
        assertEquals(List.of("near", "far"), typed(text).labels());
        assertEquals(
                List.of("a"),
                typed("site a { }\noptimizer o = hba\nsite b extends |").labels());
    }

    @Test
    void offersUnitsThatFit() {
        assertEquals(List.of("deg", "rad"), typed("site a { latitude = 52 | }").labels());
        assertEquals(
                "site a { elevation = 52 ft }",
                typed("site a { elevation = 52| }").accept("ft"));
        assertEquals(
                List.of("degC", "degF"),
                typed("density d { temperature = 5 de| }").labels());
    }

    @Test
    void neverTakesOneUnitForAnotherThatDiffersInCase() {
        assertEquals(List.of("MW"), typed("sizing s { pv { size = 5 M| } }").labels());
        assertFalse(typed("sizing s { pv { size = 5 m| } }").labels().contains("MW"));
    }

    @Test
    void addsNothingToANumberThatIsWholeUntilASpaceFollows() {
        assertEquals(List.of(), typed("sizing s { max_unmet = 0.1| }").labels());
        assertTrue(typed("sizing s { max_unmet = 0.1 | }").labels().contains("%"));
    }

    @Test
    void offersClausesAndWhatTheyTake() {
        assertTrue(typed("density d { temperature = 5 degC | }").labels().contains("at"));
        assertEquals(
                List.of("m", "km", "cm", "mm", "ft"),
                typed("density d { temperature = 5 degC at 20 | }").labels());
        assertTrue(
                typed("data d = \"a.csv\" { radiation = \"G\" in | }").labels().contains("J/cm2"));
    }

    @Test
    void offersInstalledOptimizersAndTheirOwnKeys() {
        assertEquals(List.of("hba"), typed("optimizer o = hb|").labels());
        assertEquals(
                List.of("beta"),
                typed("optimizer o = hba\noptimizer p extends o { bet| }").labels());
        assertEquals(List.of(), typed("optimizer o = who { bet| }").labels());
    }

    @Test
    void offersInstalledAndOwnModelsThatAreNotYetListed() {
        List<String> models = typed("model mine { clearness = a }\nradiation r { models = dumas,\n |")
                .labels();
        assertEquals("mine", models.get(0));
        assertTrue(models.contains("angstrom_prescott"));
        assertFalse(models.contains("dumas"));
        assertTrue(typed("model mine { clearness = a * sq| }").labels().contains("sqrt"));
    }

    @Test
    void knowsInnerBlocks() {
        assertTrue(
                typed("sizing s { pv { size = 1 kW }  battery { | } }").labels().contains("charge_efficiency"));
        assertEquals(
                "sizing s {\n  battery {\n    \n  }\n}",
                typed("sizing s {\n  batt|\n}").accept("battery { }"));
        assertTrue(
                typed("sizing s { priorities { continuity over | } }").labels().contains("payback"));
    }

    @Test
    void offersPathsAndColumns() {
        Project.write(
                folder.resolve("logs/station 1.csv"),
                "Datum;SSD;Globalstrahlung\n01.01.2020;1,5;200\n02.01.2020;2,5;300\n");
        Project.write(folder.resolve("other.study"), "");
        assertEquals(List.of("logs/"), typed("data d = |").labels());
        assertEquals(
                "data d = \"logs/station 1.csv\"",
                typed("data d = \"logs/st|\"").accept("logs/station 1.csv"));
        assertEquals(List.of("other.study"), typed("import \"o|").labels());
        String block = "data d = \"logs/*.csv\"\ndata e extends d {\n  sunshine = ";
        assertEquals(
                List.of("Datum", "SSD", "Globalstrahlung"),
                typed(block + "\"|\" }").labels());
        assertEquals(block + "\"SSD\" in h }", typed(block + "\"s|x\" in h }").accept("SSD"));
    }

    @Test
    void hasATemplateThatParsesForEachBlock() {
        for (BlockKind kind : Catalog.installed().all(BlockKind.class)) {
            String once = typed("|").accept(kind.name());
            OpenStudy twice = typed(typed(once + "\n|").accept(kind.name())).study();
            assertEquals(Optional.empty(), twice.syntaxError(), once);
            assertEquals(
                    2,
                    twice.visibleBlocks().stream()
                            .map(Declaration::getName)
                            .distinct()
                            .count(),
                    twice.text());
        }
    }

    @Test
    void staysOutOfComments() {
        assertEquals(List.of(), typed("site a { // lat|\n}").labels());
        assertEquals(List.of(), typed("/* si| */").labels());
    }

    /** A study is broken at nearly every keystroke. */
    @Test
    void everyServiceAnswersWhileAStudyIsTyped() {
        String study = """
                import "a.study" title 'T' /* c */
                data d = "x.csv" { date = "D" as "yy" }
                model m { clearness = -a * (s^2) }
                optimizer o = hba
                sizing s extends t { pv { size = 0..1 kW step 1 W }
                  load { required "x" = 1 W from 1 h on weekends }
                  priorities { continuity over payback = weak } }
                """;
        for (int end = 0; end <= study.length(); end++) {
            for (String rest : List.of("", "\n}\nsite z { }")) {
                Typed typed = typed(study.substring(0, end) + "|" + rest);
                OpenStudy open = typed.study();
                int caret = end;
                typed.proposals()
                        .forEach(proposal -> assertTrue(proposal.replaces().touches(caret), typed.text()));
                Outline.of(open.text())
                        .forEach(entry ->
                                assertTrue(entry.whole().touches(entry.label().end()), typed.text()));
                Folds.of(open.text())
                        .forEach(fold -> assertTrue(fold.end() <= typed.text().length()));
                Hovers.at(open, end).ifPresent(help -> assertFalse(help.title().isEmpty()));
                Links.at(open, end - 1).forEach(link -> assertTrue(link.from().touches(caret - 1)));
                open.problems()
                        .forEach(problem -> QuickFixes.of(open, problem)
                                .forEach(fix -> assertFalse(fix.label().isEmpty())));
            }
        }
    }
}
