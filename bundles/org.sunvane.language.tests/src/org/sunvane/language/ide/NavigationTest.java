package org.sunvane.language.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sunvane.core.problem.Place;
import org.sunvane.language.ide.navigate.Folds;
import org.sunvane.language.ide.navigate.Link;
import org.sunvane.language.ide.navigate.Links;
import org.sunvane.language.ide.navigate.Outline;
import org.sunvane.language.ide.navigate.OutlineEntry;
import org.sunvane.testing.Project;

class NavigationTest {
    @TempDir
    Path folder;

    private List<Place> targets(String marked) {
        Typed typed = Typed.in(folder, marked);
        return Links.at(typed.study(), typed.offset()).stream()
                .map(Link::target)
                .toList();
    }

    @Test
    void leadsToAnImportedBlockAsAnEditorCountsIt() {
        Path sites = Project.write(folder.resolve("sites.study"), "\uFEFFsite farm { }");
        assertEquals(
                List.of(new Place(sites, 1, 6, 5, 4)), targets("import \"sites.study\" density d { site = fa|rm }"));
        assertEquals(List.of(Place.of(sites)), targets("import \"sit|es.study\""));
        assertEquals(List.of(), targets("import \"no|ne.study\""));
    }

    @Test
    void leadsToEachFileOfAGlob() {
        Path first = Project.write(folder.resolve("a.csv"), "V,I\n");
        Path second = Project.write(folder.resolve("b.csv"), "V,I\n");
        assertEquals(List.of(Place.of(first), Place.of(second)), targets("data d = \"*.c|sv\""));
        assertEquals(List.of(), targets("data d = \"c.c|sv\""));
    }

    @Test
    void outlinesBlocksAndSettings() {
        List<OutlineEntry> outline =
                Outline.of(Typed.in(folder, "site a { }\ndensity d { x \"a=b\" = 1, 2  inner { y = 3 m } }")
                        .study());
        assertEquals(
                List.of(Category.DEFINITION, Category.ANALYSIS),
                outline.stream().map(OutlineEntry::category).toList());
        List<OutlineEntry> settings = outline.get(1).children();
        assertEquals(
                List.of("x \"a=b\"", "inner"),
                settings.stream().map(OutlineEntry::name).toList());
        assertEquals("1, 2", settings.get(0).detail());
        assertEquals("3 m", settings.get(1).children().get(0).detail());
    }

    @Test
    void foldsWhatSpansLines() {
        OpenStudy study = Typed.in(folder, "/* a\n b */\nsite a { }\nsizing s {\n pv {\n x = 1,\n 2 }\n}")
                .study();
        assertEquals(
                Set.of("/* a\n b */", "sizing s {\n pv {\n x = 1,\n 2 }\n}", "pv {\n x = 1,\n 2 }"),
                Folds.of(study).stream().map(fold -> fold.in(study.text())).collect(Collectors.toSet()));
    }
}
