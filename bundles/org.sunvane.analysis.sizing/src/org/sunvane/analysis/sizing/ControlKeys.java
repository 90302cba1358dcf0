package org.sunvane.analysis.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;
import org.sunvane.plant.BatteryStrategy;
import org.sunvane.plant.Control;
import org.sunvane.plant.GeneratorStrategy;
import org.sunvane.plant.PeakTarget;

/** The dispatch strategies that the battery's and the generator's blocks ask for together. */
final class ControlKeys {
    private ControlKeys() {}

    /** Each combination. */
    static List<Control> controls(Settings plant) {
        Settings battery = ComponentKeys.BATTERY.in(plant);
        List<Control> controls = new ArrayList<>();
        for (GeneratorStrategy generator : ComponentKeys.GENERATOR.in(plant).get(GeneratorKeys.STRATEGY)) {
            for (BatteryStrategy strategy : battery.get(BatteryKeys.STRATEGY)) {
                for (PeakTarget target : battery.find(BatteryKeys.PEAK_TARGET).orElse(List.of(PeakTarget.NONE))) {
                    controls.add(new Control(generator, strategy, target));
                }
            }
        }
        return controls;
    }

    static void check(Settings plant, Consumer<Problem> problems) {
        Settings generator = ComponentKeys.GENERATOR.in(plant);
        boolean hasBattery = ComponentKeys.BATTERY.isIn(plant)
                || plant.has(SizingKeys.AUTONOMY)
                || SizingKeys.isSolarShareSearch(plant);
        if (!generator.get(GeneratorKeys.STRATEGY).contains(GeneratorStrategy.CYCLE_CHARGING)) {
            SizingRules.warnUnused(
                    generator, List.of(GeneratorKeys.SET_POINT), "without strategy = cycle_charging", problems);
        } else if (!hasBattery) {
            problems.accept(
                    Problem.error(
                            SizingCodes.STRATEGY,
                            generator.place(GeneratorKeys.STRATEGY),
                            "cycle_charging charges a battery, but the plant has none. Add a battery block, or use load_following."));
        }
        if (ComponentKeys.CONVERTER.isIn(plant) && !hasBattery && !ComponentKeys.PV.isIn(plant)) {
            problems.accept(
                    Problem.warning(
                            SizingCodes.UNUSED,
                            ComponentKeys.CONVERTER.in(plant).place(),
                            "The converter has nothing on its DC side, but is paid for. Add a battery or a pv block, or remove it."));
        }
        checkBattery(ComponentKeys.BATTERY.in(plant), plant.has(GridKeys.SCHEMA), problems);
    }

    private static void checkBattery(Settings battery, boolean onGrid, Consumer<Problem> problems) {
        List<BatteryStrategy> strategies = battery.get(BatteryKeys.STRATEGY);
        Consumer<String> lacks = message ->
                problems.accept(Problem.error(SizingCodes.STRATEGY, battery.place(BatteryKeys.STRATEGY), message));
        Optional<BatteryStrategy> trading = strategies.stream()
                .filter(one -> one != BatteryStrategy.SELF_CONSUMPTION)
                .findFirst();
        if (!onGrid) {
            SizingRules.warnUnused(
                    battery,
                    List.of(BatteryKeys.BACKUP),
                    "off the grid, where minimum_charge alone sets the lowest charge",
                    problems);
        }
        if (!onGrid && trading.isPresent()) {
            lacks.accept(Types.word(trading.get())
                    + " needs the grid, but the plant has none. Add a grid block, or remove this strategy.");
            return;
        }
        if (!strategies.contains(BatteryStrategy.ARBITRAGE)) {
            SizingRules.warnUnused(
                    battery,
                    List.of(BatteryKeys.CHARGE_BELOW, BatteryKeys.DISCHARGE_ABOVE),
                    "without strategy = arbitrage",
                    problems);
        } else if (!battery.has(BatteryKeys.CHARGE_BELOW) || !battery.has(BatteryKeys.DISCHARGE_ABOVE)) {
            lacks.accept(
                    "arbitrage needs the prices at which it trades. Give both, as in charge_below = 0.10 per kWh and discharge_above = 0.30 per kWh.");
        }
        if (strategies.contains(BatteryStrategy.PEAK_SHAVING) && !battery.has(BatteryKeys.PEAK_TARGET)) {
            lacks.accept(
                    "peak_shaving needs the import to shave to. Give a power, or a share of each month's highest load, as in peak_target = 70 %.");
        } else if (trading.isEmpty()) {
            SizingRules.warnUnused(
                    battery,
                    List.of(BatteryKeys.PEAK_TARGET),
                    "without strategy = peak_shaving or arbitrage",
                    problems);
        }
    }
}
