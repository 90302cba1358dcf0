package org.sunvane.core.result;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that a run read, with its size and its SHA-256 in hexadecimal. */
public record Input(Path file, long bytes, String sha256) {
    /** Reads the file to its end. */
    public static Input of(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            Sha256 digest = new Sha256();
            long bytes = digest.addAll(in);
            return new Input(file, bytes, digest.hex());
        }
    }
}
