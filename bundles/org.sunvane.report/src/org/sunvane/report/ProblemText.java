package org.sunvane.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;

/** Writes problems for a terminal or a console, the way compilers do. */
public final class ProblemText {
    private static final int MAX_WIDTH = 110;
    private static final int LEAD = 50;
    /** No line is quoted from further into a file than this many bytes. */
    private static final int MAX_BYTES = 20_000_000;

    private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x1F\\x7F-\\x9F]");

    private ProblemText() {}

    /** {@code file:line:column: error: message [code]}, with the file as seen from a folder. */
    public static String line(Problem problem, Path folder) {
        String place = problem.place().isKnown() ? problem.place().describe(folder) + ": " : "";
        return printable(place + problem.severity().label() + ": " + problem.message() + " [" + problem.code() + "]");
    }

    /** The {@link #line}, then the file's line with carets under the place, if it has a column and can be read. */
    public static String withSource(Problem problem, Path folder) {
        Place place = problem.place();
        return line(problem, folder)
                + source(place).map(text -> excerpt(text, place)).orElse("");
    }

    /** Text from a user's file must not steer the terminal. */
    public static String printable(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    private static String excerpt(String text, Place place) {
        int column = Math.min(place.column() - 1, text.length());
        int from = text.length() > MAX_WIDTH ? Math.max(0, column - LEAD) : 0;
        int to = Math.min(text.length(), from + MAX_WIDTH);
        String shown =
                (from > 0 ? "..." : "") + printable(text.substring(from, to)) + (to < text.length() ? "..." : "");
        String carets = " ".repeat(column - from + (from > 0 ? 3 : 0))
                + "^".repeat(Math.max(1, Math.min(place.length(), to - column)));
        return System.lineSeparator() + "    " + shown + System.lineSeparator() + "    " + carets;
    }

    private static Optional<String> source(Place place) {
        if (place.line() < 1 || place.column() < 1 || !Files.isRegularFile(place.file())) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(place.file())) {
            byte[] bytes = in.readNBytes(MAX_BYTES);
            // Only a byte order mark of UTF-16 starts with FE or FF.
            boolean wide = bytes.length > 1 && Byte.toUnsignedInt(bytes[0]) >= 0xFE && (bytes[0] ^ bytes[1]) == 1;
            String start = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
            return start.indexOf('\0') >= 0
                    ? Optional.empty()
                    : start.lines().skip(place.line() - 1L).findFirst();
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
