package org.sunvane.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A whole process: its wall time [s], its peak resident memory [MB], and what it printed. */
record Timed(double seconds, double megabytes, String output) {
    private static final int MILLISECONDS_BETWEEN_LOOKS = 20;

    /** The run with the median time, of an odd number that follow one to fill the caches. */
    static Timed median(int runs, Path folder, List<String> words) {
        once(folder, words);
        return Stream.generate(() -> once(folder, words))
                .limit(runs)
                .sorted(Comparator.comparingDouble(Timed::seconds))
                .toList()
                .get(runs / 2);
    }

    static Timed once(Path folder, List<String> words) {
        Path log = folder.resolve("output.txt");
        try {
            long start = System.nanoTime();
            Process process = new ProcessBuilder(words)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            double peak = 0;
            while (!process.waitFor(MILLISECONDS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS)) {
                peak = Math.max(peak, peakMegabytes(process));
            }
            Timed timed = new Timed((System.nanoTime() - start) / 1e9, peak, Files.readString(log));
            if (process.exitValue() != 0) {
                throw new IllegalStateException(words + " failed:\n" + timed.output());
            }
            System.err.println(timed.seconds() + " s: " + String.join(" ", words));
            return timed;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private static double peakMegabytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) * 1024 / 1e6)
                    .sum();
        } catch (IOException ended) {
            return 0;
        }
    }
}
