package org.sunvane.data.text;

import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.data.DataCodes;
import org.sunvane.data.Limits;
import org.sunvane.data.Source;

/** Refuses data past the {@link Limits}. */
public final class SizeChecks {
    private SizeChecks() {}

    public static void checkValues(long values, Place place) {
        if (values > Limits.VALUES) {
            throw Problem.error(
                            DataCodes.TOO_LARGE,
                            place,
                            "The data has more than " + Numbers.grouped(Limits.VALUES)
                                    + " values, which is the limit. Use a shorter period, or leave columns out, as in humidity = none.")
                    .stop();
        }
    }

    public static void checkRows(int rows, int columns, Source source, int line) {
        if (rows > Limits.ROWS) {
            throw source.error(
                    DataCodes.TOO_LARGE,
                    line,
                    "The file has more than " + Numbers.grouped(Limits.ROWS)
                            + " rows, which is the limit. Use a shorter period or a longer step.");
        }
        if ((long) rows * columns > Limits.VALUES) {
            checkValues((long) rows * columns, source.place(line));
        }
    }

    public static void checkCurves(int curves, Place place) {
        if (curves > Limits.CURVES) {
            throw Problem.error(
                            DataCodes.TOO_LARGE,
                            place,
                            "The data has more than " + Numbers.grouped(Limits.CURVES)
                                    + " curves, which is the limit. Fit them in parts.")
                    .stop();
        }
    }
}
