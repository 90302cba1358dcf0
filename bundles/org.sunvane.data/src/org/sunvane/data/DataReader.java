package org.sunvane.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sunvane.core.geo.Site;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.run.Progress;
import org.sunvane.core.service.Catalog;
import org.sunvane.core.settings.Chosen;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Settings;
import org.sunvane.data.check.SiteChecks;
import org.sunvane.data.check.ValueChecks;
import org.sunvane.data.curve.CurveSets;
import org.sunvane.data.format.TabularFormat;
import org.sunvane.data.series.Join;
import org.sunvane.data.series.Loads;
import org.sunvane.data.table.Heading;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.text.Budget;
import org.sunvane.data.text.Globs;

/** Reads data files, whatever their format. Every call throws a {@link ProblemException} for a fault in them. */
public final class DataReader {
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
    }

    /** The files that a path or a glob stands for, in the order of their names; at least one. */
    public static List<Path> find(Path folder, String pattern, Place place) {
        return Globs.expand(folder, pattern, place);
    }

    /**
     * Reads the files and joins them: records by date, and curves one after another.
     *
     * @param wanted what they must hold; without it, whatever the first one does
     */
    public Contents read(List<Path> files, Optional<Contents.Kind> wanted) {
        List<Contents> parts = new ArrayList<>();
        Optional<Contents.Kind> kind = wanted;
        long values = 0;
        for (Path file : files) {
            Contents part = read(file, new Source.Job(settings, kind, files.size() == 1, log, progress));
            if (kind.isPresent() && kind.get() != part.kind()) {
                throw Problem.error(
                                DataCodes.WRONG_CONTENTS,
                                Place.of(file),
                                "This file holds " + part.kind().describe() + ", but is used for "
                                        + kind.get().describe() + ". Name another file.")
                        .stop();
            }
            kind = Optional.of(part.kind());
            parts.add(part);
            values += size(part);
            Budget.checkValues(values, Place.of(file));
        }
        IdleKeys.check(settings, kind.orElseThrow(), log::add);
        return switch (kind.orElseThrow()) {
            case RECORDS -> new Contents.Records(records(parts, files));
            case CURVES -> new Contents.Curves(CurveSets.join(parts, files, settings));
            case TURBINE -> turbine(parts, files);
        };
    }

    /** Checks records against the sun and the elevation of a site that their file does not give. */
    public void check(TimeSeries series, Site site) {
        SiteChecks.run(series, site, progress, log::add);
    }

    /** The names in a file's header, read from its first lines alone. */
    public List<String> columns(Path file) {
        try {
            Source source = new Source(file, new Source.Job(settings, Optional.empty(), true, log, progress));
            TextTable table =
                    format(source) instanceof TabularFormat tabular ? tabular.table(source) : TextTable.find(source);
            return table.headings().stream()
                    .map(Heading::text)
                    .filter(name -> !name.isEmpty())
                    .distinct()
                    .toList();
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    private Contents read(Path file, Source.Job job) {
        try {
            Source source = new Source(file, job);
            DataFormat format = format(source);
            source.describe("format", format.name());
            source.describeText();
            if (format.isLastResort() && !settings.has(DataKeys.FORMAT)) {
                warnOfEditedCopy(source);
            }
            return format.read(source);
        } catch (IOException e) {
            throw unreadable(file, e);
        } catch (UncheckedIOException e) {
            throw unreadable(file, e.getCause());
        }
    }

    private void warnOfEditedCopy(Source source) {
        catalog.all(DataFormat.class).stream()
                .filter(format -> format.resembles(source.opening()))
                .findFirst()
                .ifPresent(
                        format -> source.warn(
                                DataCodes.PROVIDER_LAYOUT,
                                1,
                                "The file looks like the format " + format.name()
                                        + ", but its header differs, so it is read as a plain table:"
                                        + " that format's site, clock, units and codes are not applied. Restore the header, or state format = table and check them."));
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

    private TimeSeries records(List<Contents> parts, List<Path> files) {
        List<TimeSeries> all =
                parts.stream().map(part -> ((Contents.Records) part).series()).toList();
        TimeSeries joined = Join.of(all, files, log::add);
        List<String> stations = log.facts().stream()
                .filter(fact -> ReadLog.Fact.STATION.equals(fact.label()))
                .map(ReadLog.Fact::text)
                .toList();
        if (stations.size() > 1) {
            log.add(Problem.warning(
                    DataCodes.SEVERAL_STATIONS,
                    Place.of(files.get(0)),
                    "The files are from several stations, such as " + Names.and(stations.subList(0, 2))
                            + ", and are joined as one. Check that they belong together."));
        }
        for (Variable variable : Variable.values()) {
            Key<Pick> key = DataKeys.column(variable);
            if (!joined.has(variable)
                    && settings.find(key).filter(pick -> !pick.isNone()).isPresent()) {
                throw Problem.error(
                                DataCodes.UNKNOWN_COLUMN,
                                settings.place(key),
                                "No file has values for " + variable.key() + " = " + settings.text(key)
                                        + ". 'sunvane inspect' lists a file's columns.")
                        .stop();
            }
        }
        ValueChecks.run(joined, log::add);
        joined.site().ifPresent(site -> check(joined, site));
        return Loads.scaled(joined, settings, log::add);
    }

    private static Contents turbine(List<Contents> parts, List<Path> files) {
        if (parts.size() > 1) {
            throw Problem.error(
                            DataCodes.CANNOT_JOIN,
                            Place.of(files.get(1)),
                            "A turbine has one power curve, but " + files.size()
                                    + " files are named. Give each its own data block.")
                    .stop();
        }
        return parts.get(0);
    }

    private static long size(Contents part) {
        if (part instanceof Contents.Records records) {
            return (long) records.series().size() * records.series().variables().size();
        }
        return part instanceof Contents.Curves curves
                ? curves.curves().stream().mapToLong(curve -> 2L * curve.size()).sum()
                : 0;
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
