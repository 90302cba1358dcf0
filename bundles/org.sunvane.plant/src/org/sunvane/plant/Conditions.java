package org.sunvane.plant;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sunvane.core.problem.Require;
import org.sunvane.plant.grid.GridSupply;

/** What a plant faces in each of a row of equal steps. The arrays are shared, not copied, and must not change. */
public final class Conditions {
    private final double stepHours;
    private final double[] load;
    private final double[] pv;
    private final double[] wind;
    private final List<Run> optional;
    private final double loadEnergy;
    private final double pvYield;
    private final double windYield;
    private final Optional<GridSupply> grid;
    private final int[] yearEnds;

    /**
     * @param load mean power, with the optional loads at their planned times [kW]
     * @param pv mean output per rated power [kW/kW]
     * @param wind mean output per rated power, negative while a turbine draws standby power [kW/kW]
     * @param optional the parts of the load that may move
     */
    public Conditions(double stepHours, double[] load, double[] pv, double[] wind, List<Run> optional) {
        Require.that(
                load.length > 0 && pv.length == load.length && wind.length == load.length,
                "Load, PV and wind need the same steps, and at least one");
        Require.that(
                optional.stream().allMatch(run -> run.start() >= 0 && run.end() <= load.length),
                "An optional load lies outside the steps");
        this.stepHours = Require.positive("step", stepHours, "h");
        this.load = load;
        this.pv = pv;
        this.wind = wind;
        this.optional = List.copyOf(optional);
        loadEnergy = energy(load, stepHours);
        pvYield = Require.finite("PV yield", sum(pv) * stepHours, "kWh/kW");
        windYield = Require.finite("wind yield", sum(wind) * stepHours, "kWh/kW");
        grid = Optional.empty();
        yearEnds = new int[] {load.length};
    }

    private Conditions(
            Conditions planned,
            double[] load,
            double loadEnergy,
            List<Run> optional,
            Optional<GridSupply> grid,
            int[] yearEnds) {
        this.load = load;
        this.loadEnergy = loadEnergy;
        this.optional = optional;
        this.grid = grid;
        this.yearEnds = yearEnds;
        stepHours = planned.stepHours;
        pv = planned.pv;
        wind = planned.wind;
        pvYield = planned.pvYield;
        windYield = planned.windYield;
    }

    public double stepHours() {
        return stepHours;
    }

    public int steps() {
        return load.length;
    }

    public double hours() {
        return load.length * stepHours;
    }

    public double[] load() {
        return load;
    }

    public double[] pv() {
        return pv;
    }

    public double[] wind() {
        return wind;
    }

    public List<Run> optional() {
        return optional;
    }

    /** Empty off the grid. */
    public Optional<GridSupply> grid() {
        return grid;
    }

    public Conditions withGrid(GridSupply supply) {
        Require.that(supply.steps() == steps(), "The grid needs the same steps as the load");
        return new Conditions(this, load, loadEnergy, optional, Optional.of(supply), yearEnds);
    }

    /** @param ends the step after the last of each year, in order */
    public Conditions withYears(int[] ends) {
        Require.that(ends.length > 0 && ends[ends.length - 1] == steps(), "The last year must end with the steps");
        return new Conditions(this, load, loadEnergy, optional, grid, ends.clone());
    }

    /** How many years {@link #withYears} has marked; 1 if it has marked none. */
    public int yearCount() {
        return yearEnds.length;
    }

    /** The steps of one of the years, counted from 0. */
    public Conditions year(int index) {
        return slice(index == 0 ? 0 : yearEnds[index - 1], yearEnds[index]);
    }

    /** Over all steps [kWh]. */
    public double loadEnergy() {
        return loadEnergy;
    }

    /** Over all steps [kWh/kW]. */
    public double pvYield() {
        return pvYield;
    }

    /** Over all steps [kWh/kW]. */
    public double windYield() {
        return windYield;
    }

    /** [kW] */
    public double peakLoad() {
        return Arrays.stream(load).max().orElseThrow();
    }

    /** The steps from one up to, but without, another. An optional load that an end cuts stays where it is. */
    public Conditions slice(int from, int to) {
        Require.that(from >= 0 && from < to && to <= steps(), "The slice lies outside the steps");
        if (to - from == steps()) {
            return this;
        }
        List<Run> inside = optional.stream()
                .filter(run -> run.start() >= from && run.end() <= to)
                .map(run -> new Run(run.name(), run.start() - from, run.power()))
                .toList();
        Conditions part = new Conditions(
                stepHours,
                Arrays.copyOfRange(load, from, to),
                Arrays.copyOfRange(pv, from, to),
                Arrays.copyOfRange(wind, from, to),
                inside);
        return grid.map(supply -> part.withGrid(supply.slice(from, to))).orElse(part);
    }

    /** With the load and the output of each source multiplied by a factor. */
    public Conditions scaled(double loadFactor, double pvFactor, double windFactor) {
        List<Run> runs = optional.stream()
                .map(run -> new Run(run.name(), run.start(), times(run.power(), loadFactor)))
                .toList();
        Conditions scaled =
                new Conditions(stepHours, times(load, loadFactor), times(pv, pvFactor), times(wind, windFactor), runs);
        return new Conditions(scaled, scaled.load, scaled.loadEnergy, runs, grid, yearEnds);
    }

    /** With the same energy drawn at other times, and nothing left to move. */
    public Conditions rescheduled(double[] movedLoad) {
        Require.that(movedLoad.length == load.length, "The moved load needs the same steps");
        return new Conditions(this, movedLoad, loadEnergy, List.of(), grid, yearEnds);
    }

    /** With another load [kW], of which nothing may move. */
    public Conditions withLoad(double[] other) {
        Require.that(other.length == load.length, "The other load needs the same steps");
        return new Conditions(this, other, energy(other, stepHours), List.of(), grid, yearEnds);
    }

    private static double energy(double[] load, double stepHours) {
        return Require.notNegative("load", sum(load) * stepHours, "kWh");
    }

    private static double[] times(double[] values, double factor) {
        return factor == 1
                ? values
                : Arrays.stream(values).map(value -> value * factor).toArray();
    }

    private static double sum(double[] values) {
        return Arrays.stream(values).sum();
    }
}
