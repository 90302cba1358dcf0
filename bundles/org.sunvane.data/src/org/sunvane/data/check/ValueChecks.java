package org.sunvane.data.check;

import static org.sunvane.core.unit.Constants.SECONDS_PER_DAY;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.data.DataCodes;
import org.sunvane.data.TimeSeries;
import org.sunvane.data.Timeline;
import org.sunvane.data.Variable;
import org.sunvane.data.quality.PlausibleRange;
import org.sunvane.data.text.Fixes;
import org.sunvane.data.text.Quantiles;
import org.sunvane.data.text.Tally;
import org.sunvane.data.time.DaylightSaving;

/** Checks on the meaning of records that need no site. Values are reported, never changed. */
public final class ValueChecks {
    private static final double LOW_ANEMOMETER = 3;
    private static final int MIN_CONSTANT_ROWS = 100;
    private static final double DAYLIGHT = 50;

    private static final int DAYS_OF_ZEROS = 7;
    private static final Set<Variable> NEVER_LONG_ZERO = EnumSet.of(
            Variable.GHI,
            Variable.DHI,
            Variable.WIND_SPEED,
            Variable.TEMPERATURE,
            Variable.HUMIDITY,
            Variable.LOAD,
            Variable.PV_YIELD,
            Variable.WIND_YIELD);

    private ValueChecks() {}

    public static void run(TimeSeries series, Consumer<Problem> notices) {
        for (Variable variable : series.variables()) {
            VariableNotices flags = new VariableNotices(series, variable, notices);
            double[] values = series.values(variable);
            PlausibleRange bounds = PlausibleRange.of(variable, series.step());
            flags.warnOrStop(
                    DataCodes.IMPLAUSIBLE_VALUE,
                    flags.where(row -> bounds.excludes(values[row])),
                    row -> values[row] < bounds.low()
                            ? "below the limit of " + flags.show(bounds.low())
                            : "above the limit of " + flags.show(bounds.high()),
                    bounds.cause());
            constant(flags);
            deadSensor(flags);
        }
        order(series, Variable.TMIN, Variable.TMAX, 0, notices);
        order(series, Variable.DEW_POINT, Variable.TEMPERATURE, 1, notices);
        if (series.has(Variable.WIND_SPEED) && series.windHeight().orElse(Double.NaN) <= LOW_ANEMOMETER) {
            VariableNotices flags = new VariableNotices(series, Variable.WIND_SPEED, notices);
            double[] wind = series.values(Variable.WIND_SPEED);
            Tally measured = flags.where(row -> !Double.isNaN(wind[row]));
            notices.accept(
                    Problem.info(
                            DataCodes.LOW_ANEMOMETER,
                            series.place(Variable.WIND_SPEED, measured.first()),
                            "The wind in " + flags.column(measured.first()) + ", "
                                    + flags.show(Arrays.stream(wind)
                                            .filter(Double::isFinite)
                                            .average()
                                            .orElse(0))
                                    + " on average, is for "
                                    + Numbers.show(series.windHeight().getAsDouble(), "m")
                                    + " above the ground. That serves for cooling modules, but says little about a turbine's hub; for that, use wind from 10 m or higher."));
        }
        if (series.has(Variable.LOAD)
                && series.step().isSubDaily()
                && series.timeline().offset().isEmpty()) {
            skippedHour(new VariableNotices(series, Variable.LOAD, notices));
        }
        if (series.has(Variable.GHI) && series.step().isSubDaily()) {
            night(new VariableNotices(series, Variable.GHI, notices));
        }
    }

    /** Some meters fill the hour that daylight saving skips with zeros. That says nothing where zeros are common. */
    private static void skippedHour(VariableNotices flags) {
        Timeline timeline = flags.series().timeline();
        double[] load = flags.series().values(Variable.LOAD);
        int hour = 3600 / timeline.step().seconds();
        IntPredicate idleHour = row -> load[row] == 0
                && hour > 0
                && row > 0
                && row + hour < load.length
                && load[row - 1] > 0
                && load[row + hour] > 0
                && Arrays.stream(load, row, row + hour).allMatch(value -> value == 0);
        if (flags.where(idleHour).count()
                > 1 + (long) load.length * timeline.step().seconds() / (30 * SECONDS_PER_DAY)) {
            return;
        }
        Tally zeros = flags.where(idleHour.and(row ->
                !DaylightSaving.zonesChangingAt(timeline.start(row), true).isEmpty()));
        List<Fix> zones =
                zeros.isEmpty() ? List.of() : DaylightSaving.zonesChangingAt(timeline.start(zeros.first()), true);
        flags.warn(
                DataCodes.DAYLIGHT_SAVING,
                zeros,
                row -> "the start of one hour of zeros, on a night when clocks go forward",
                "The likely cause is a clock that follows daylight saving. Name its zone, "
                        + DaylightSaving.remedy(zones) + ".",
                zones);
    }

    /** A sensor or a meter that has failed often goes on reporting 0. The polar night comes and goes with dim days. */
    private static void deadSensor(VariableNotices flags) {
        Timeline timeline = flags.series().timeline();
        if (!NEVER_LONG_ZERO.contains(flags.variable()) || timeline.step().isMonthly()) {
            return;
        }
        double[] values = flags.series().values(flags.variable());
        int day = Math.max(1, SECONDS_PER_DAY / timeline.step().seconds());
        double dim = flags.variable().isRadiation() || flags.variable() == Variable.PV_YIELD
                ? 0.05 * Quantiles.of(values, 0.99)
                : 0;
        Tally runs = new Tally();
        int firstLength = 0;
        int from = 0;
        for (int row = 0; row <= values.length; row++) {
            if (row == values.length || values[row] != 0) {
                if (row - from >= DAYS_OF_ZEROS * day
                        && Arrays.stream(values, Math.max(0, from - day), Math.min(values.length, row + day))
                                .anyMatch(value -> value > dim)) {
                    firstLength = runs.isEmpty() ? row - from : firstLength;
                    runs.add(from);
                }
                from = row + 1;
            }
        }
        String days = Numbers.count(firstLength / day, "day");
        flags.warn(
                DataCodes.CONSTANT_COLUMN,
                runs,
                row -> "the start of " + days + " of exact zeros, which are read as measured",
                "The likely cause is a failed sensor or meter. If so, blank those rows, or use another period.");
    }

    private static void constant(VariableNotices flags) {
        double[] values = flags.series().values(flags.variable());
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        boolean varies = flags.variable() != Variable.ALBEDO
                && flags.variable() != Variable.LOAD
                && flags.variable() != Variable.RAIN;
        if (varies && range.getCount() >= MIN_CONSTANT_ROWS && range.getMin() == range.getMax()) {
            int row = flags.where(index -> !Double.isNaN(values[index])).first();
            flags.notices()
                    .accept(Problem.info(
                            DataCodes.CONSTANT_COLUMN,
                            flags.series().place(flags.variable(), row),
                            "Every value in " + flags.column(row) + " is " + flags.show(range.getMin())
                                    + ", so it was probably filled in and not measured."));
        }
    }

    private static void order(
            TimeSeries series, Variable lower, Variable upper, double slack, Consumer<Problem> notices) {
        if (series.has(lower) && series.has(upper)) {
            VariableNotices flags = new VariableNotices(series, lower, notices);
            double[] low = series.values(lower);
            double[] high = series.values(upper);
            flags.warn(
                    DataCodes.IMPLAUSIBLE_VALUE,
                    flags.where(row -> low[row] > high[row] + slack),
                    row -> "above the " + upper.meaning() + ", " + flags.show(high[row]),
                    "The likely cause is a slip, or two columns swapped.");
        }
    }

    /** Without coordinates, the clock alone can show sun at midnight: more light then than around noon. */
    private static void night(VariableNotices flags) {
        TimeSeries series = flags.series();
        double[] ghi = series.values(Variable.GHI);
        flags.note(
                DataCodes.IMPLAUSIBLE_VALUE,
                flags.where(row -> ghi[row] < 0 && ghi[row] >= -DAYLIGHT),
                row -> "below zero",
                "A pyranometer reads so at night; the values are kept as they are.");
        Timeline timeline = series.timeline();
        if (series.site().isEmpty() && timeline.offset().isEmpty()) {
            IntUnaryOperator hour = row -> Math.floorMod(timeline.sunSecond(row), SECONDS_PER_DAY) / 3600;
            Tally midnight = flags.where(row -> ghi[row] > DAYLIGHT && (hour.applyAsInt(row) + 2) % 24 < 4);
            Tally noon =
                    flags.where(row -> ghi[row] > DAYLIGHT && hour.applyAsInt(row) >= 10 && hour.applyAsInt(row) < 14);

            if (4L * midnight.count() > noon.count() && !isMidnightSun(series, midnight.first())) {
                Fix utc = Fixes.offset(0);
                flags.warn(
                        DataCodes.SUN_AT_NIGHT,
                        midnight,
                        row -> "sunlight around midnight",
                        "The likely cause is a clock in another time zone. State it, as in " + utc.replacement() + ".",
                        List.of(utc));
            }
        }
    }

    /** Whether it is light around the clock on the day about a row. */
    private static boolean isMidnightSun(TimeSeries series, int row) {
        double[] ghi = series.values(Variable.GHI);
        int day = SECONDS_PER_DAY / series.step().seconds();
        int from = Math.max(0, Math.min(row - day / 2, ghi.length - day));
        return Arrays.stream(ghi, from, Math.min(ghi.length, from + day)).noneMatch(value -> value <= 0);
    }
}
