package org.sunvane.data;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.sunvane.core.geo.Site;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Require;
import org.sunvane.core.unit.Unit;

/**
 * Records in time order, one row for every step from the first to the last. A missing value, or a row that the file
 * lacks, is NaN. Monthly rows hold means of daily values. Arrays are shared, not copied, and must not change.
 */
public final class TimeSeries {
    /** Finds where a value was read. */
    @FunctionalInterface
    public interface Origins {
        Place place(Variable variable, int row);

        /** For a message: {@code column "Tmax"}. */
        default String column(Variable variable, int row) {
            return variable.key();
        }

        /** For a series made from this one, given the row here that each of its rows comes from. */
        default Origins moved(IntUnaryOperator rows) {
            Origins own = this;
            return new Origins() {
                @Override
                public Place place(Variable variable, int row) {
                    return own.place(variable, rows.applyAsInt(row));
                }

                @Override
                public String column(Variable variable, int row) {
                    return own.column(variable, rows.applyAsInt(row));
                }
            };
        }
    }

    /**
     * One instrument on a mast.
     *
     * @param height above the ground [m]
     * @param series on the same timeline, with that instrument's variable alone
     */
    public record Level(double height, TimeSeries series) {}

    private final Timeline timeline;
    private final Map<Variable, double[]> columns = new EnumMap<>(Variable.class);
    private final Optional<Site> site;
    private final OptionalDouble windHeight;
    private final Origins origins;
    private final List<Level> levels;

    public TimeSeries(
            Timeline timeline,
            Map<Variable, double[]> columns,
            Optional<Site> site,
            OptionalDouble windHeight,
            Origins origins) {
        this(timeline, columns, site, windHeight, origins, List.of());
    }

    private TimeSeries(
            Timeline timeline,
            Map<Variable, double[]> columns,
            Optional<Site> site,
            OptionalDouble windHeight,
            Origins origins,
            List<Level> levels) {
        levels.forEach(level -> Require.that(level.series().size() == timeline.size(), "A level needs the same rows"));
        this.levels = levels.stream()
                .sorted(Comparator.comparingDouble(Level::height))
                .toList();
        columns.forEach((variable, values) ->
                Require.that(values.length == timeline.size(), variable + " needs one value for each row"));
        this.timeline = timeline;
        this.columns.putAll(columns);
        this.site = site;
        this.windHeight = windHeight;
        this.origins = origins;
    }

    /** A series that comes from no file. */
    public static TimeSeries of(Timeline timeline, Map<Variable, double[]> columns) {
        return new TimeSeries(
                timeline, columns, Optional.empty(), OptionalDouble.empty(), (variable, row) -> Place.NOWHERE);
    }

    public Timeline timeline() {
        return timeline;
    }

    public Step step() {
        return timeline.step();
    }

    public int size() {
        return timeline.size();
    }

    /** Those with at least one value. */
    public Set<Variable> variables() {
        return Collections.unmodifiableSet(columns.keySet());
    }

    public boolean has(Variable variable) {
        return columns.containsKey(variable);
    }

    /** In {@link Variable#unit}. */
    public double[] values(Variable variable) {
        Require.that(has(variable), "The series has no " + variable);
        return columns.get(variable);
    }

    /** A copy in another unit, such as {@code MJ/m2/d} for radiation. */
    public double[] values(Variable variable, String unit) {
        double[] copy = values(variable).clone();
        Unit.of(variable.unit()).convertAll(copy, Unit.of(unit));
        return copy;
    }

    public Optional<double[]> find(Variable variable) {
        return Optional.ofNullable(columns.get(variable));
    }

    /** Where the records were taken, if the file says. */
    public Optional<Site> site() {
        return site;
    }

    /** Of the anemometer above the ground [m], if the file or the study says. */
    public OptionalDouble windHeight() {
        return windHeight;
    }

    /** The same series with other values for one variable, which it need not have yet. */
    public TimeSeries with(Variable variable, double[] values) {
        Map<Variable, double[]> changed = new EnumMap<>(columns);
        changed.put(variable, values);
        return new TimeSeries(timeline, changed, site, windHeight, origins, levels);
    }

    /** The same series with these {@link #levels}. */
    public TimeSeries withLevels(List<Level> instruments) {
        return new TimeSeries(timeline, columns, site, windHeight, origins, instruments);
    }

    /** Every column whose height the file states, the lowest first. Those of {@link #values} are among them, if theirs is. */
    public List<Level> levels() {
        return levels;
    }

    /** Those of one variable. */
    public List<Level> levels(Variable variable) {
        return levels.stream().filter(level -> level.series().has(variable)).toList();
    }

    /** The level of a variable that is nearest to a height [m]; the lower of two. */
    public Optional<Level> nearest(Variable variable, double height) {
        return levels(variable).stream().min(Comparator.comparingDouble(level -> Math.abs(level.height() - height)));
    }

    public Origins origins() {
        return origins;
    }

    /** The line that a value came from, or its file where the row is absent. */
    public Place place(Variable variable, int row) {
        return origins.place(variable, row);
    }
}
