package org.sunvane.language.lookup;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.sunvane.core.service.Catalog;
import org.sunvane.core.settings.EntryName;
import org.sunvane.language.Schemas;
import org.sunvane.language.study.Declaration;
import org.sunvane.language.study.Reference;
import org.sunvane.language.study.Setting;
import org.sunvane.language.study.Text;
import org.sunvane.language.study.Value;
import org.sunvane.language.syntax.Nodes;

/** The names that a key of the type {@link EntryName} may take. */
public final class LibraryEntries {
    private LibraryEntries() {}

    /** Those in the library that a block names, itself or by inheritance; none if that cannot be read. */
    public static List<String> of(Catalog catalog, Declaration block) {
        return Schemas.lineage(block).stream()
                .flatMap(own -> EcoreUtil2.getAllContentsOfType(own, Setting.class).stream())
                .filter(setting -> EntryName.LIBRARY.equals(setting.getKey()))
                .limit(1)
                .flatMap(setting -> setting.getValues().stream())
                .flatMap(LibraryEntries::paths)
                .flatMap(path -> DataLookup.find(catalog, Nodes.place(path).file(), path.getText()).stream())
                .flatMap(file -> catalog.all(DataLookup.class).stream().flatMap(files -> files.entries(file).stream()))
                .toList();
    }

    /** A path itself, or those of the data block that a word names. */
    private static Stream<Text> paths(Value value) {
        List<? extends Value> values = value instanceof Reference word && word.getTarget() != null
                ? Schemas.lineage(word.getTarget()).stream()
                        .map(Schemas::head)
                        .filter(head -> !head.isEmpty())
                        .findFirst()
                        .orElse(List.of())
                : List.of(value);
        return values.stream().filter(Text.class::isInstance).map(Text.class::cast);
    }
}
