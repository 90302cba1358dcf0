package org.sunvane.data.series;

import java.time.LocalDate;
import java.util.Arrays;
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

/** Completes a load: one day's profile becomes a year, and a yearly energy scales it. */
public final class Loads {
    private static final int DAYS = 365;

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
        return series.with(
                Variable.LOAD,
                Arrays.stream(series.values(Variable.LOAD))
                        .map(value -> factor * value)
                        .toArray());
    }

    /** Readings are one more than the steps between them, which leaves a step without a load at one end. */
    static TimeSeries trimmed(TimeSeries series) {
        if (!series.variables().equals(Set.of(Variable.LOAD))) {
            return series;
        }
        double[] load = series.values(Variable.LOAD);
        int from = Double.isNaN(load[0]) ? 1 : 0;
        int to = load.length - (Double.isNaN(load[load.length - 1]) ? 1 : 0);
        Timeline all = series.timeline();
        return new TimeSeries(
                new Timeline(all.start(from), all.step(), to - from, all.offset(), all.typical(), all.sunShift()),
                Map.of(Variable.LOAD, Arrays.copyOfRange(load, from, to)),
                series.site(),
                series.windHeight(),
                series.origins().moved(row -> row + from));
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
