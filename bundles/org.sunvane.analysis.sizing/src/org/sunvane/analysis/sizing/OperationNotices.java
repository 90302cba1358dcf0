package org.sunvane.analysis.sizing;

import java.util.DoubleSummaryStatistics;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Settings;
import org.sunvane.plant.BatteryStrategy;
import org.sunvane.plant.dispatch.Trajectory;
import org.sunvane.plant.grid.GridSupply;

/** The notices about a winner that is run in a way that its user may not mean. */
final class OperationNotices {
    /** Makers of diesel generators advise against long running below this share of the rating. */
    private static final double LOW_LOAD = 0.3;

    /** So large a share of the running hours at low load is worth a notice. */
    private static final double MAX_LOW_LOAD_SHARE = 0.2;

    private final SizingResult result;
    private final WinnerOperation operation;
    private final Settings plant;
    private final Consumer<Problem> notices;

    OperationNotices(SizingResult result, WinnerOperation operation, Consumer<Problem> notices) {
        this.result = result;
        this.operation = operation;
        this.notices = notices;
        plant = result.plant();
    }

    void report() {
        checkGenerator();
        GridKeys.in(plant).ifPresent(this::checkGrid);
    }

    private void checkGenerator() {
        Settings generator = ComponentKeys.GENERATOR.in(plant);
        Trajectory run = operation.trajectory();
        long running = IntStream.range(0, run.steps()).filter(run::isRunning).count();
        long low = IntStream.range(0, run.steps())
                .filter(t -> run.isRunning(t)
                        && run.generator(t) < LOW_LOAD * run.design().generator())
                .count();
        if (low > MAX_LOW_LOAD_SHARE * running && !generator.has(GeneratorKeys.MINIMUM_LOAD)) {
            boolean couldCharge = ComponentKeys.BATTERY.isIn(plant) && !generator.has(GeneratorKeys.STRATEGY);
            notices.accept(Problem.info(
                    SizingCodes.DOUBTFUL_OPERATION,
                    generator.place(),
                    "The generator runs below " + Numbers.percent(LOW_LOAD) + " of its rating in "
                            + Numbers.percent((double) low / running) + " of its hours"
                            + (couldCharge ? ", and never charges the battery" : "") + ". Set its minimum_load"
                            + (couldCharge ? ", and search strategy = load_following, cycle_charging." : ".")));
        }
    }

    private void checkGrid(Settings grid) {
        double exported = operation.year().grid().exported();
        if (exported > 0
                && !grid.has(GridKeys.EXPORT_PRICE)
                && !result.inputs().conditions().grid().orElseThrow().isNetMetered()) {
            notices.accept(
                    Problem.info(
                            SizingCodes.DEFAULT_PRICE,
                            grid.place(),
                            "The " + Words.amount(exported, "kWh")
                                    + " exported each year earn nothing. Set export_price, or export_limit = 0 kW if exports are not allowed."));
        }
        Settings battery = ComponentKeys.BATTERY.in(plant);
        if (battery.get(BatteryKeys.STRATEGY).contains(BatteryStrategy.ARBITRAGE)) {
            GridSupply supply = result.inputs().conditions().grid().orElseThrow();
            DoubleSummaryStatistics prices = IntStream.range(0, supply.steps())
                    .mapToDouble(supply::importPrice)
                    .summaryStatistics();
            String range = "The import price runs from " + Numbers.show(prices.getMin()) + " to "
                    + Numbers.show(prices.getMax(), "per kWh") + ", so arbitrage never ";
            if (prices.getMin() > battery.get(BatteryKeys.CHARGE_BELOW)) {
                notices.accept(Problem.warning(
                        SizingCodes.DOUBTFUL_OPERATION,
                        battery.place(BatteryKeys.CHARGE_BELOW),
                        range + "charges from the grid. Raise charge_below."));
            }
            if (prices.getMax() < battery.get(BatteryKeys.DISCHARGE_ABOVE)) {
                notices.accept(Problem.warning(
                        SizingCodes.DOUBTFUL_OPERATION,
                        battery.place(BatteryKeys.DISCHARGE_ABOVE),
                        range + "discharges for the price. Lower discharge_above."));
            }
        }
    }
}
