package org.sunvane.analysis.sizing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.result.Table;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;
import org.sunvane.plant.Component;
import org.sunvane.plant.Configuration;
import org.sunvane.plant.Control;
import org.sunvane.plant.PeakTarget;
import org.sunvane.plant.sizing.Assessment;
import org.sunvane.plant.sizing.StartingSizes;

/** The settings with which a sizing computes one of its designs alone, by the keys that the study searched. */
final class DesignSettings {
    private final SizingResult result;
    private final Settings plant;

    DesignSettings(SizingResult result) {
        this.result = result;
        plant = result.plant();
    }

    /** Starts a table whose rows carry their settings. */
    Table.Builder<Assessment> table(String id, String title, List<Assessment> rows) {
        Table.Builder<Assessment> table = Table.of(id, title, rows);
        if (SizingKeys.isSolarShareSearch(plant)) {
            addSolarShares(table);
        }
        Sizes.searched(plant).forEach(component -> addSize(table, component));
        Settings battery = ComponentKeys.BATTERY.in(plant);
        if (ComponentKeys.GENERATOR.in(plant).get(GeneratorKeys.STRATEGY).size() > 1) {
            table.setting("generator.strategy", one -> Types.word(control(one).generator()));
        }
        if (battery.get(BatteryKeys.STRATEGY).size() > 1) {
            table.setting("battery.strategy", one -> Types.word(control(one).battery()));
        }
        if (battery.find(BatteryKeys.PEAK_TARGET).orElse(List.of()).size() > 1) {
            table.setting("battery.peak_target", one -> {
                PeakTarget target = control(one).target();
                return target.share() > 0 ? text(100 * target.share(), "%") : text(target.power(), "kW");
            });
        }
        return table;
    }

    /** Doing nothing has no control of its own. */
    private Control control(Assessment one) {
        List<Control> searched = result.search().space().controls();
        return searched.contains(one.design().control()) ? one.design().control() : searched.get(0);
    }

    /** Doing nothing is no design of the solar-share search: no reserve gives it, so its row changes nothing. */
    private void addSolarShares(Table.Builder<Assessment> table) {
        Map<Configuration, Search.RoundPoint> found = result.search().found();
        double first = 1 + plant.get(SizingKeys.RESERVE);
        BiConsumer<String, Function<Search.RoundPoint, String>> add = (path, value) -> table.setting(
                path,
                one -> Optional.ofNullable(found.get(one.design())).map(value).orElse(""));
        add.accept("solar_share", one -> text(100 * one.point().share(), "%"));
        add.accept("autonomy", one -> text(one.point().autonomy(), "days"));
        add.accept("reserve", one -> text(100 * (first * one.round().scale() - 1), "%"));
        add.accept("rounds", any -> "1");
    }

    private void addSize(Table.Builder<Assessment> table, Component component) {
        ComponentKeys keys = ComponentKeys.of(component);
        if (component == Component.BATTERY && plant.has(SizingKeys.AUTONOMY)) {
            double day = StartingSizes.of(
                            result.problem().scenarios(),
                            result.problem().equipment().battery())
                    .battery(1);
            table.setting("autonomy", one -> text(one.design().battery() / day, "days"));
        } else if (keys.in(plant).has(ComponentKeys.COUNT)) {
            double rating = result.inputs().turbineKw().orElseThrow();
            table.setting("wind.count", one -> text(one.design().wind() / rating, ""));
        } else if (keys.isIn(plant)) {
            table.setting(
                    keys.schema().name() + ".size", one -> text(one.design().size(component), component.unit()));
        }
    }

    /** Twelve digits hide the rounding of a quotient, and change no result that is shown. */
    private static String text(double value, String unit) {
        return Numbers.withUnit(Numbers.plain(value, 12), unit);
    }
}
