package org.sunvane.engine.data;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.run.Progress;
import org.sunvane.core.service.Catalog;
import org.sunvane.core.settings.Settings;
import org.sunvane.data.Contents;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataKeys;
import org.sunvane.data.DataReader;
import org.sunvane.data.ReadLog;

/**
 * How a file is understood, as far as reading got.
 *
 * @param contents empty if there are errors, or if the file is a table for a block to look things up in
 */
public record Inspection(Optional<Contents> contents, ReadLog log, List<Problem> errors) {

    /** With no data block. */
    public static Inspection of(Path file, Catalog catalog) {
        return of(file, DataKeys.defaults(), catalog, Progress.NONE);
    }

    /** @param settings those of a data block */
    public static Inspection of(Path file, Settings settings, Catalog catalog, Progress progress) {
        ReadLog log = new ReadLog();
        try {
            List<Path> files = Files.isRegularFile(file)
                    ? List.of(file)
                    : DataReader.find(Path.of("").toAbsolutePath(), file.toString(), Place.NOWHERE);
            return new Inspection(read(files, new DataReader(catalog, settings, log, progress), log), log, List.of());
        } catch (ProblemException e) {
            return new Inspection(Optional.empty(), log, e.problems());
        }
    }

    /** A library or a horizon is no error: its format says where to name it. */
    private static Optional<Contents> read(List<Path> files, DataReader reader, ReadLog log) {
        try {
            return Optional.of(reader.read(files, Optional.empty()));
        } catch (ProblemException e) {
            Problem refusal = e.problem();
            if (!DataCodes.WRONG_CONTENTS.equals(refusal.code()) || files.size() > 1) {
                throw e;
            }
            log.add(Problem.info(
                    refusal.code(),
                    refusal.place(),
                    "The table has " + Numbers.count(reader.table(files).size(), "row") + ". " + refusal.message()));
            return Optional.empty();
        }
    }

    /** The notices, and then the errors. */
    public List<Problem> problems() {
        return Stream.concat(log.notices().stream(), errors.stream()).toList();
    }

    /** The description for a terminal, without the problems. */
    public List<String> lines() {
        return new InspectionText(contents, log).lines();
    }
}
