package org.sunvane.language.lookup;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.xtext.EcoreUtil2;
import org.sunvane.core.service.Catalog;
import org.sunvane.core.settings.EntryName;
import org.sunvane.language.Schemas;
import org.sunvane.language.study.Declaration;
import org.sunvane.language.study.Reference;
import org.sunvane.language.study.Setting;
import org.sunvane.language.study.Text;
import org.sunvane.language.study.Value;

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
                .flatMap(value -> files(catalog, value).stream())
                .flatMap(file -> catalog.all(DataLookup.class).stream().flatMap(files -> files.entries(file).stream()))
                .toList();
    }

    /** Those of a path, or of the data block that a word names. */
    private static List<Path> files(Catalog catalog, Value value) {
        if (value instanceof Reference word) {
            return DataLookup.files(catalog, word.getTarget());
        }
        return value instanceof Text path ? DataLookup.files(catalog, path) : List.of();
    }
}
