package org.sunvane.analysis.supply;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunvane.analysis.site.WeatherCodes;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Range;
import org.sunvane.core.settings.Settings;
import org.sunvane.data.TimeSeries;
import org.sunvane.data.Timeline;
import org.sunvane.data.Variable;
import org.sunvane.data.quality.Gap;
import org.sunvane.data.quality.GapFiller;

/** The rows of a series that a plant uses, and their values with every gap filled, told or refused. */
final class GapFilledSeries {
    private static final int MAX_STEP = 3600;

    private static final double MAX_FILLED_WITHOUT_WARNING = 0.01;

    private final TimeSeries series;
    private final Settings plant;
    private final Consumer<Problem> notices;
    private int from;
    private int to;

    /**
     * Takes the years that the study asks for, less any long stretch at either end that lacks a needed variable.
     *
     * @param place the key that names the series
     */
    GapFilledSeries(TimeSeries series, List<Variable> needed, Settings plant, Place place, Consumer<Problem> notices) {
        this.series = series;
        this.plant = plant;
        this.notices = notices;
        if (series.step().isMonthly() || series.step().seconds() > MAX_STEP) {
            throw Problem.error(
                            SupplyCodes.STEP,
                            place,
                            "This data has a step of " + series.step().describe()
                                    + ", but a plant is simulated in steps of an hour or less. Use a finer record, or make hours from weather means: "
                                    + "weather year { data = ... }.")
                    .stop();
        }
        to = series.size();
        plant.find(SupplyKeys.YEAR).ifPresent(this::keepYears);
        needed.forEach(variable -> trim(variable, place));
    }

    Timeline timeline() {
        Timeline all = series.timeline();
        return new Timeline(all.start(from), all.step(), to - from, all.offset(), all.typical(), all.sunShift());
    }

    /** A copy of a variable's rows, with NaN in its gaps; empty if it has no value in them. */
    Optional<double[]> read(Variable variable) {
        return read(series, variable);
    }

    /** The same from one of the series' levels. */
    Optional<double[]> read(TimeSeries level, Variable variable) {
        return level.find(variable)
                .map(any -> RangeCheck.values(level, variable, from, to, notices))
                .filter(values -> !Arrays.stream(values).allMatch(Double::isNaN));
    }

    /** The same without notices, for a variable that no output rests on. */
    Optional<double[]> screened(TimeSeries level, Variable variable) {
        return level.find(variable).map(any -> RangeCheck.values(level, variable, from, to, ignored -> {}));
    }

    /** Like {@link #read}, for a variable that output cannot do without. */
    double[] require(Variable variable) {
        return read(variable)
                .orElseThrow(() -> Problem.error(
                                SupplyCodes.GAP,
                                series.place(variable, from),
                                "The " + variable.meaning() + " has no usable value. Check its column and its unit.")
                        .stop());
    }

    /** Fills in place a variable on which output mainly rests. Too long a gap, or too many, is an error. */
    double[] filled(Variable variable, double[] values) {
        filler().refusal(values).ifPresent(refusal -> {
            String remedy = refusal.tooLong()
                    ? ", and max_gap is " + plant.text(SupplyKeys.MAX_GAP)
                            + ". Raise max_gap to fill it from the days before, "
                            + "choose other years with year = ..., or make the hours from the record's means with a weather analysis."
                    : ". Check the record's step, or choose other years with year = ...";
            throw Problem.error(
                            SupplyCodes.GAP,
                            place(variable, refusal.gap()),
                            "The " + variable.meaning() + " " + refusal.description() + remedy)
                    .stop();
        });
        return patched(variable, values);
    }

    /** Fills in place a variable that only corrects the output. In too long a gap it stands at its mean. */
    double[] patched(Variable variable, double[] values) {
        filler().fill(values).ifPresent(filling -> {
            String message = "The " + variable.meaning() + " " + filling.description();
            Place place = place(variable, filling.longest());
            notices.accept(
                    filling.share() > MAX_FILLED_WITHOUT_WARNING
                            ? Problem.warning(SupplyCodes.FILLED, place, message)
                            : Problem.info(SupplyCodes.FILLED, place, message));
        });
        return values;
    }

    private GapFiller filler() {
        return new GapFiller(timeline(), plant.get(SupplyKeys.MAX_GAP));
    }

    private void keepYears(Range years) {
        Timeline time = series.timeline();
        Place place = plant.place(SupplyKeys.YEAR);
        if (time.typical()) {
            notices.accept(Problem.warning(
                    SupplyCodes.UNUSED, place, "year has no effect on a typical year, which has no dates of its own."));
            return;
        }
        from = row((int) years.low());
        to = row((int) years.high() + 1);
        if (row((int) years.low() + 1) == from || row((int) years.high()) == to) {
            throw Problem.error(
                            WeatherCodes.YEARS,
                            place,
                            "The record runs from " + time.label(0) + " to " + time.label(time.size() - 1)
                                    + ", so it does not hold " + plant.text(SupplyKeys.YEAR)
                                    + ". Choose years within it.")
                    .stop();
        }
    }

    /** The first row that starts in or after a year. */
    private int row(int year) {
        long seconds = LocalDate.of(year, 1, 1).atStartOfDay().toEpochSecond(ZoneOffset.UTC)
                - series.timeline().startSecond(0);
        return (int) Math.max(
                0,
                Math.min(
                        series.size(),
                        Math.ceil((double) seconds / series.step().seconds())));
    }

    private void trim(Variable variable, Place place) {
        List<double[]> instruments = Stream.concat(
                        Stream.of(series), series.levels(variable).stream().map(TimeSeries.Level::series))
                .map(one -> one.values(variable))
                .toList();
        IntPredicate known = instruments.stream()
                .<IntPredicate>map(values -> row -> !Double.isNaN(values[row]))
                .reduce(IntPredicate::or)
                .orElseThrow();
        IntSummaryStatistics rows = IntStream.range(from, to).filter(known).summaryStatistics();
        if (rows.getCount() == 0) {
            throw Problem.error(
                            SupplyCodes.GAP,
                            place,
                            "There is no " + variable.meaning() + " from " + span()
                                    + ". Choose other years or other data.")
                    .stop();
        }
        int first = isTooLong(rows.getMin() - from) ? rows.getMin() : from;
        int end = isTooLong(to - rows.getMax() - 1) ? rows.getMax() + 1 : to;
        if (first > from || end < to) {
            String whole = span();
            from = first;
            to = end;
            notices.accept(Problem.warning(
                    SupplyCodes.SHORTENED,
                    place,
                    "The record runs from " + whole + ", but has " + variable.meaning() + " only from " + span()
                            + ". The rest is left out."));
        }
    }

    private String span() {
        return series.timeline().label(from) + " to " + series.timeline().label(to - 1);
    }

    private boolean isTooLong(int rows) {
        return filler().isTooLong(new Gap(0, rows));
    }

    private Place place(Variable variable, Gap gap) {
        return series.place(variable, from + gap.first());
    }
}
