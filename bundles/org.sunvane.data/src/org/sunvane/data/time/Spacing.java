package org.sunvane.data.time;

import static org.sunvane.core.unit.Constants.SECONDS_PER_DAY;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataKeys;
import org.sunvane.data.Source;
import org.sunvane.data.Step;
import org.sunvane.data.text.Fixes;

/** Tells the step of a file from the distances between its stamps. */
final class Spacing {
    private static final int SAMPLE = 20_000;

    private static final int[] COMMON_STEPS = {
        1, 2, 5, 10, 15, 20, 30, 60, 120, 180, 300, 360, 600, 900, 1200, 1800, 3600, 7200, 10_800, 21_600, 43_200
    };

    private Spacing() {}

    static Step step(Stamps stamps, Source source) {
        Optional<Step> stated = source.settings().find(DataKeys.STEP);
        if (!stamps.hasDay) {
            return Step.MONTH;
        }
        long[] gaps = gaps(stamps);
        if (gaps.length == 0) {
            return stated.orElse(stamps.hasClock && stamps.midnights.isEmpty() ? Step.HOUR : Step.DAY);
        }
        long median = gaps[(gaps.length - 1) / 2];
        if (gaps[0] > 27L * SECONDS_PER_DAY
                && median < 32L * SECONDS_PER_DAY
                && !stated.equals(Optional.of(Step.DAY))) {
            return Step.MONTH;
        }
        if (median >= SECONDS_PER_DAY - 3600) {
            if (median >= 2L * SECONDS_PER_DAY && stated.isEmpty()) {
                source.warn(
                        DataCodes.IRREGULAR_STEP,
                        stamps.lines[0],
                        "The rows are mostly " + median / SECONDS_PER_DAY
                                + " days apart, and each is read as a single day. If so, state step = 1 d; means over weeks cannot be used.",
                        List.of(Fixes.set(DataKeys.STEP, "1 d")));
            }
            return stated.filter(step -> step.isSubDaily() && stamps.hasClock).orElse(Step.DAY);
        }
        int nearest = IntStream.of(COMMON_STEPS)
                .filter(usual -> Math.abs(usual - median) <= usual / 12)
                .findFirst()
                .orElse((int) median);
        return stated.filter(step -> step.isSubDaily() && step.seconds() < nearest)
                .orElse(new Step(nearest));
    }

    /** The seconds by which the stamps lie past whole steps. */
    static int phase(Stamps stamps, int step) {
        int stride = Math.max(1, stamps.size / SAMPLE);
        long[] rests = IntStream.range(0, stamps.size)
                .filter(row -> row % stride == 0 && stamps.seconds[row] != Stamps.VOID)
                .mapToLong(row -> Math.floorMod(stamps.seconds[row] + step / 4, step) - step / 4)
                .sorted()
                .toArray();
        long median = rests[(rests.length - 1) / 2];
        boolean jitter = Math.abs(median) <= Math.min(step / 10, 59)
                || 2 * LongStream.of(rests).filter(rest -> rest == median).count() < rests.length
                        && Math.abs(median) <= step / 10;
        return jitter ? 0 : Math.floorMod(median, step);
    }

    /** A sorted sample of the distances between neighbours in time. */
    private static long[] gaps(Stamps stamps) {
        long[] sorted = Arrays.copyOf(stamps.seconds, stamps.size);
        Arrays.sort(sorted);
        int count = 0;
        for (int i = 1; i < sorted.length; i++) {
            long gap = sorted[i] - sorted[i - 1];
            if (gap > 0) {
                sorted[count++] = gap;
            }
        }
        long[] gaps = new long[Math.min(count, SAMPLE)];
        for (int i = 0; i < gaps.length; i++) {
            gaps[i] = sorted[(int) ((long) i * count / gaps.length)];
        }
        Arrays.sort(gaps);
        return gaps;
    }
}
