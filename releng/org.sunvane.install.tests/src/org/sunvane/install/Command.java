package org.sunvane.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A process of its own, with both its streams in one file. */
record Command(Process process, Path log) {
    private static final int MINUTES_TO_A_HANG = 4;

    static Command start(Path folder, Map<String, String> environment, List<String> words) throws IOException {
        Path log = Files.createTempFile(folder, "output", ".txt");
        ProcessBuilder builder = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().putAll(environment);
        return new Command(builder.start(), log);
    }

    /** Waits for the process to end with the given code, and returns what it printed. */
    String expect(int exit) throws IOException, InterruptedException {
        boolean ended = process.waitFor(MINUTES_TO_A_HANG, TimeUnit.MINUTES);
        process.destroyForcibly();
        String output = Files.readString(log);
        assertTrue(ended, "It hangs: " + output);
        assertEquals(exit, process.exitValue(), output);
        return output;
    }
}
