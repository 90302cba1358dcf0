package org.sunvane.data.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.run.Progress;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Settings;
import org.sunvane.data.Contents;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataKeys;
import org.sunvane.data.Pick;
import org.sunvane.data.ReadLog;
import org.sunvane.data.TimeSeries;
import org.sunvane.data.Variable;
import org.sunvane.data.check.GlobalRadiation;
import org.sunvane.data.check.SiteChecks;
import org.sunvane.data.check.ValueChecks;
import org.sunvane.data.curve.CurveSets;
import org.sunvane.data.series.Join;
import org.sunvane.data.series.Loads;
import org.sunvane.data.text.SizeChecks;

/** Joins what the files of one block hold, and checks the whole. */
final class Assembly {
    private final Settings settings;
    private final ReadLog log;
    private final Progress progress;

    Assembly(Settings settings, ReadLog log, Progress progress) {
        this.settings = settings;
        this.log = log;
        this.progress = progress;
    }

    /** @param read gives contents of the same kind for each file */
    Contents join(List<Path> files, Function<Path, Contents> read) {
        List<Contents> parts = new ArrayList<>();
        long values = 0;
        for (Path file : files) {
            Contents part = read.apply(file);
            parts.add(part);
            values += size(part);
            SizeChecks.checkValues(values, Place.of(file));
        }
        Contents.Kind kind = parts.get(0).kind();
        UnusedKeys.check(settings, kind, log::add);
        return switch (kind) {
            case RECORDS -> new Contents.Records(records(parts, files));
            case CURVES -> new Contents.Curves(CurveSets.join(parts, files, settings));
            case TURBINE -> turbine(parts, files);
        };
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
        joined.site().ifPresent(site -> SiteChecks.run(joined, site, progress, log::add));
        boolean unwanted = settings.has(DataKeys.column(Variable.GHI));
        return Loads.scaled(unwanted ? joined : GlobalRadiation.completed(joined, log::add), settings, log::add);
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
}
