package org.sunvane.analysis.density;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sunvane.analysis.report.Months;
import org.sunvane.analysis.site.WeatherCodes;
import org.sunvane.analysis.supply.RangeCheck;
import org.sunvane.atmosphere.wind.MonthlyMean;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.Findings;
import org.sunvane.data.TimeSeries;
import org.sunvane.data.Timeline;
import org.sunvane.data.Variable;

/**
 * One measured variable, with NaN where a value is missing or cannot be true.
 *
 * @param months each row's calendar month, from 0
 */
record Channel(Timeline timeline, byte[] months, double[] values, MonthlyMean mean) {
    /** Sets aside what is not plausible, and says so. Empty if nothing is left. */
    static Optional<Channel> screen(TimeSeries series, Variable variable, Findings findings) {
        double[] values = RangeCheck.values(
                series,
                variable,
                0,
                series.size(),
                notice -> findings.add(
                        notice.code().equals(WeatherCodes.IMPOSSIBLE)
                                ? Problem.warning(DensityCodes.IMPOSSIBLE_RECORDS, notice.place(), notice.message())
                                : notice));
        return Optional.of(of(series.timeline(), values)).filter(channel -> !Double.isNaN(channel.mean.year()));
    }

    /** The same, for a variable that the analysis cannot do without. */
    static Channel require(TimeSeries series, Variable variable, Findings findings) {
        return screen(series, variable, findings)
                .orElseThrow(() -> Problem.error(
                                DensityCodes.NO_USABLE_RECORDS,
                                series.place(variable, 0),
                                "No " + variable.meaning()
                                        + " in this file is plausible. Give the column's unit in the data block, as in "
                                        + variable.key() + " = \"column\" in " + variable.unit() + ".")
                        .stop());
    }

    static Channel of(Timeline timeline, double[] values) {
        byte[] months = new byte[values.length];
        MonthlyMean mean = new MonthlyMean();
        for (int row = 0; row < values.length; row++) {
            months[row] = (byte) (timeline.start(row).getMonthValue() - 1);
            mean.add(months[row], values[row], timeline.seconds(row));
        }
        return new Channel(timeline, months, values, mean);
    }

    /** The row's value, or else its month's mean. */
    double filled(int row) {
        return Double.isNaN(values[row]) ? mean.monthOrYear(months[row]) : values[row];
    }

    long missing() {
        return Arrays.stream(values).filter(Double::isNaN).count();
    }

    /** How many of the rows that another channel has lack a value here. */
    long missingBeside(Channel other) {
        return IntStream.range(0, values.length)
                .filter(row -> Double.isNaN(values[row]) && !Double.isNaN(other.values[row]))
                .count();
    }

    /** "8,760 rows of 1 h". */
    String extent() {
        return Numbers.count(values.length - missing(), "row") + " of "
                + timeline.step().describe();
    }

    /** Says how far the rows fall short of a whole year. */
    void reportCoverage(String subject, Place place, Findings findings) {
        List<String> thin = mean.thinMonths().stream().map(Months::shortName).toList();
        if (!thin.isEmpty()) {
            findings.add(
                    Problem.warning(
                            WeatherCodes.PART_OF_A_YEAR,
                            place,
                            "The " + subject + " has less than a week of records in "
                                    + (thin.size() == MonthlyMean.MONTHS ? "every month" : Names.and(thin))
                                    + ", so yearly figures take the season that was measured for the whole year. Give a full year if you have one."));
        }
        if (missing() > 0) {
            findings.add(Problem.info(
                    DensityCodes.ROWS_LEFT_OUT,
                    place,
                    "The " + subject + " is missing in " + Numbers.count(missing(), "row") + " of "
                            + Numbers.grouped(values.length) + "; each month's mean comes from its other rows."));
        }
    }
}
