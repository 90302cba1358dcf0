package org.sunvane.language.lookup;

import java.nio.file.Path;
import java.util.List;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.service.Catalog;
import org.sunvane.core.service.Extension;
import org.sunvane.core.settings.Block;

/** A look into data files for the editor. The language reads none itself, so the engine registers this service. */
public interface DataLookup extends Extension {
    /** The files that a path or a glob names, in order; none if it is faulty. */
    List<Path> find(Path study, String pattern);

    /** The names of a file's columns, as its header writes them; none if it cannot be read. */
    List<String> columns(Path file);

    /** The names of the entries in a library, such as one of modules; none if the file is no library. */
    default List<String> entries(Path file) {
        return List.of();
    }

    /** What the reader says of a data block's files. Nothing, if they are too large to read while the user waits. */
    default List<Problem> problems(Block data) {
        return List.of();
    }

    /** What the installed services find. */
    static List<Path> find(Catalog catalog, Path study, String pattern) {
        return catalog.all(DataLookup.class).stream()
                .flatMap(files -> files.find(study, pattern).stream())
                .toList();
    }
}
