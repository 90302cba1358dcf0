package org.sunvane.data.table;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.sunvane.core.problem.Numbers;
import org.sunvane.data.DataCodes;
import org.sunvane.data.Source;
import org.sunvane.data.text.Tally;

/** The numbers that loggers and providers write for "not measured", and a count of those found in one column. */
public final class MissingCodes {
    private static final double[] COMMON = DoubleStream.of(
                    -99, -99.9, -99.99, -999, -999.9, -999.99, -9900, -9990, -9999, -9999.9, -9999.99, -99_999,
                    -999_999, -6999, -7999, -8888, -32_767, -32_768, 99.9, 99.99, 999, 999.9, 999.99, 6999, 7999, 9999,
                    9999.9, 99_999, 999_999, 32_767, 65_535, 9.9e37, 9.91e37)
            .sorted()
            .toArray();

    private final Tally found = new Tally();
    private double first;

    public static boolean isUsual(double written) {
        return Arrays.binarySearch(COMMON, written) >= 0;
    }

    /** Counts an impossible value if it is a usual code, and says whether it is. */
    public boolean take(double written, int line) {
        if (!isUsual(written)) {
            return false;
        }
        first = found.isEmpty() ? written : first;
        found.add(line);
        return true;
    }

    public void report(Source source, Heading column) {
        found.note(
                source,
                DataCodes.MISSING_VALUES,
                Numbers.show(first) + " in " + column.describe() + " is read as a missing value.",
                "row");
    }
}
