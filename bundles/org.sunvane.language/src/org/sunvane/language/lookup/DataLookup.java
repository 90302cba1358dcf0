package org.sunvane.language.lookup;

import java.nio.file.Path;
import java.util.List;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.service.Catalog;
import org.sunvane.core.service.Extension;
import org.sunvane.core.settings.Block;
import org.sunvane.language.Schemas;
import org.sunvane.language.study.Declaration;
import org.sunvane.language.study.Text;
import org.sunvane.language.syntax.Nodes;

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

    /** The files that a data block names, itself or by inheritance. */
    static List<Path> files(Catalog catalog, Declaration block) {
        return Schemas.lineage(block).stream()
                .map(Schemas::head)
                .filter(head -> !head.isEmpty())
                .limit(1)
                .flatMap(head -> head.stream().filter(Text.class::isInstance).map(Text.class::cast))
                .flatMap(path -> files(catalog, path).stream())
                .toList();
    }

    /** The files that a path or a glob names, from the folder of the study that holds it. */
    static List<Path> files(Catalog catalog, Text path) {
        return catalog.all(DataLookup.class).stream()
                .flatMap(lookup -> lookup.find(Nodes.place(path).file(), path.getText()).stream())
                .toList();
    }
}
