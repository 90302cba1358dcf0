package org.sunvane.data.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.data.DataCodes;
import org.sunvane.data.Limits;

/** Finds the files that a path with {@code *}, {@code ?} or {@code **} stands for. */
public final class Globs {
    private static final int MAX_VISITED = 200_000;

    private Globs() {}

    public static List<Path> expand(Path folder, String written, Place place) {
        String pattern = written.replace('\\', '/');
        int wild = IntStream.of(pattern.indexOf('*'), pattern.indexOf('?'))
                .filter(at -> at >= 0)
                .min()
                .orElse(-1);
        try {
            if (wild < 0) {
                return List.of(existing(folder.resolve(pattern).normalize(), written, place));
            }
            int cut = pattern.lastIndexOf('/', wild) + 1;
            List<Path> files =
                    matches(folder.resolve(pattern.substring(0, cut)).normalize(), pattern.substring(cut), place);
            if (files.isEmpty()) {
                throw missing(place, "No file matches \"" + written + "\". A path starts from the study's folder.");
            }
            return files;
        } catch (InvalidPathException e) {
            throw missing(place, "\"" + written + "\" is not a path: " + e.getReason() + ".");
        } catch (IOException | UncheckedIOException e) {
            throw Problem.error(
                            DataCodes.UNREADABLE_FILE,
                            place,
                            "A folder of \"" + written + "\" cannot be listed (" + e.getMessage()
                                    + "). Check its permissions.")
                    .stop();
        }
    }

    /** Whether a text fits a pattern in which {@code *} stands for any text and {@code ?} for one character. */
    public static boolean fits(String pattern, String text) {
        int p = 0;
        int t = 0;
        int star = -1;
        int resume = 0;
        while (t < text.length()) {
            if (p < pattern.length() && pattern.charAt(p) == '*') {
                star = p++;
                resume = t;
            } else if (p < pattern.length() && (pattern.charAt(p) == '?' || pattern.charAt(p) == text.charAt(t))) {
                p++;
                t++;
            } else if (star >= 0) {
                p = star + 1;
                t = ++resume;
            } else {
                return false;
            }
        }
        return pattern.substring(p).chars().allMatch(c -> c == '*');
    }

    public static boolean fitsIgnoringCase(String pattern, String text) {
        return fits(pattern.toLowerCase(Locale.ROOT), text.toLowerCase(Locale.ROOT));
    }

    private static Path existing(Path file, String written, Place place) {
        if (Files.isDirectory(file)) {
            throw missing(
                    place, "\"" + written + "\" is a folder. Name a file, or several with a glob such as \"*.csv\".");
        }
        if (!Files.isRegularFile(file)) {
            throw missing(place, "There is no file \"" + written + "\". Check its name and its folder.");
        }
        return file;
    }

    private static List<Path> matches(Path root, String pattern, Place place) throws IOException {
        if (!Files.isDirectory(root)) {
            return List.of();
        }
        List<String> parts = List.of(pattern.replaceAll("(\\*\\*/)+", "**/").split("/"));
        int depth = parts.contains("**") ? Integer.MAX_VALUE : parts.size();
        List<Path> files = new ArrayList<>();
        try (Stream<Path> walk = Files.walk(root, depth, FileVisitOption.FOLLOW_LINKS)) {
            Iterator<Path> paths = walk.iterator();
            for (int visited = 0; paths.hasNext(); visited++) {
                Path path = paths.next();
                if (fits(parts, 0, root.relativize(path), 0) && Files.isRegularFile(path)) {
                    files.add(path);
                }
                if (visited > MAX_VISITED || files.size() > Limits.FILES) {
                    throw Problem.error(
                                    DataCodes.TOO_LARGE,
                                    place,
                                    "A glob may match " + Numbers.grouped(Limits.FILES) + " files among "
                                            + Numbers.grouped(MAX_VISITED) + ". Make it narrower.")
                            .stop();
                }
            }
        }
        files.sort(Comparator.comparing(path -> path.toString().replace('\\', '/')));
        return files;
    }

    /** Hidden files and a spreadsheet's lock files match no wildcard. */
    private static boolean fits(List<String> parts, int part, Path path, int name) {
        if (part == parts.size() || name == path.getNameCount()) {
            return part == parts.size() && name == path.getNameCount();
        }
        String text = path.getName(name).toString();
        boolean hidden = (text.startsWith(".") || text.startsWith("~$"))
                && !parts.get(part).startsWith(text.substring(0, 1));
        if ("**".equals(parts.get(part))) {
            return fits(parts, part + 1, path, name)
                    || !hidden && (fits(parts, part, path, name + 1) || part + 1 == parts.size());
        }
        return !hidden && fits(parts.get(part), text) && fits(parts, part + 1, path, name + 1);
    }

    private static ProblemException missing(Place place, String message) {
        return Problem.error(DataCodes.MISSING_FILE, place, message).stop();
    }
}
