package org.sunvane.data.time;

import static org.sunvane.core.unit.Constants.SECONDS_PER_DAY;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.sunvane.data.DataCodes;
import org.sunvane.data.Source;
import org.sunvane.data.Step;

/** Finds the stretches of a file in which the logger kept another step. */
final class RowLengths {
    /** Fewer rows at another distance are more likely gaps or extra readings. */
    private static final int MIN_ROWS = 12;

    private final Stamps stamps;
    private final int step;
    private final Set<Long> found = new HashSet<>();
    private int[] lengths = {};

    /** @param closing whether a stamp is the end of its row */
    RowLengths(Stamps stamps, int step, boolean closing, Source source) {
        this.stamps = stamps;
        this.step = step;
        int from = 1;
        for (int row = 2; row <= stamps.size; row++) {
            if (row == stamps.size || sort(row) != sort(from)) {
                if (sort(from) != 0) {
                    take(from, row, closing, source);
                }
                from = row;
            }
        }
    }

    /** [s] */
    int of(int row) {
        return lengths.length == 0 || lengths[row] == 0 ? step : lengths[row];
    }

    /** Takes the rows whose distances from the row before are all too short, or all too long. */
    private void take(int from, int to, boolean closing, Source source) {
        long length = IntStream.range(from, to)
                .mapToLong(this::gap)
                .sorted()
                .skip((to - from - 1) / 2)
                .findFirst()
                .orElseThrow();
        long count = IntStream.range(from, to).filter(row -> gap(row) == length).count();
        if (count < (found.contains(length) ? 2 : MIN_ROWS)
                || length >= SECONDS_PER_DAY / 2
                || Math.max(length, step) % Math.min(length, step) != 0) {
            return;
        }
        lengths = lengths.length == 0 ? new int[stamps.size] : lengths;
        for (int row = from; row < to; row++) {
            lengths[closing ? row : row - 1] = gap(row) % length == 0 ? (int) length : 0;
        }
        int outer = closing ? from - 1 : to - 1;
        int beyond = closing ? from - 1 : to;
        if (beyond == 0 || beyond == stamps.size || length < step && gap(beyond) > step) {
            lengths[outer] = (int) length;
        }
        if (found.add(length)) {
            source.warn(
                    DataCodes.IRREGULAR_STEP,
                    stamps.lines[from - 1],
                    "The rows here are " + new Step((int) length).describe()
                            + " apart, and the file is read in steps of " + new Step(step).describe()
                            + ". Each load or energy counts over its own row's length. Check that the logger changed its step here, and that no rows are lost.");
        }
    }

    private long gap(int row) {
        return stamps.seconds[row] == Stamps.VOID || stamps.seconds[row - 1] == Stamps.VOID
                ? step
                : stamps.seconds[row] - stamps.seconds[row - 1];
    }

    /** -1 for a row too soon after the one before, 1 for one too late, and else 0. */
    private int sort(int row) {
        long gap = gap(row);
        return gap <= 0 || Math.abs(gap - step) <= step / 5 ? 0 : Long.signum(gap - step);
    }
}
