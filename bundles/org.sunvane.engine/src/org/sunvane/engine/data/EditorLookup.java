package org.sunvane.engine.data;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.osgi.service.component.annotations.Component;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.service.Catalog;
import org.sunvane.data.DataReader;
import org.sunvane.language.ide.DataLookup;

/** Answers the editor's questions about data files with the reader that a run uses. */
@Component(service = DataLookup.class)
public final class EditorLookup implements DataLookup {
    private record Version(Path file, long modified, long size) {}

    private record Answer(Version version, List<String> columns) {}

    /** Completion asks again at every key, and opening a workbook means unpacking it. */
    private final AtomicReference<Answer> last = new AtomicReference<>();

    @Override
    public String name() {
        return "files";
    }

    @Override
    public String help() {
        return "Finds the files of a path or a glob, and the columns in their headers.";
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
    public List<String> columns(Path file) {
        Version version =
                new Version(file, file.toFile().lastModified(), file.toFile().length());
        Answer known = last.get();
        if (known == null || !known.version.equals(version)) {
            known = new Answer(version, DataFiles.columns(file, Catalog.installed()));
            last.set(known);
        }
        return known.columns;
    }
}
