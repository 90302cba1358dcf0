package org.sunvane.data.check;

import static org.sunvane.core.unit.Constants.SECONDS_PER_DAY;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongToDoubleFunction;
import org.sunvane.core.geo.Site;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.run.Progress;
import org.sunvane.data.DataCodes;
import org.sunvane.data.TimeSeries;
import org.sunvane.data.Timeline;
import org.sunvane.data.Variable;
import org.sunvane.data.quality.PlausibleRange;
import org.sunvane.data.text.Fixes;
import org.sunvane.data.text.Quantiles;
import org.sunvane.data.text.Tally;

/** Checks records against the sun and the elevation of their site. */
public final class SiteChecks {
    /** Weather takes the pressure this far from the standard atmosphere's only in record storms and frosts [hPa]. */
    private static final double MAX_EXCESS = 70;

    private static final double MAX_DEFICIT = 100;
    /** Twilight, which reaches the ground even in the polar night [W/m²]. */
    private static final double TWILIGHT = 2;

    /** [hPa] */
    private static final double SEA_LEVEL = 1013.25;

    private SiteChecks() {}

    public static void run(TimeSeries series, Site site, Progress progress, Consumer<Problem> notices) {
        SolarGeometry sun = new SolarGeometry(site.latitude());
        if (series.step().isSubDaily()) {
            ClockChecks.of(series, site, progress, notices).ifPresent(ClockChecks::run);
        } else {
            String place = " at latitude " + Numbers.show(site.latitude());
            if (series.has(Variable.GHI)) {
                VariableNotices flags = new VariableNotices(series, Variable.GHI, notices);
                double[] ghi = series.values(Variable.GHI);
                IntToDoubleFunction limit = row -> mean(series.timeline(), row, sun::extraterrestrial);
                flags.warnOrStop(
                        DataCodes.ABOVE_EXTRATERRESTRIAL,
                        flags.where(row -> ghi[row] > TWILIGHT && ghi[row] > limit.applyAsDouble(row)),
                        row -> "more than the " + flags.show(limit.applyAsDouble(row))
                                + " that reaches the top of the atmosphere" + place,
                        "a fault of the sensor or, if it is frequent, a wrong unit or latitude");
            }
            if (series.has(Variable.SUNSHINE)) {
                VariableNotices flags = new VariableNotices(series, Variable.SUNSHINE, notices);
                double[] sunshine = series.values(Variable.SUNSHINE);
                IntToDoubleFunction limit = row -> mean(series.timeline(), row, sun::dayLength);
                IntToDoubleFunction seen = row -> mean(series.timeline(), row, sun::visibleDayLength);
                IntFunction<String> fault =
                        row -> "longer than the day, which lasts " + flags.show(limit.applyAsDouble(row)) + place;
                IntPredicate longer = row -> sunshine[row] > 0 && sunshine[row] > limit.applyAsDouble(row);
                flags.warnOrStop(
                        DataCodes.SUNSHINE_EXCEEDS_DAY,
                        flags.where(longer.and(row -> sunshine[row] > seen.applyAsDouble(row))),
                        fault,
                        "a wrong unit, date or latitude");
                flags.note(
                        DataCodes.SUNSHINE_EXCEEDS_DAY,
                        flags.where(longer.and(row -> sunshine[row] <= seen.applyAsDouble(row))),
                        fault,
                        "Refraction keeps the sun in sight for that long, so the values can be right.");
            }
        }
        if (series.has(Variable.PRESSURE) && site.elevation().isPresent()) {
            pressure(
                    new VariableNotices(series, Variable.PRESSURE, notices),
                    site.elevation().getAsDouble());
        }
    }

    private static double mean(Timeline timeline, int row, LongToDoubleFunction daily) {
        long first = Math.floorDiv(timeline.startSecond(row), SECONDS_PER_DAY);
        long days = timeline.seconds(row) / SECONDS_PER_DAY;
        double sum = 0;
        for (long day = first; day < first + days; day++) {
            sum += daily.applyAsDouble(day);
        }
        return sum / days;
    }

    /** A month's median lies within about 12 hPa of the usual pressure, and a few days' within 25. */
    private static boolean isReduced(TimeSeries series, double standard) {
        double median = Quantiles.of(series.values(Variable.PRESSURE), 0.5);
        boolean month =
                series.timeline().startSecond(series.size()) - series.timeline().startSecond(0)
                        >= 28L * SECONDS_PER_DAY;
        return median - standard > (month ? 12 : 25) && Math.abs(median - SEA_LEVEL) < Math.min(30, median - standard);
    }

    private static void pressure(VariableNotices flags, double elevation) {
        double standard = SEA_LEVEL * Math.pow(1 - 2.25577e-5 * elevation, 5.25588);
        double[] pressure = flags.series().values(Variable.PRESSURE);
        if (isReduced(flags.series(), standard)) {
            Tally first =
                    Tally.of(flags.where(row -> !Double.isNaN(pressure[row])).first());
            Fix reduced = Fixes.both(
                    Fixes.column(Variable.SEA_LEVEL_PRESSURE, flags.reference(first.first())),
                    Fixes.leaveOut(Variable.PRESSURE));
            flags.warn(
                    DataCodes.IMPLAUSIBLE_VALUE,
                    first,
                    row -> "read as the pressure at the station, but the column's median of "
                            + flags.show(Quantiles.of(pressure, 0.5)) + " is that of sea level, far from the "
                            + flags.show(standard) + " usual at " + Numbers.show(elevation, "m"),
                    "The likely cause is a pressure reduced to sea level, or a wrong elevation. If it is reduced, state "
                            + reduced.replacement() + ".",
                    List.of(reduced));
            return;
        }
        PlausibleRange anywhere =
                PlausibleRange.of(Variable.PRESSURE, flags.series().step());
        flags.warn(
                DataCodes.IMPLAUSIBLE_VALUE,
                flags.where(row -> !anywhere.excludes(pressure[row])
                        && (pressure[row] > standard + MAX_EXCESS || pressure[row] < standard - MAX_DEFICIT)),
                row -> "far from the " + flags.show(standard) + " usual at " + Numbers.show(elevation, "m"),
                "If most rows are so, the likely cause is a pressure reduced to sea level, one in mmHg, or a wrong elevation; otherwise a slip.");
    }
}
