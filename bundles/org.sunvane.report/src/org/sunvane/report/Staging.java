package org.sunvane.report;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;

/**
 * Replaces a folder's results all at once. Every file is first written to a hidden folder inside it, so a full disk or
 * a cancelled run changes nothing; what remains to do then is renaming.
 */
final class Staging implements Closeable {
    interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private final Path folder;
    private final Path hidden;
    private final Map<String, Path> staged = new LinkedHashMap<>();

    Staging(Path folder) throws IOException {
        this.folder = folder;
        this.hidden = Files.createTempDirectory(
                Files.isDirectory(folder) ? folder : Files.createDirectories(folder), ".writing-");
    }

    /** Writes a file's content, and returns where it waits. */
    Path add(String file, Content content) throws IOException {
        Path waiting = hidden.resolve(staged.size() + ".part");
        staged.put(file, waiting);
        try (Writer out =
                new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(waiting), StandardCharsets.UTF_8))) {
            content.writeTo(out);
        }
        return waiting;
    }

    /** Moves the files into place, the last added first: that is the index, by which a later run knows the others. */
    void commit() throws IOException {
        EarlierResults earlier = new EarlierResults(folder);
        for (Map.Entry<String, Path> file : staged.entrySet()) {
            requireFree(file.getKey(), file.getValue(), earlier);
        }
        List<String> files = new ArrayList<>(staged.keySet());
        Collections.reverse(files);
        for (String file : files) {
            Path parent = folder.resolve(file).getParent();
            if (!Files.isWritable(Files.isDirectory(parent) ? parent : Files.createDirectories(parent))) {
                throw new java.nio.file.AccessDeniedException(parent.toString());
            }
        }
        for (String file : files) {
            Files.move(staged.get(file), folder.resolve(file), StandardCopyOption.ATOMIC_MOVE);
        }
        earlier.removeAllBut(staged.keySet());
    }

    private void requireFree(String file, Path waiting, EarlierResults earlier) throws IOException {
        Path target = folder.resolve(file);
        Path parent = target.getParent();
        if (!parent.equals(folder)
                && Files.exists(parent, LinkOption.NOFOLLOW_LINKS)
                && !Files.isDirectory(parent, LinkOption.NOFOLLOW_LINKS)) {
            throw inTheWay(parent).stop();
        }
        boolean same = Files.isRegularFile(target, LinkOption.NOFOLLOW_LINKS) && Files.mismatch(target, waiting) < 0;
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS) && !same && !earlier.owns(file)) {
            throw inTheWay(target).stop();
        }
    }

    private static Problem inTheWay(Path file) {
        String message =
                "The results would replace this, which Sunvane did not write. Move it, or choose another folder for the results.";
        return Problem.error("foreign-file", Place.of(file), message);
    }

    @Override
    public void close() throws IOException {
        for (Path waiting : staged.values()) {
            Files.deleteIfExists(waiting);
        }
        removeIfEmpty(hidden);
    }

    static void removeIfEmpty(Path directory) throws IOException {
        try (Stream<Path> content = Files.list(directory)) {
            if (content.findAny().isPresent()) {
                return;
            }
        }
        Files.deleteIfExists(directory);
    }
}
