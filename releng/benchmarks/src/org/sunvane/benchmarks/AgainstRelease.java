package org.sunvane.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sunvane.core.result.Percentiles;

/** Times whole commands beside those of the last release, taking turns, so that both meet the same machine. */
record AgainstRelease(Path scratch) {
    private static final int RUNS = 11;
    private static final int SEARCH_RUNS = 3;
    private static final Path RELEASE = Inputs.project(System.getProperty("sunvane.release"));

    /** The median times of the same command [s]. */
    private record Times(double now, double release) {}

    List<Comparison> compare() throws IOException {
        Path cabin = RELEASE.resolve("examples/island-cabin.study");
        return List.of(
                command("`check` on the release's island-cabin.study", "check", cabin, "≤ 1"),
                command("`run` on it", "run", cabin, "≤ 0.6"),
                command("`run` on the batch of 3,585 curves", "run", Inputs.shared("studies/pv-batch.study"), "≤ 0.6"),
                search("a command's design search, one thread, four sizes of generator", 4),
                search("the same with one size of generator", 1));
    }

    private Comparison command(String work, String command, Path study, String aim) throws IOException {
        Times times = inTurns(RUNS, command, study.toString());
        return new Comparison(work, times.now(), "the release", times.release(), "s", aim);
    }

    /** From the time that 2,000,000 designs take beyond 200,000, which leaves out the start and the report. */
    private Comparison search(String work, int generators) throws IOException {
        Times small = search(200 / generators, generators);
        Times large = search(2000 / generators, generators);
        double designs = 2_000_000 - 200_000;
        return new Comparison(
                work,
                designs / (large.now() - small.now()),
                "the release",
                designs / (large.release() - small.release()),
                "years/s",
                "≥ 1.4");
    }

    private Times search(int batteries, int generators) throws IOException {
        int step = 1800 / generators;
        Path study = new Workloads(scratch)
                .designs("search" + batteries, batteries, step + " .. 1800 kW step " + step + " kW");
        return inTurns(SEARCH_RUNS, "run", study.toString(), "--threads", "1");
    }

    private Times inTurns(int runs, String... arguments) throws IOException {
        double[] now = new double[runs];
        double[] then = new double[runs];
        // The first turn fills each product's cache, and is not counted.
        for (int run = -1; run < runs; run++) {
            now[Math.max(0, run)] = seconds(Commands.PRODUCT, arguments);
            then[Math.max(0, run)] = seconds(RELEASE, arguments);
        }
        return new Times(Percentiles.of(now).median(), Percentiles.of(then).median());
    }

    /** In a folder with no earlier results. */
    private double seconds(Path product, String... arguments) throws IOException {
        List<String> words = new ArrayList<>(List.of(arguments));
        words.add(0, product.resolve("sunvane").toString());
        return Timed.once(Files.createTempDirectory(scratch, "run"), words).seconds();
    }
}
