package org.sunvane.language.ide.assist;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sunvane.language.ide.Category;
import org.sunvane.language.ide.OpenStudy;
import org.sunvane.language.lookup.DataLookup;
import org.sunvane.language.study.Declaration;

/** Proposals that need a look at the disk: paths, and the columns of a data block's file. */
final class FileProposals {
    private static final int MAX_FILES = 500;

    private FileProposals() {}

    static void studies(OpenStudy study, Caret caret, ProposalCollector collector) {
        paths(study, caret, collector, file -> isStudy(file) && !file.equals(study.file()));
    }

    static void data(OpenStudy study, Caret caret, ProposalCollector collector) {
        paths(study, caret, collector, file -> !isStudy(file));
    }

    /** The columns of the first file that the block names, itself or by inheritance. */
    static void columns(OpenStudy study, Declaration block, ProposalCollector collector) {
        DataLookup.files(study.catalog(), block).stream()
                .limit(1)
                .flatMap(file ->
                        study.catalog().all(DataLookup.class).stream().flatMap(lookup -> lookup.columns(file).stream()))
                .filter(column -> !column.isBlank())
                .forEach(column -> collector.text(Category.COLUMN, column, ""));
    }

    private static void paths(OpenStudy study, Caret caret, ProposalCollector collector, Predicate<Path> wanted) {
        String typed = caret.isInText() ? caret.typed().substring(1) : caret.typed();
        String folder = typed.substring(0, Math.max(typed.lastIndexOf('/'), typed.lastIndexOf('\\')) + 1);
        String start = typed.substring(folder.length());
        study.resolve(folder + ".").stream()
                .flatMap(FileProposals::list)
                .filter(file ->
                        !name(file).startsWith(".") && name(file).regionMatches(true, 0, start, 0, start.length()))
                .filter(file -> Files.isDirectory(file) || wanted.test(file))
                .limit(MAX_FILES)
                .forEach(file ->
                        collector.text(Category.FILE, folder + name(file) + (Files.isDirectory(file) ? "/" : ""), ""));
    }

    /** A folder that is not there, or may not be read, has nothing to offer. */
    private static Stream<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList().stream();
        } catch (IOException | UncheckedIOException e) {
            return Stream.empty();
        }
    }

    private static String name(Path file) {
        return file.getFileName().toString();
    }

    private static boolean isStudy(Path file) {
        return name(file).toLowerCase(Locale.ROOT).endsWith(".study");
    }
}
