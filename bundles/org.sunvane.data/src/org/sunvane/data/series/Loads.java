package org.sunvane.data.series;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Settings;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataKeys;
import org.sunvane.data.Step;
import org.sunvane.data.TimeSeries;
import org.sunvane.data.Timeline;
import org.sunvane.data.Variable;
import org.sunvane.data.table.FieldUnits;
import org.sunvane.data.table.TextTable;

/** Completes a load: one day's profile becomes a year, and a yearly energy scales it. */
public final class Loads {
    private static final int DAYS = 365;
    private static final int LONGEST_TREND = 11;

    private Loads() {}

    public static TimeSeries scaled(TimeSeries read, Settings settings, Consumer<Problem> notices) {
        TimeSeries series = repeated(read, notices);
        Optional<Double> energy = settings.find(DataKeys.YEARLY_LOAD);
        if (energy.isEmpty()) {
            return series;
        }
        double mean = series.find(Variable.LOAD).stream()
                .flatMapToDouble(Arrays::stream)
                .filter(value -> !Double.isNaN(value))
                .average()
                .orElse(0);
        if (!(mean > 0)) {
            throw Problem.error(
                            DataCodes.BAD_SETTING,
                            settings.place(DataKeys.YEARLY_LOAD),
                            "yearly_load has no load to scale: the data has none above 0. Name its column with the key load, or remove yearly_load.")
                    .stop();
        }
        double factor = energy.get() / (mean * 24 * DAYS);
        Map<Variable, double[]> columns = new EnumMap<>(Variable.class);
        series.variables().forEach(variable -> columns.put(variable, series.values(variable)));
        columns.put(
                Variable.LOAD,
                Arrays.stream(series.values(Variable.LOAD))
                        .map(value -> factor * value)
                        .toArray());
        return new TimeSeries(series.timeline(), columns, series.site(), series.windHeight(), series.origins());
    }

    /** A meter's register only ever rises, which the energy of each interval does not do for long. */
    static void refuseRunningTotal(Track track, double[] values, TextTable table) {
        if (track.variable != Variable.LOAD
                || !FieldUnits.is(track.unit.orElseThrow(), "kWh")
                        && track.heading.unit().isPresent()) {
            return;
        }
        int rises = 0;
        int falls = 0;
        double before = Double.NaN;
        for (double value : values) {
            rises += value > before ? 1 : 0;
            falls += value < before ? 1 : 0;
            before = Double.isNaN(value) ? before : value;
        }
        if (Math.max(rises, falls) >= Math.max(LONGEST_TREND, values.length / 4)
                && Math.min(rises, falls) <= values.length / 1000) {
            throw table.source()
                    .error(
                            DataCodes.IMPLAUSIBLE_VALUE,
                            table.line(),
                            "The " + track.heading.describe()
                                    + " moves only one way, as a meter's running total does. Give the energy of each interval: the difference from one reading to the next.");
        }
    }

    private static TimeSeries repeated(TimeSeries day, Consumer<Problem> notices) {
        Timeline timeline = day.timeline();
        int rows = timeline.size();
        boolean oneDay = timeline.typical()
                && timeline.step().seconds() >= 60
                && rows > 1
                && rows * timeline.seconds(0) == Step.DAY.seconds();
        if (!oneDay || !day.variables().equals(Set.of(Variable.LOAD))) {
            return day;
        }
        notices.accept(Problem.info(
                DataCodes.ASSUMED,
                day.place(Variable.LOAD, 0),
                "The load covers one day, which is repeated on every day of the year."));
        double[] load = day.values(Variable.LOAD);
        int lead =
                timeline.first().toLocalTime().toSecondOfDay() / timeline.step().seconds();
        IntUnaryOperator origin = row -> Math.floorMod(row - lead, rows);
        Timeline year = new Timeline(
                LocalDate.of(Timeline.TYPICAL_YEAR, 1, 1).atStartOfDay(),
                timeline.step(),
                DAYS * rows,
                timeline.offset(),
                true,
                0);
        double[] values = IntStream.range(0, year.size())
                .mapToDouble(row -> load[origin.applyAsInt(row)])
                .toArray();
        return new TimeSeries(
                year,
                Map.of(Variable.LOAD, values),
                day.site(),
                day.windHeight(),
                day.origins().moved(origin));
    }
}
