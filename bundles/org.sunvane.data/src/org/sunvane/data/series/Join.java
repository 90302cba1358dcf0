package org.sunvane.data.series;

import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.sunvane.core.geo.Site;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.data.DataCodes;
import org.sunvane.data.Limits;
import org.sunvane.data.TimeSeries;
import org.sunvane.data.Timeline;
import org.sunvane.data.Variable;
import org.sunvane.data.text.SizeChecks;
import org.sunvane.data.text.Tally;
import org.sunvane.data.time.Stamps;

/** Joins the series of several files by date, whether they follow one another or hold different variables. */
public final class Join {
    /** Sites further apart than this are different places [deg]. */
    private static final double SAME_PLACE = 0.1;

    /** Where a file's rows went, and which of its values were taken. */
    private record Part(int first, TimeSeries.Origins origins, int size, Map<Variable, BitSet> taken) {}

    /** @param boom counts the sensors of one variable at one height, in the order of their columns */
    private record Sensor(Variable variable, double height, int boom) {}

    /** One sensor's values from all files. */
    private record Column(Map<Variable, double[]> values, List<Part> parts) {}

    private record Joined(List<Part> parts, Path file) implements TimeSeries.Origins {
        @Override
        public Place place(Variable variable, int row) {
            return owner(variable, row)
                    .map(part -> part.origins.place(variable, row - part.first))
                    .orElse(Place.of(file));
        }

        @Override
        public String column(Variable variable, int row) {
            return owner(variable, row)
                    .map(part -> part.origins.column(variable, row - part.first))
                    .orElse(variable.key());
        }

        private Optional<Part> owner(Variable variable, int row) {
            List<Part> covering = parts.stream()
                    .filter(part ->
                            part.taken.containsKey(variable) && row >= part.first && row < part.first + part.size)
                    .toList();
            return covering.stream()
                    .filter(part -> part.taken.get(variable).get(row - part.first))
                    .findFirst()
                    .or(() -> covering.stream().findFirst());
        }
    }

    private final List<TimeSeries> all;
    private final List<Path> files;
    private final Consumer<Problem> notices;
    private final Optional<ZoneOffset> offset;

    private Join(List<TimeSeries> all, List<Path> files, Consumer<Problem> notices) {
        this.all = all;
        this.files = files;
        this.notices = notices;
        this.offset = all.stream()
                .flatMap(series -> series.timeline().offset().stream())
                .findFirst();
    }

    public static TimeSeries of(List<TimeSeries> all, List<Path> files, Consumer<Problem> notices) {
        return all.size() == 1 ? all.get(0) : new Join(all, files, notices).join();
    }

    private TimeSeries join() {
        long[] firsts =
                IntStream.range(0, all.size()).mapToLong(this::stepsFromFirst).toArray();
        long from = LongStream.of(firsts).min().orElseThrow();
        long size = IntStream.range(0, all.size())
                        .mapToLong(i -> firsts[i] + all.get(i).size())
                        .max()
                        .orElseThrow()
                - from;
        if (size > Limits.ROWS) {
            throw Problem.error(
                            DataCodes.TOO_LARGE,
                            Place.of(files.get(0)),
                            "Together the files span " + Numbers.grouped(size) + " steps; the limit is "
                                    + Numbers.grouped(Limits.ROWS) + ". Use fewer of them, or a longer step.")
                    .stop();
        }
        SizeChecks.checkValues(
                size
                        * all.stream()
                                .flatMap(series -> series.variables().stream())
                                .distinct()
                                .count(),
                Place.of(files.get(0)));
        Timeline lead = all.get(0).timeline();
        int sunShift = all.stream()
                .filter(series -> series.has(Variable.GHI))
                .mapToInt(series -> series.timeline().sunShift())
                .findFirst()
                .orElse(0);
        Timeline timeline = new Timeline(
                Stamps.time(lead.startSecond((int) from) + shift(lead)),
                lead.step(),
                (int) size,
                offset,
                lead.typical(),
                sunShift);
        Map<Variable, double[]> columns = new EnumMap<>(Variable.class);
        List<Part> parts = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            parts.add(copy(all.get(i), (int) (firsts[i] - from), columns, timeline));
        }
        Optional<Site> site = site();
        return new TimeSeries(timeline, columns, site, windHeight(), new Joined(parts, files.get(0)))
                .withLevels(levels(index -> (int) (firsts[index] - from), timeline, site));
    }

    /** @param firstRow of each file, on the joined timeline */
    private List<TimeSeries.Level> levels(IntUnaryOperator firstRow, Timeline timeline, Optional<Site> site) {
        Map<Sensor, Column> joined = new LinkedHashMap<>();
        for (int i = 0; i < all.size(); i++) {
            Map<Sensor, Integer> seen = new HashMap<>();
            for (TimeSeries.Level level : all.get(i).levels()) {
                Variable variable = level.series().variables().iterator().next();
                int boom = seen.merge(new Sensor(variable, level.height(), 0), 1, Integer::sum);
                Column column = joined.computeIfAbsent(
                        new Sensor(variable, level.height(), boom),
                        any -> new Column(new EnumMap<>(Variable.class), new ArrayList<>()));
                SizeChecks.checkValues((long) timeline.size() * joined.size(), Place.of(files.get(0)));
                column.parts().add(copy(level.series(), firstRow.applyAsInt(i), column.values(), timeline));
            }
        }
        return joined.entrySet().stream()
                .map(entry -> new TimeSeries.Level(
                        entry.getKey().height(),
                        new TimeSeries(
                                timeline,
                                entry.getValue().values(),
                                site,
                                OptionalDouble.of(entry.getKey().height()),
                                new Joined(entry.getValue().parts(), files.get(0)))))
                .toList();
    }

    private Part copy(TimeSeries series, int first, Map<Variable, double[]> columns, Timeline timeline) {
        Map<Variable, BitSet> taken = new EnumMap<>(Variable.class);
        for (Variable variable : series.variables()) {
            double[] target = columns.computeIfAbsent(
                    variable,
                    key -> DoubleStream.generate(() -> Double.NaN)
                            .limit(timeline.size())
                            .toArray());
            double[] values = series.values(variable);
            BitSet mine = new BitSet();
            Tally conflicts = new Tally();
            for (int row = 0; row < values.length; row++) {
                if (Double.isNaN(target[first + row]) && !Double.isNaN(values[row])) {
                    target[first + row] = values[row];
                    mine.set(row);
                } else if (Math.abs(target[first + row] - values[row]) > 1e-9 * Math.abs(values[row])) {
                    conflicts.add(row);
                }
            }
            taken.put(variable, mine);
            if (!conflicts.isEmpty()) {
                notices.accept(Problem.warning(
                        DataCodes.DUPLICATE_ROWS,
                        series.place(variable, conflicts.first()),
                        "An earlier file has another "
                                + variable.meaning() + " for " + timeline.label(first + conflicts.first())
                                + ", and its value is used." + conflicts.more("row")
                                + " List the file to prefer first."));
            }
        }
        return new Part(first, series.origins(), series.size(), taken);
    }

    private long stepsFromFirst(int index) {
        Timeline lead = all.get(0).timeline();
        Timeline own = all.get(index).timeline();
        String other = String.valueOf(files.get(0).getFileName());
        if (!own.step().equals(lead.step())) {
            throw refusal(
                    index,
                    "Its rows last " + own.step().describe() + ", and those of " + other + " "
                            + lead.step().describe()
                            + ". Give each its own data block; or, for steps of up to 1 h, state the longer with the key step.");
        }
        if (own.typical() != lead.typical()) {
            throw refusal(index, "Only one of it and " + other + " has real years. Give each its own data block.");
        }
        if (own.step().isMonthly()) {
            return ChronoUnit.MONTHS.between(lead.first(), own.first());
        }
        if (own.step().isSubDaily() && own.offset().isEmpty() && offset.isPresent()) {
            notices.accept(Problem.info(
                    DataCodes.ASSUMED,
                    Place.of(files.get(index)),
                    "The file names no time zone, and is taken to share that of the files it is joined with."));
        }
        long seconds = own.startSecond(0) + shift(own) - lead.startSecond(0) - shift(lead);
        if (seconds % own.step().seconds() != 0) {
            throw refusal(index, "Its rows start between those of " + other + ". Give each its own data block.");
        }
        return seconds / own.step().seconds();
    }

    private int shift(Timeline timeline) {
        return timeline.step().isSubDaily() && timeline.offset().isPresent()
                ? offset.orElseThrow().getTotalSeconds()
                        - timeline.offset().get().getTotalSeconds()
                : 0;
    }

    private Optional<Site> site() {
        Optional<Site> site =
                all.stream().flatMap(series -> series.site().stream()).findFirst();
        for (int i = 0; i < all.size(); i++) {
            Optional<Site> own = all.get(i).site();
            if (own.isPresent()
                    && (Math.abs(own.get().latitude() - site.orElseThrow().latitude()) > SAME_PLACE
                            || Math.abs(own.get().longitude().orElse(Double.NaN)
                                            - site.orElseThrow().longitude().orElse(Double.NaN))
                                    > SAME_PLACE)) {
                notices.accept(Problem.warning(
                        DataCodes.SEVERAL_STATIONS,
                        Place.of(files.get(i)),
                        "This file is from another place than "
                                + site.orElseThrow().name()
                                + ", whose coordinates are used for all. Check that the files belong together."));
            }
        }
        return site;
    }

    private OptionalDouble windHeight() {
        OptionalDouble height = OptionalDouble.empty();
        for (int i = 0; i < all.size(); i++) {
            OptionalDouble own =
                    all.get(i).has(Variable.WIND_SPEED) ? all.get(i).windHeight() : OptionalDouble.empty();
            if (height.isPresent() && own.isPresent() && !own.equals(height)) {
                throw refusal(
                        i,
                        "Its wind is from " + Numbers.show(own.getAsDouble(), "m") + ", and an earlier file's from "
                                + Numbers.show(height.getAsDouble(), "m")
                                + ". Give each its own data block, or state wind = none.");
            }
            height = height.isPresent() ? height : own;
        }
        return height;
    }

    private ProblemException refusal(int index, String why) {
        return Problem.error(
                        DataCodes.CANNOT_JOIN,
                        Place.of(files.get(index)),
                        "This file cannot be joined with the others. " + why)
                .stop();
    }
}
