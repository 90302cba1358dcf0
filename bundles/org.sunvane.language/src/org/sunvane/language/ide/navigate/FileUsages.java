package org.sunvane.language.ide.navigate;

import java.nio.file.Path;
import java.util.List;
import org.sunvane.core.settings.Block;
import org.sunvane.language.Schemas;
import org.sunvane.language.ide.OpenStudy;
import org.sunvane.language.lookup.DataLookup;
import org.sunvane.language.study.Data;
import org.sunvane.language.study.Declaration;

/** Finds the blocks that read a data file. */
public final class FileUsages {
    private FileUsages() {}

    /** A study's data blocks without errors that name a file and have settings for it, themselves or by inheritance. */
    public static List<Block> blocksWithSettings(OpenStudy study, Path file) {
        return study.model().getDeclarations().stream()
                .filter(block -> block instanceof Data && hasSettings(block))
                .filter(block -> DataLookup.files(study.catalog(), block).contains(file))
                .flatMap(block -> study.block(block.getName(), List.of(block.getKind())).stream())
                .toList();
    }

    private static boolean hasSettings(Declaration block) {
        return Schemas.lineage(block).stream().anyMatch(own -> !own.getMembers().isEmpty());
    }
}
