package org.sunvane.language.ide.navigate;

import java.nio.file.Path;
import org.sunvane.language.ide.OpenStudy;
import org.sunvane.language.study.Declaration;

/** A block, known by its file and name, so that it can be recognised in the models of other studies. */
public record Declared(Path file, String kind, String name) {
    static Declared of(Declaration block) {
        return new Declared(OpenStudy.placeOf(block).file(), block.getKind(), block.getName());
    }
}
