package org.sunvane.report.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.Input;
import org.sunvane.core.result.StudyResult;
import org.sunvane.core.run.Progress;
import org.sunvane.core.run.Workers;
import org.sunvane.report.html.HtmlReport;
import org.sunvane.report.table.CsvTable;
import org.sunvane.report.table.ResultPaths;

/**
 * The files of one run, written to a {@link Staging} and not yet in place.
 *
 * @param json where its {@code results.json} is staged
 * @param tables the paths in the folder of all its tables and attachments, including those that stay in place
 */
record StagedRun(Path json, Set<String> tables) {
    /** Stages files, and gives the last of them. */
    private interface Task {
        Path run() throws IOException;

        default Path unchecked() {
            try {
                return run();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /**
     * Writes the report in parallel with the other files.
     *
     * @param kept the analyses whose tables in the index stay as they are
     */
    static StagedRun write(
            StudyResult result,
            Set<String> kept,
            FolderIndex index,
            Staging staging,
            Workers workers,
            Progress progress) {
        Map<String, String> digests = new HashMap<>();
        List<Task> tasks = List.of(
                () -> {
                    digests.putAll(writeTables(result, kept, index, staging, progress));
                    return staging.add(
                            ResultsFile.JSON, out -> new ResultsWriter(out, result.study(), digests).write(result));
                },
                () -> staging.add(ResultsFile.HTML, out -> HtmlReport.write(result, out, workers, progress)));
        List<Path> staged =
                workers.map(tasks.size(), Progress.NONE, i -> tasks.get(i).unchecked());
        return new StagedRun(staged.get(0), digests.keySet());
    }

    private static Map<String, String> writeTables(
            StudyResult result, Set<String> kept, FolderIndex index, Staging staging, Progress progress)
            throws IOException {
        Map<String, String> earlier = index.digests();
        Map<String, String> digests = new HashMap<>();
        for (AnalysisResult analysis : result.analyses()) {
            Map<String, Staging.Content> files = new LinkedHashMap<>();
            analysis.tables()
                    .forEach(table ->
                            files.put(ResultPaths.of(analysis, table), out -> CsvTable.write(table, ',', out)));
            analysis.attachments()
                    .forEach(file -> files.put(ResultPaths.of(analysis, file), out -> out.write(file.text())));
            for (String file : files.keySet()) {
                progress.checkCancelled();
                boolean stays = kept.contains(analysis.name()) && earlier.containsKey(file) && index.isPlainFile(file);
                digests.put(
                        file,
                        stays
                                ? earlier.get(file)
                                : Input.of(staging.add(file, files.get(file))).sha256());
            }
        }
        return digests;
    }
}
