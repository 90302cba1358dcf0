package org.sunvane.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Joins Equinox and its launcher into one unsigned jar for the start-up cache, since Java's class-data sharing leaves out
 * classes from signed jars. The {@code sunvane} script runs this once, outside OSGi.
 */
public final class StarterJar {
    private StarterJar() {}

    /** Takes the jar to write, then those to join. Of two entries with one name, the first is kept. */
    public static void main(String[] jars) throws IOException {
        Set<String> names = new HashSet<>();
        try (ZipOutputStream out =
                new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(Path.of(jars[0]))))) {
            for (String jar : List.of(jars).subList(1, jars.length)) {
                try (ZipFile in = new ZipFile(jar)) {
                    for (ZipEntry entry : Collections.list(in.entries())) {
                        if (!entry.getName().matches("META-INF/[^/]+\\.(SF|RSA|DSA|EC)")
                                && names.add(entry.getName())) {
                            out.putNextEntry(new ZipEntry(entry.getName()));
                            in.getInputStream(entry).transferTo(out);
                        }
                    }
                }
            }
        }
    }
}
