package org.sunvane.language.ide.navigate;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.sunvane.core.service.BlockKind;
import org.sunvane.core.service.Catalog;
import org.sunvane.language.ide.Category;
import org.sunvane.language.ide.Members;
import org.sunvane.language.ide.OpenStudy;
import org.sunvane.language.ide.text.Stretch;
import org.sunvane.language.study.Declaration;
import org.sunvane.language.study.Import;
import org.sunvane.language.study.Member;
import org.sunvane.language.study.Section;
import org.sunvane.language.syntax.Nodes;

/** The structure of a study, as far as it can be parsed. */
public final class Outline {
    private Outline() {}

    public static List<OutlineEntry> of(OpenStudy study) {
        Stream<OutlineEntry> imports = study.model().getImports().stream()
                .filter(each ->
                        each.getImportURI() != null && !each.getImportURI().isBlank())
                .map(Outline::entry);
        Stream<OutlineEntry> blocks = study.model().getDeclarations().stream()
                .filter(block -> block.getName() != null)
                .map(block -> entry(block, study.catalog()));
        return Stream.concat(imports, blocks)
                .sorted(Comparator.comparingInt(entry -> entry.whole().offset()))
                .toList();
    }

    private static OutlineEntry entry(Import imported) {
        Stretch whole = Stretch.of(Nodes.place(imported));
        return new OutlineEntry(Category.IMPORT, imported.getImportURI(), "import", whole, whole, List.of());
    }

    private static OutlineEntry entry(Declaration block, Catalog catalog) {
        Category category =
                catalog.find(BlockKind.class, block.getKind()).map(Category::of).orElse(Category.DEFINITION);
        Stretch whole = Stretch.of(Nodes.place(block));
        Stretch name = Stretch.of(OpenStudy.placeOf(block));
        return new OutlineEntry(category, block.getName(), block.getKind(), whole, name, entries(block.getMembers()));
    }

    private static List<OutlineEntry> entries(List<Member> members) {
        return members.stream()
                .filter(member -> member.getKey() != null)
                .map(Outline::entry)
                .toList();
    }

    private static OutlineEntry entry(Member member) {
        Stretch whole = Stretch.of(Nodes.place(member));
        Stretch key = new Stretch(whole.offset(), member.getKey().length());
        return member instanceof Section section
                ? new OutlineEntry(
                        Category.SECTION, Members.title(member), "", whole, key, entries(section.getMembers()))
                : new OutlineEntry(Category.KEY, Members.title(member), Members.value(member), whole, key, List.of());
    }
}
