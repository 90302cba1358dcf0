package org.sunvane.data.format;

import static org.sunvane.core.unit.Constants.SECONDS_PER_DAY;

import java.io.IOException;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.sunvane.data.DataCodes;
import org.sunvane.data.Source;
import org.sunvane.data.Step;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.text.Cells;

/** Makes a table of one step from a meter's intervals, whatever their lengths. */
final class MeterIntervals {
    private static final List<String> NAMES = List.of("station", "start", "register", "consumption (kWh)");

    /** A local day lasts this long or more [s]. */
    private static final int MIN_DAY_SECONDS = 23 * 3600;

    /**
     * @param register says "import" or "export", and may go on to name a tariff
     * @param start [s since 1970]
     * @param energy [kWh]; NaN if it is missing
     */
    record Interval(int line, String meter, String register, long start, int seconds, double energy) {}

    @FunctionalInterface
    interface Intervals {
        void scan(Predicate<Interval> visitor) throws IOException;
    }

    private MeterIntervals() {}

    /** Longer intervals are divided evenly. Days and billing periods beside shorter intervals only sum those up. */
    static TextTable table(Source source, String layout, Intervals intervals) throws IOException {
        SortedSet<Integer> lengths = new TreeSet<>();
        intervals.scan(interval -> {
            lengths.add(interval.seconds);
            return true;
        });
        if (lengths.isEmpty()) {
            throw source.error(
                    DataCodes.NO_DATA,
                    0,
                    "The file has no intervals of electric energy. Export the electricity meter's interval data.");
        }
        int step = lengths.headSet(MIN_DAY_SECONDS).stream()
                .map(BigInteger::valueOf)
                .reduce(BigInteger::gcd)
                .map(BigInteger::intValue)
                .orElse(SECONDS_PER_DAY);
        boolean daily = step == SECONDS_PER_DAY;
        if (!daily && lengths.last() >= MIN_DAY_SECONDS) {
            source.note(
                    DataCodes.SKIPPED_LINES,
                    0,
                    "The file's sums over days or longer are not read, since it has shorter intervals.");
        } else if (lengths.last() > step + (daily ? 3600 : 0)) {
            source.note(
                    DataCodes.IRREGULAR_STEP,
                    0,
                    "The energy of intervals longer than " + new Step(step).describe()
                            + " is spread evenly over them.");
        }
        return TextTable.of(
                source,
                layout,
                NAMES,
                visitor -> intervals.scan(interval -> {
                    long parts = daily || interval.seconds < MIN_DAY_SECONDS
                            ? Math.round((double) interval.seconds / step)
                            : 0;
                    return LongStream.range(0, parts)
                            .allMatch(part -> visitor.test(Cells.of(
                                    interval.line,
                                    List.of(
                                            interval.meter,
                                            Instant.ofEpochSecond(interval.start + part * step)
                                                    .toString(),
                                            interval.register,
                                            String.valueOf(interval.energy / parts)))));
                }));
    }
}
