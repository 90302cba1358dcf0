package org.sunvane.data.text;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.run.Progress;
import org.sunvane.data.DataCodes;
import org.sunvane.data.Limits;

/** Stops at a line past the limit before anything has to hold it, and at cancellation. */
public final class GuardedReader extends Reader {
    private final Reader in;
    private final Path file;
    private final Progress progress;
    private int line = 1;
    private int length;
    private boolean afterReturn;

    public GuardedReader(Reader in, Path file, Progress progress) {
        this.in = in;
        this.file = file;
        this.progress = progress;
    }

    @Override
    public int read(char[] buffer, int offset, int most) throws IOException {
        progress.checkCancelled();
        int count = in.read(buffer, offset, most);
        int lineStart = offset - length;
        for (int i = offset; i < offset + count; i++) {
            char c = buffer[i];
            if (c <= '\r' && (c == '\n' || c == '\r')) {
                check(i - lineStart);
                line += c == '\n' && afterReturn && i == lineStart ? 0 : 1;
                afterReturn = c == '\r';
                lineStart = i + 1;
            }
        }
        length = offset + Math.max(0, count) - lineStart;
        check(length);
        return count;
    }

    private void check(int characters) {
        if (characters > Limits.LINE) {
            throw Problem.error(
                            DataCodes.TOO_LARGE,
                            Place.of(file, line),
                            "This line is longer than " + Numbers.grouped(Limits.LINE)
                                    + " characters, which is the limit. Save the data with one row on each line.")
                    .stop();
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
