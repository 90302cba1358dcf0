package org.sunvane.data.format;

import static org.sunvane.core.unit.Constants.SECONDS_PER_DAY;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.stream.IntStream;
import org.sunvane.core.problem.Place;
import org.sunvane.data.Contents;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataKeys;
import org.sunvane.data.Source;
import org.sunvane.data.Step;
import org.sunvane.data.TimeSeries;
import org.sunvane.data.Timeline;
import org.sunvane.data.Variable;
import org.sunvane.data.table.TextTable;

/** Builds a year from the typical days of a BDEW standard load profile. */
final class StandardYear {
    static final int QUARTERS = 96;

    private static final double NOMINAL_KWH = 1000;
    private static final LocalDate FIRST = LocalDate.of(Timeline.TYPICAL_YEAR, 1, 1);

    private final double[] values;
    private final int[] lines;

    /** @param days how many typical days the profile has */
    StandardYear(int days) {
        values = new double[days * QUARTERS];
        lines = new int[values.length];
    }

    /** @param time the start of the quarter-hour, with its hour and its minute as the groups 1 and 2 */
    void set(int day, MatchResult time, double value, int line) {
        int slot = day * QUARTERS + 4 * Integer.parseInt(time.group(1)) + Integer.parseInt(time.group(2)) / 15;
        values[slot] = value;
        lines[slot] = line;
    }

    /**
     * @param typicalDay the one that stands for a date
     * @param dynamised whether the profile is one of households, whose level changes from day to day
     */
    Contents build(TextTable table, String profile, ToIntFunction<LocalDate> typicalDay, boolean dynamised) {
        Source source = table.source();
        long lacking = IntStream.of(lines).filter(line -> line == 0).count();
        if (lacking > 0) {
            throw table.error(
                    DataCodes.NO_DATA,
                    "The profile lacks " + lacking + " of its " + lines.length
                            + " quarter-hours. Check that the file is whole.");
        }
        int[] slots = IntStream.range(0, 365 * QUARTERS)
                .map(row -> typicalDay.applyAsInt(FIRST.plusDays(row / QUARTERS)) * QUARTERS + row % QUARTERS)
                .toArray();
        double[] load = IntStream.range(0, slots.length)
                .mapToDouble(row -> values[slots[row]] * (dynamised ? dynamisation(row / QUARTERS + 1) : 1))
                .toArray();
        double energy = Arrays.stream(load).sum() / 4;
        if (!(energy > 0 && Double.isFinite(energy))) {
            throw table.error(DataCodes.NO_DATA, "The profile " + profile + " holds no load. Choose another.");
        }
        Arrays.setAll(load, row -> load[row] * NOMINAL_KWH / energy);
        table.note(
                DataCodes.PROVIDER_NOTE,
                "The profile " + profile + " is built into a year without public holidays"
                        + (source.settings().has(DataKeys.YEARLY_LOAD)
                                ? ""
                                : ", of 1000 kWh unless the key yearly_load says otherwise")
                        + ". It is the mean of many customers, so it lacks the peaks of a single one.");
        Path file = source.file();
        Timeline timeline = Timeline.of(FIRST.atStartOfDay(), new Step(SECONDS_PER_DAY / QUARTERS), load.length)
                .asTypical();
        return new Contents.Records(new TimeSeries(
                timeline,
                Map.of(Variable.LOAD, load),
                Optional.empty(),
                OptionalDouble.empty(),
                (variable, row) -> Place.of(file, lines[slots[row]])));
    }

    /** The BDEW's factor for households on a day of the year. */
    private static double dynamisation(double day) {
        return (((-3.92e-10 * day + 3.2e-7) * day - 7.02e-5) * day + 0.0021) * day + 1.24;
    }
}
