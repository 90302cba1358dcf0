package org.sunvane.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.sunvane.core.geo.Site;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.run.Progress;
import org.sunvane.core.service.Catalog;
import org.sunvane.core.settings.Chosen;
import org.sunvane.core.settings.Settings;

/** Reads data files, whatever their format. Every call throws a {@link ProblemException} for a fault in them. */
public final class DataReader {
    @FunctionalInterface
    private interface Reading<T> {
        T of(Source source) throws IOException;
    }

    static final ReaderBackend BACKEND = ServiceLoader.load(ReaderBackend.class, DataReader.class.getClassLoader())
            .findFirst()
            .orElseThrow();

    private final Catalog catalog;
    private final Settings settings;
    private final ReadLog log;
    private final Progress progress;

    /**
     * @param catalog supplies the {@link DataFormat}s
     * @param settings values of {@link DataKeys}
     */
    public DataReader(Catalog catalog, Settings settings, ReadLog log, Progress progress) {
        this.catalog = catalog;
        this.settings = settings;
        this.log = log;
        this.progress = progress;
        log.aimAt(settings.place());
    }

    /** The files that a path or a glob stands for, in the order of their names; at least one. */
    public static List<Path> find(Path folder, String pattern, Place place) {
        return BACKEND.find(folder, pattern, place);
    }

    /**
     * Reads the files and joins them: records by date, and curves one after another.
     *
     * @param wanted what they must hold; without it, whatever the first one does
     */
    public Contents read(List<Path> files, Optional<Contents.Kind> wanted) {
        AtomicReference<Optional<Contents.Kind>> kind = new AtomicReference<>(wanted);
        Function<Path, Contents> readOne = file -> {
            Contents part = with(file, job(kind.get(), files.size() == 1), this::read);
            kind.getAndSet(Optional.of(part.kind())).ifPresent(expected -> require(expected, part, file));
            return part;
        };
        return aimed(() -> BACKEND.join(files, readOne, settings, log, progress));
    }

    /** Checks records against the sun and the elevation of a site that their file does not give. */
    public void check(TimeSeries series, Site site) {
        aimed(() -> {
            BACKEND.check(series, site, log, progress);
            return series;
        });
    }

    /** The names in a file's header, read from its first lines alone. */
    public List<String> columns(Path file) {
        return with(file, job(Optional.empty(), true), source -> BACKEND.columns(source, format(source)));
    }

    /** Reads the columns of any table as they stand. Several files must have the same header, and follow one another. */
    public DataTable table(List<Path> files) {
        List<DataTable> parts = new ArrayList<>();
        long cells = 0;
        for (Path file : files) {
            DataTable part = aimed(
                    () -> with(file, job(Optional.empty(), true), source -> BACKEND.table(source, described(source))));
            cells += (long) part.size() * part.columns().size();
            DataTable.checkCells(cells, Place.of(file));
            parts.add(part);
        }
        return DataTable.join(parts);
    }

    private Contents read(Source source) throws IOException {
        DataFormat format = described(source);
        if (format.isLastResort() && !settings.has(DataKeys.FORMAT)) {
            warnOfEditedCopy(source);
        }
        return format.read(source);
    }

    private DataFormat described(Source source) {
        DataFormat format = format(source);
        source.describe("format", format.name());
        source.describeText();
        return format;
    }

    private Source.Job job(Optional<Contents.Kind> wanted, boolean alone) {
        return new Source.Job(settings, wanted, alone, log, progress);
    }

    private static <T> T with(Path file, Source.Job job, Reading<T> reading) {
        try {
            return reading.of(new Source(file, job));
        } catch (IOException e) {
            throw unreadable(file, e);
        } catch (UncheckedIOException e) {
            throw unreadable(file, e.getCause());
        }
    }

    /** Points the fixes of any error at the data block. */
    private <T> T aimed(Supplier<T> work) {
        try {
            return work.get();
        } catch (ProblemException e) {
            throw e.map(log::aimed);
        }
    }

    private static void require(Contents.Kind kind, Contents part, Path file) {
        if (kind != part.kind()) {
            throw Problem.error(
                            DataCodes.WRONG_CONTENTS,
                            Place.of(file),
                            "This file holds " + part.kind().describe() + ", but is used for " + kind.describe()
                                    + ". Name another file.")
                    .stop();
        }
    }

    private void warnOfEditedCopy(Source source) {
        catalog.all(DataFormat.class).stream()
                .filter(format -> format.resembles(source.opening()))
                .findFirst()
                .ifPresent(format -> source.warn(
                        DataCodes.PROVIDER_LAYOUT,
                        1,
                        "The file looks like the format " + format.name()
                                + ", but its header differs, so it is read as a plain table:"
                                + " that format's site, clock, units and codes are not applied. Restore the header, or state format = table and check them.",
                        List.of(Fix.set(Place.NOWHERE, List.of(new Fix.Setting(DataKeys.FORMAT.name(), "table"))))));
    }

    private DataFormat format(Source source) {
        if (source.opening().size() < Limits.OPENING_LINES
                && source.opening().stream().allMatch(String::isBlank)) {
            throw source.error(DataCodes.NO_DATA, 0, "The file is empty. Export or download it again.");
        }
        return settings.find(DataKeys.FORMAT)
                .map(Chosen::service)
                .or(() -> catalog.all(DataFormat.class).stream()
                        .sorted(Comparator.comparing(DataFormat::isLastResort))
                        .filter(format -> format.recognises(source.opening()))
                        .findFirst())
                .orElseThrow(() -> source.error(DataCodes.NO_DATA, 0, "No installed format recognises this file."));
    }

    private static ProblemException unreadable(Path file, IOException cause) {
        String reason = cause instanceof AccessDeniedException ? "permission is denied" : cause.getMessage();
        return Problem.error(
                        DataCodes.UNREADABLE_FILE,
                        Place.of(file),
                        "The file cannot be read (" + reason
                                + "). Check that it is whole, and that no other program has locked it.")
                .stop();
    }
}
