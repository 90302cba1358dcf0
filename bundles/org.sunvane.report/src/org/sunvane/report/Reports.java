package org.sunvane.report;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.Input;
import org.sunvane.core.result.StudyResult;
import org.sunvane.core.result.Table;
import org.sunvane.core.run.Progress;

/** Writes a result as {@code report.html}, {@code results.json} and {@code ANALYSIS/TABLE.csv}. */
public final class Reports {
    static final String HTML = "report.html";
    static final String JSON = "results.json";
    static final String GENERATOR = "Sunvane";

    private Reports() {}

    /** {@code NAME-results}, beside {@code NAME.study}. */
    public static Path defaultFolder(Path study) {
        return study.resolveSibling(study.getFileName().toString().replaceFirst("\\.study$", "") + "-results");
    }

    public static Path write(StudyResult result, Path folder) {
        return write(result, folder, Progress.NONE);
    }

    /**
     * Replaces the results in a folder, and returns the report's path. If it fails or is cancelled, the earlier results
     * stay whole. It never replaces or removes a file that Sunvane did not write.
     *
     * @throws org.sunvane.core.problem.ProblemException if the folder cannot take them
     */
    public static Path write(StudyResult result, Path folder, Progress progress) {
        Path target = folder.toAbsolutePath().normalize();
        progress.task("writing the report");
        try (Staging staging = new Staging(target)) {
            Map<String, String> digests = new HashMap<>();
            for (AnalysisResult analysis : result.analyses()) {
                for (Table table : analysis.tables()) {
                    progress.checkCancelled();
                    String file = csvPath(analysis, table);
                    digests.put(
                            file,
                            Input.of(staging.add(file, out -> Csv.write(table, out)))
                                    .sha256());
                }
            }
            staging.add(HTML, out -> new HtmlReport(result, progress).write(out));
            staging.add(JSON, out -> new JsonReport(out, result.study(), digests).write(result));
            progress.checkCancelled();
            staging.commit();
            return target.resolve(HTML);
        } catch (IOException | InvalidPathException e) {
            String message =
                    "The results cannot be written here: " + reason(e) + ". Mend that, or choose another folder.";
            throw Problem.error("unwritable-folder", Place.of(target), message).stop();
        }
    }

    /** Whatever an analysis is called, its folder lies directly in that of the results. */
    static String csvPath(AnalysisResult analysis, Table table) {
        return analysis.name().replaceAll("[\\x00-\\x20./\\\\:*?\"<>|]|^$", "_") + "/" + table.id() + ".csv";
    }

    private static String reason(Exception e) {
        if (e instanceof AccessDeniedException) {
            return "permission is denied";
        }
        if (e instanceof FileAlreadyExistsException) {
            return "a file stands where the folder should be";
        }
        return e instanceof FileSystemException refusal && refusal.getReason() != null
                ? refusal.getReason()
                : e.getMessage();
    }
}
