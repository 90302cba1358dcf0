package org.sunvane.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;
import org.sunvane.core.run.Progress;
import org.sunvane.core.run.Workers;
import org.sunvane.plant.Conditions;
import org.sunvane.plant.Design;
import org.sunvane.plant.Part;
import org.sunvane.plant.dispatch.Battery;
import org.sunvane.plant.dispatch.Simulator;
import org.sunvane.plant.dispatch.Totals;
import org.sunvane.plant.economics.Economics;
import org.sunvane.plant.economics.Fuel;
import org.sunvane.plant.economics.Price;
import org.sunvane.plant.quality.Priorities;
import org.sunvane.plant.quality.Quality;
import org.sunvane.plant.sizing.Aggregate;
import org.sunvane.plant.sizing.Brief;
import org.sunvane.plant.sizing.Evaluator;
import org.sunvane.plant.sizing.Goal;
import org.sunvane.plant.sizing.Grid;
import org.sunvane.plant.sizing.Scenario;
import org.sunvane.plant.sizing.Standings;

/** A grid of designs on the Ouessant year, in plant-years per second. The searches also cost and rank each design. */
public class DesignSearch extends Kernel {
    private static final Grid GRID = new Grid(sizes(31, 200), sizes(17, 225), sizes(11, 2000), sizes(4, 600));
    private static final int DESIGNS = 31 * 17 * 11 * 4;

    /** The plain loop takes every so many of the designs, a step that shares no factor with the grid's sides. */
    private static final int EVERY = 7;

    private static final int SAMPLE = DESIGNS / EVERY;
    private static final Battery BATTERY = new Battery(0.95, 1 / 1.05, 0, 0, 1, 1);

    private Conditions year;
    private List<Design> sample;
    private Evaluator inLanes;
    private Evaluator oneByOne;

    /** Reads the year, and fails unless all the ways give the same results. */
    @Setup
    public void prepare() {
        List<double[]> rows = Inputs.rows(Inputs.ISLAND, 1);
        year = new Conditions(1, column(rows, 0), column(rows, 1), column(rows, 2), List.of());
        sample =
                IntStream.range(0, SAMPLE).mapToObj(i -> GRID.design(i * EVERY)).toList();
        Simulator vector = Simulator.vector().orElseThrow(() -> new IllegalStateException("No vector lanes here"));
        inLanes = new Evaluator(brief(), vector);
        oneByOne = new Evaluator(brief(), Simulator.portable());

        List<Totals> totals = vector.run(year, BATTERY, sample, Progress.NONE);
        if (!totals.equals(Simulator.portable().run(year, BATTERY, sample, Progress.NONE))) {
            throw new IllegalStateException("The vector and the portable simulator differ");
        }
        for (int i = 0; i < SAMPLE; i++) {
            if (!agree(totals.get(i), PlainLoop.run(year, BATTERY, sample.get(i)))) {
                throw new IllegalStateException("The search and the plain loop differ for " + sample.get(i));
            }
        }
    }

    @Benchmark
    @OperationsPerInvocation(SAMPLE)
    public void plainLoop(Blackhole sink) {
        for (Design design : sample) {
            sink.consume(PlainLoop.run(year, BATTERY, design));
        }
    }

    @Benchmark
    @OperationsPerInvocation(DESIGNS)
    public Standings vectorLanes() {
        return search(inLanes, Workers.ONE);
    }

    @Benchmark
    @OperationsPerInvocation(DESIGNS)
    public Standings twoThreads() {
        return search(inLanes, new Workers(2));
    }

    @Benchmark
    @OperationsPerInvocation(DESIGNS)
    public Standings portable() {
        return search(oneByOne, Workers.ONE);
    }

    private static Standings search(Evaluator evaluator, Workers workers) {
        Standings standings = new Standings(Goal.COST, 1000);
        GRID.search(evaluator, standings, workers, Progress.NONE);
        return standings;
    }

    private Brief brief() {
        Map<Part, Price> prices = Map.of(
                Part.PV, new Price(1200, 20, 25),
                Part.WIND, new Price(3500, 100, 25),
                Part.BATTERY, new Price(350, 10, 15),
                Part.GENERATOR, new Price(400, 0.02, 15_000));
        return new Brief(
                List.of(Scenario.whole(year, 1)),
                Aggregate.MEAN,
                BATTERY,
                Optional.empty(),
                new Economics(prices, 3000, new Fuel(0.24, 0, 1), 25, 0.05, 0.6),
                Quality.of(new Priorities(5, 4, 3), 10, Quality.Measure.ENERGY),
                Goal.COST,
                0.005);
    }

    /** The same hours, and the same energies to a ten-billionth of the load's. */
    private static boolean agree(Totals search, PlainLoop.Year plain) {
        double rounding = 1e-10 * search.load();
        return Math.abs(search.charged() - plain.charged()) < rounding
                && Math.abs(search.discharged() - plain.discharged()) < rounding
                && Math.abs(search.generated() - plain.generated()) < rounding
                && Math.abs(search.unmet() - plain.unmet()) < rounding
                && Math.abs(search.spilled() - plain.spilled()) < rounding
                && search.generatorHours() == plain.generatorHours()
                && search.unmetHours() == plain.unmetHours();
    }

    private static double[] sizes(int count, double step) {
        return IntStream.range(0, count).mapToDouble(i -> i * step).toArray();
    }

    private static double[] column(List<double[]> rows, int index) {
        return rows.stream().mapToDouble(row -> row[index]).toArray();
    }
}
