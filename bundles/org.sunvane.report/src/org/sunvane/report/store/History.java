package org.sunvane.report.store;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.report.table.ResultPaths;

/**
 * What a folder of results remembers of one study, in {@code .sunvane/runs/STUDY}: where the study lies, and the
 * {@code results.json} of its earlier runs. The path is not in {@code results.json}, which is the same wherever it is
 * written.
 */
final class History {
    static final String HIDDEN = ".sunvane";

    /** How many runs without a name are kept. */
    static final int UNNAMED_RUNS = 5;

    private static final int MAX_FILE_NAME = 200;
    private static final String LOCATION = "location.txt";
    private static final Pattern NUMBERED = Pattern.compile("(\\d{1,9})\\.json");
    private static final Pattern NAMED = Pattern.compile("named-((?:[\\w.+-]|%\\p{XDigit}{2})+)\\.json");

    private final Path results;
    private final String study;
    private final Path runs;

    /** @param study the name of the study's file */
    History(Path results, String study) {
        this.results = results;
        this.study = study;
        this.runs = results.resolve(HIDDEN)
                .resolve("runs")
                .resolve(ResultPaths.folder(study.replaceFirst("\\.study$", "")));
    }

    /** The folder of results to which a stored file belongs. */
    static Path resultsOf(Path file) {
        int depth = file.getNameCount();
        return depth > 4 && file.getName(depth - 4).toString().equals(HIDDEN)
                ? file.getRoot().resolve(file.subpath(0, depth - 4))
                : file.getParent();
    }

    static Optional<String> nameOf(Path file) {
        Matcher named = NAMED.matcher(file.getFileName().toString());
        return named.matches()
                ? Optional.of(URLDecoder.decode(named.group(1), StandardCharsets.UTF_8))
                : Optional.empty();
    }

    /** Where the study was at its last run, if it is still there. */
    Optional<Path> location() {
        try {
            return Optional.of(results.resolve(Files.readString(runs.resolve(LOCATION)))
                            .normalize())
                    .filter(Files::isRegularFile);
        } catch (IOException | InvalidPathException unknown) {
            return Optional.empty();
        }
    }

    /** The study's folder; by default, results lie beside their study. */
    Path studyFolder() {
        return location()
                .map(Path::getParent)
                .orElse(results.resolveSibling(study).toAbsolutePath().getParent());
    }

    void setLocation(Path file) throws IOException {
        Files.createDirectories(runs);
        Files.writeString(runs.resolve(LOCATION), Place.name(file, results));
    }

    /** The named runs and the recent ones, newest first. */
    List<StoredRun> all() throws IOException {
        List<StoredRun> all = new ArrayList<>();
        for (Path file : numbered()) {
            all.add(StoredRun.of(file));
        }
        for (Path file : Folders.list(runs)) {
            if (nameOf(file).isPresent()) {
                all.add(StoredRun.of(file));
            }
        }
        all.sort(Comparator.comparing(StoredRun::written).reversed());
        return all;
    }

    /** Adds the folder's present results, which are about to be replaced, and returns where they are kept. */
    Path addLatest() throws IOException {
        Path latest = results.resolve(ResultsFile.JSON);
        List<Path> earlier = numbered();
        if (!earlier.isEmpty() && Files.mismatch(earlier.get(0), latest) < 0) {
            return earlier.get(0);
        }
        Path kept =
                Files.createDirectories(runs).resolve((earlier.isEmpty() ? 1 : number(earlier.get(0)) + 1) + ".json");
        try {
            Files.createLink(kept, latest);
        } catch (IOException | UnsupportedOperationException noHardLinks) {
            copy(latest, kept);
        }
        for (Path old : earlier.subList(Math.min(earlier.size(), UNNAMED_RUNS - 1), earlier.size())) {
            Files.deleteIfExists(old);
        }
        return kept;
    }

    StoredRun keep(StoredRun run, String name) throws IOException {
        String file = "named-" + URLEncoder.encode(name, StandardCharsets.UTF_8).replace("*", "%2A") + ".json";
        if (name.isBlank() || file.length() > MAX_FILE_NAME) {
            throw badName("A run needs a name of a few words.").stop();
        }
        try {
            copy(run.file(), Files.createDirectories(runs).resolve(file));
        } catch (FileAlreadyExistsException taken) {
            throw badName("A run is already kept as \"" + name + "\". Choose another name.")
                    .stop();
        }
        return StoredRun.of(runs.resolve(file));
    }

    private Problem badName(String message) {
        return Problem.error(StoreCodes.RUN_NAME, Place.of(results), message);
    }

    /** The copy appears whole or not at all. */
    private void copy(Path from, Path to) throws IOException {
        Path part = runs.resolve("copy.part");
        try {
            Files.copy(from, part, StandardCopyOption.COPY_ATTRIBUTES, StandardCopyOption.REPLACE_EXISTING);
            Files.move(part, to);
        } finally {
            Files.deleteIfExists(part);
        }
    }

    /** Newest first. */
    private List<Path> numbered() throws IOException {
        return Folders.list(runs).stream()
                .filter(file -> NUMBERED.matcher(file.getFileName().toString()).matches())
                .sorted(Comparator.comparingInt(History::number).reversed())
                .toList();
    }

    private static int number(Path file) {
        return Integer.parseInt(file.getFileName().toString().replace(".json", ""));
    }
}
