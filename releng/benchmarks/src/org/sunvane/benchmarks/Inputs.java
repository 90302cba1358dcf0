package org.sunvane.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Where the benchmarks find the repository, and the measured files that are kept beside it. */
final class Inputs {
    static final String CURVES = "data/iv/measured/sandia-3585-curves.csv";
    static final String ISLAND = "data/load/ouessant-yields.csv";

    private Inputs() {}

    static Path project(String relative) {
        return Path.of(System.getProperty("sunvane.root", "."))
                .resolve(relative)
                .toAbsolutePath()
                .normalize();
    }

    static Path shared(String relative) {
        return project(System.getProperty("sunvane.shared", "../shared")).resolve(relative);
    }

    static List<String> lines(Path file) {
        try {
            return Files.readAllLines(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The numbers in a plain CSV file with one header line, from a given column on. */
    static List<double[]> rows(String relative, int firstColumn) {
        return lines(shared(relative)).stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(","))
                        .skip(firstColumn)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }
}
