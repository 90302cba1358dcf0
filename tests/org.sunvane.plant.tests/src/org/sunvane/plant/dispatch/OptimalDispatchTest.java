package org.sunvane.plant.dispatch;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDateTime;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sunvane.core.run.Progress;
import org.sunvane.plant.Conditions;
import org.sunvane.plant.Configuration;
import org.sunvane.plant.Control;
import org.sunvane.plant.RandomPlants;
import org.sunvane.plant.Samples;
import org.sunvane.plant.grid.BillingPeriod;
import org.sunvane.plant.grid.Connection;
import org.sunvane.plant.grid.GridSupply;
import org.sunvane.plant.grid.NetMetering;
import org.sunvane.plant.time.Frame;

class OptimalDispatchTest {
    private static final Equipment OUESSANT = new Equipment(
            new Battery(0.95, 0.95, 0.2, 0.5, 0.5, 0.5),
            BatteryThresholds.NONE,
            Optional.of(new Converter(0.95, 0.95, 1)),
            Optional.empty(),
            new Generator(0.3, 0.8, Generator.Reserve.NONE));

    /** By hand: one hour at 4 kW carries four, where the rule runs all the time. */
    @Test
    void runsAGeneratorAtFullLoadOnce() {
        Conditions hours = new Conditions(1, new double[] {1, 1, 1, 1}, new double[4], new double[4], List.of());
        Trajectory rule =
                Trajectory.of(hours, Equipment.of(new Battery(1, 1, 0, 0, 1, 1)), Configuration.of(0, 0, 8, 4));
        Flows best = OptimalDispatch.of(rule, new OptimalDispatch.RunningCosts(0.25, 1, 0.5, 0), Progress.NONE);
        assertEquals(4, rule.flows().generatorHours());
        assertArrayEquals(
                new double[] {1, 1, 4, 0},
                new double[] {best.generatorHours(), best.starts(), best.generated(), best.unmet()},
                1e-9);
    }

    @Test
    void itsScheduleBalances() {
        SplittableRandom random = new SplittableRandom(5);
        for (Configuration design : RandomPlants.designs(random, 16).stream()
                .filter(one -> one.battery() > 0)
                .toList()) {
            Conditions alone = Samples.conditions(random.nextLong(), 5, 60);
            Trajectory rule = Trajectory.of(
                    random.nextBoolean() ? alone : RandomPlants.onGrid(alone, random),
                    RandomPlants.equipment(random),
                    design);
            Flows best = OptimalDispatch.of(rule, new OptimalDispatch.RunningCosts(0.3, 0.1, 0.2, 2), Progress.NONE);
            assertEquals(
                    best.load()
                            + best.charged()
                            + best.grid().exported()
                            + best.curtailed()
                            + best.conversion().loss(),
                    best.pv()
                            + best.wind()
                            + best.discharged()
                            + best.generated()
                            + best.grid().imported()
                            + best.unmet(),
                    1e-4);
            Battery battery = rule.equipment().battery();
            double charge = battery.initialCharge()
                    + (best.charged() * battery.chargeEfficiency() - best.discharged() / battery.dischargeEfficiency())
                            / design.battery();
            assertTrue(charge > battery.minimumCharge() - 1e-6 && charge < 1 + 1e-6, design::toString);
        }
    }

    /** Independently computed, by dynamic programming on 801 levels with no interpolation. */
    @Test
    void reachesTheBestScheduleOfARealGenerator() {
        OptimalDispatch.RunningCosts costs = new OptimalDispatch.RunningCosts(0.24, 0.1 * 1800, 0, 0);
        Flows best = OptimalDispatch.of(
                Trajectory.of(ouessant(), OUESSANT, new Configuration(3000, 900, 5000, 1800, 1500, Control.DEFAULT)),
                costs,
                Progress.NONE);
        assertEquals(709_584.7, costs.of(best), 0.001 * 709_584.7);
        assertEquals(0, best.unmet());
    }

    /** The bounds are independently computed, by linear programming, and no schedule can beat them. */
    @ParameterizedTest
    @CsvSource({"0.10, 0.40, 0, 345571.895677", "0.20, 0.20, 15, 560745.286323", "0.10, 0.40, 15, 502474.775727"})
    void comesWithinHalfAPerCentOfTheLinearBound(double night, double evening, double demand, double bound) {
        Conditions alone = ouessant();
        Frame frame = new Frame(LocalDateTime.of(2016, 1, 1, 0, 0), 3600, 8760, Optional.empty(), false);
        double[] prices = IntStream.range(0, 8760)
                .mapToObj(frame::time)
                .mapToDouble(time -> time.getHour() < 7 || time.getHour() == 23
                        ? night
                        : time.getHour() >= 17 && time.getDayOfWeek().getValue() <= 5 ? evening : 0.2)
                .toArray();
        GridSupply grid = new GridSupply(
                new Connection(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, NetMetering.NONE),
                prices,
                DoubleStream.generate(() -> 0.05).limit(8760).toArray(),
                new BitSet(),
                BillingPeriod.of(frame));
        OptimalDispatch.RunningCosts costs = new OptimalDispatch.RunningCosts(0, 0, 0, demand);
        double best = costs.of(OptimalDispatch.of(
                Trajectory.of(
                        alone.withGrid(grid), OUESSANT, new Configuration(2000, 900, 3000, 0, 1200, Control.DEFAULT)),
                costs,
                Progress.NONE));

        assertTrue(best >= bound * (1 - 1e-9) && best < 1.005 * bound, () -> best + " against " + bound);
    }

    private static Conditions ouessant() {
        double[][] year = RandomPlants.columns("data/load/ouessant-yields.csv", 1);
        return new Conditions(1, year[0], year[1], year[2], List.of());
    }
}
