package org.sunvane.core.result;

import java.nio.file.Path;

/** A file that a run read, with its size and its SHA-256 in hexadecimal. */
public record Input(Path file, long bytes, String sha256) {}
