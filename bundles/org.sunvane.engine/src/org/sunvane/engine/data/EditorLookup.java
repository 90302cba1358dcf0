package org.sunvane.engine.data;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.run.Progress;
import org.sunvane.core.run.RecentlyUsed;
import org.sunvane.core.service.Catalog;
import org.sunvane.core.settings.Block;
import org.sunvane.data.DataKeys;
import org.sunvane.data.DataReader;
import org.sunvane.data.ReadLog;
import org.sunvane.data.lookup.EquipmentLibrary;
import org.sunvane.language.lookup.DataLookup;

/** Answers the editor's questions about data files with the reader that a run uses. */
@Component(service = DataLookup.class)
public final class EditorLookup implements DataLookup {
    private static final int FILES_KEPT = 8;

    /** More than this takes too long to read for a list of quick fixes. A run offers them for any size. */
    private static final long MAX_BYTES = 10_000_000;

    private record Version(Path file, long modified, long size) {
        static Version of(Path file) {
            return new Version(file, file.toFile().lastModified(), file.toFile().length());
        }
    }

    /** The editor asks again at every key, and opening a workbook or a library takes a while. */
    private final RecentlyUsed<Version, List<String>> columns = new RecentlyUsed<>(FILES_KEPT);

    private final RecentlyUsed<Version, List<String>> entries = new RecentlyUsed<>(FILES_KEPT);

    @Override
    public String name() {
        return "files";
    }

    @Override
    public String help() {
        return "Finds the files of a path or a glob, the columns in their headers, and the entries of libraries.";
    }

    @Override
    public List<Path> find(Path study, String pattern) {
        try {
            return DataReader.find(study.getParent(), pattern, Place.of(study));
        } catch (ProblemException nothingToOffer) {
            return List.of();
        }
    }

    @Override
    public List<Problem> problems(Block data) {
        ReadLog log = new ReadLog();
        try {
            List<Path> files = FileSource.files(data);
            if (files.stream().mapToLong(file -> file.toFile().length()).sum() <= MAX_BYTES) {
                new DataReader(Catalog.installed(), data.settings(), log, Progress.NONE).read(files, Optional.empty());
            }
            return log.notices();
        } catch (ProblemException e) {
            return Stream.concat(e.problems().stream(), log.notices().stream()).toList();
        }
    }

    @Override
    public synchronized List<String> columns(Path file) {
        return columns.get(Version.of(file), () -> DataFiles.columns(file, Catalog.installed()));
    }

    @Override
    public synchronized List<String> entries(Path file) {
        return entries.get(Version.of(file), () -> {
            try {
                DataReader reader =
                        new DataReader(Catalog.installed(), DataKeys.defaults(), new ReadLog(), Progress.NONE);
                return new EquipmentLibrary(reader.table(List.of(file))).names();
            } catch (ProblemException noLibrary) {
                return List.of();
            }
        });
    }
}
