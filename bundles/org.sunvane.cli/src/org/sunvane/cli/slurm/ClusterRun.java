package org.sunvane.cli.slurm;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.run.Progress;
import org.sunvane.core.service.Catalog;
import org.sunvane.engine.Request;
import org.sunvane.engine.Runner;

/**
 * Spreads the cases of a study's sweeps over a Slurm job array. Each task leaves its cases in the results folder, where
 * an ordinary run then finds them, as it would after a stop. That run computes any that are missing, so a lost task costs
 * only time, and the results are those of a local run.
 */
public final class ClusterRun {
    /** The option of {@code sunvane run} that makes it one task of such a job. */
    public static final String TASK_OPTION = "--slurm-task";

    private static final String DEFAULT_ARRAY = "--array=0-15";
    private static final String FINISHED = "Sunvane finished this task.";

    /** The exit codes 1 and 2 are mistakes in the study or the command, which another try would not fix. */
    private static final String SCRIPT = """
            #!/bin/sh
            task=$(((SLURM_ARRAY_TASK_ID - SLURM_ARRAY_TASK_MIN) / ${SLURM_ARRAY_TASK_STEP:-1}))
            %s --threads "${SLURM_CPUS_PER_TASK:-1}" %s "$task/$SLURM_ARRAY_TASK_COUNT"
            status=$?
            if [ "$status" = 0 ]; then
              echo '%s'
            elif [ "$status" -gt 2 ] && [ "$status" != 130 ] && [ "${SLURM_RESTART_COUNT:-0}" -lt 2 ]; then
              scontrol requeue "${SLURM_ARRAY_JOB_ID}_$SLURM_ARRAY_TASK_ID"
            fi
            exit "$status"
            """;

    private final Request request;
    private final Path results;

    /** @param results the folder that the run will write, which the nodes must see under the same path */
    public ClusterRun(Request request, Path results) {
        this.request = request;
        this.results = results;
    }

    /**
     * Checks the study, submits the job and waits for it.
     *
     * @param submitted is told the job's id and where its logs are
     * @return a warning, if tasks did not finish
     */
    public Optional<Problem> run(List<String> sbatchOptions, Progress progress, Consumer<String> submitted) {
        requireASweep();
        Path logs = results.resolve(".sunvane/slurm");
        try {
            Files.createDirectories(logs);
            for (Path earlier : logsIn(logs)) {
                Files.delete(earlier);
            }
            Path script =
                    Files.writeString(logs.resolve("task.sh"), SCRIPT.formatted(command(), TASK_OPTION, FINISHED));
            // In a file's name, sbatch reads a per cent sign as the start of a field.
            String output = logs.toString().replace("%", "%%") + "/%a.log";
            List<String> options = new ArrayList<>(List.of(
                    "--job-name=sunvane", DEFAULT_ARRAY, "--requeue", "--open-mode=append", "--output=" + output));
            options.addAll(sbatchOptions);
            JobArray job = JobArray.submit(script, options, request.study().getParent());
            submitted.accept("Submitted Slurm job " + job.id() + ". Its logs are in " + logs);
            job.await(progress);
            return unfinished(logs);
        } catch (IOException e) {
            String message =
                    "The job's script and logs cannot be kept here. Choose a folder that you and the nodes can write, with --out.";
            throw Problem.error(SlurmCodes.UNAVAILABLE, Place.of(results), message)
                    .stop();
        }
    }

    private void requireASweep() {
        if (!new Runner(Catalog.installed()).hasCases(request)) {
            String message =
                    "There is no sweep to run, and only a sweep's cases can be spread over a cluster. Leave out --slurm.";
            throw Problem.error(SlurmCodes.NO_SWEEP, Place.of(request.study()), message)
                    .stop();
        }
    }

    private String command() {
        String launcher = System.getProperty("sunvane.launcher");
        if (launcher == null) {
            String message =
                    "The tasks need Sunvane's own launcher. Start this run with the sunvane command of a product archive or package.";
            throw Problem.error(SlurmCodes.UNAVAILABLE, Place.NOWHERE, message).stop();
        }
        List<String> words =
                new ArrayList<>(List.of(launcher, "run", request.study().toString(), "--out", results.toString()));
        request.only().ifPresent(name -> words.addAll(List.of("--only", name)));
        return words.stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }

    private static Optional<Problem> unfinished(Path logs) throws IOException {
        List<Path> failed = new ArrayList<>();
        List<Path> all = logsIn(logs);
        for (Path log : all) {
            if (!Files.readString(log, StandardCharsets.ISO_8859_1).contains(FINISHED)) {
                failed.add(log);
            }
        }
        if (all.isEmpty()) {
            return Optional.of(
                    Problem.warning(
                            SlurmCodes.LOST_TASKS,
                            Place.of(logs),
                            "No task left a log here. Cases that are missing are now computed on this machine. Check that the nodes see this folder under the same path."));
        }
        return failed.stream()
                .findFirst()
                .map(
                        log -> Problem.warning(
                                SlurmCodes.LOST_TASKS,
                                Place.of(log),
                                Numbers.count(failed.size(), "task")
                                        + " did not finish; this is the first one's log. The cases that are missing are now computed on this machine."
                                        + " To have Slurm do that, press Ctrl-C and repeat the command, perhaps with a longer --time."));
    }

    private static List<Path> logsIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".log"))
                    .sorted()
                    .toList();
        }
    }
}
