package org.sunvane.analysis.sizing;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Block;
import org.sunvane.core.settings.Clauses;
import org.sunvane.core.settings.Codes;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Located;
import org.sunvane.core.settings.NumberType;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;
import org.sunvane.core.settings.ValueType;
import org.sunvane.core.unit.Unit;
import org.sunvane.plant.load.Use;
import org.sunvane.plant.time.Season;

/** The {@code load} key, the {@code load} block that may stand in its place, and the {@code management} block. */
final class LoadKeys {
    /** One part of a load. */
    sealed interface Source {
        record Measured(Block data, Place place) implements Source {}

        /**
         * @param power [kW]
         * @param monthly whether it comes from an energy for each of its months, and so depends on their lengths
         */
        record Timed(double power, Recurrence when, boolean monthly) implements Source {
            Use use() {
                return new Use(power, when.from(), when.hours(), when.days(), Set.of(Season.values()));
            }

            /** The factor on its power for each day. */
            ToDoubleFunction<LocalDate> factor(Season.Hemisphere hemisphere) {
                Set<Month> months = when.window(hemisphere).months();
                return day -> !months.contains(day.getMonth()) ? 0 : monthly ? DAYS_PER_MONTH / day.lengthOfMonth() : 1;
            }
        }
    }

    /** A named load with its parts. */
    record Item(String name, boolean optional, List<Source> sources) {}

    private static final NumberType POWER = Types.quantity("kW").between(0, ComponentKeys.MAX_SIZE);
    private static final double DAYS_PER_MONTH = 365 / 12.0;

    private static final ValueType<Source> MEASURED =
            Types.block("data").located().map(data -> new Source.Measured(data.value(), data.place()));

    private static final ValueType<Source> TIMED = POWER.located().with(Recurrence.CLAUSES, LoadKeys::timed);
    private static final ValueType<List<Source>> USES =
            Recurrence.listing(Types.either(MEASURED, TIMED).sum());

    private static final String HOW =
            " Give a power with its hours, as in 60 W from 18 h to 23 h on weekends in autumn, march; an energy,"
                    + " as in 2 kWh/d or 300 kWh/month in january; or a data block. Several add up.";

    static final Key<Source> LOAD = Key.optional(
            "load",
            Types.either(MEASURED, POWER.<Source>map(power -> new Source.Timed(power, Recurrence.ALWAYS, false))),
            "",
            "A data block with a load column, or a constant load such as 20 kWh/d. For a list of appliances, write load { ... }.");

    private static final Key<List<Source>> REQUIRED =
            Key.labelled("required", USES, "A load that keeps its times." + HOW);
    private static final Key<List<Source>> OPTIONAL =
            Key.labelled("optional", USES, "A load that energy management may move." + HOW);

    static final Schema APPLIANCES = Schema.of("load", "The load as a list of appliances.", REQUIRED, OPTIONAL);

    static final Key<Double> WINDOW = Key.defaulted(
            "window",
            Types.quantity("h").between(0, 48),
            "6 h",
            "How far an optional load may move, earlier or later. 0 h turns energy management off.");
    static final Key<Double> SHARE = Key.defaulted(
            "share",
            Types.fraction(),
            "0 %",
            "The share of the other loads that may move as well, for a load that is not split into appliances.");

    static final Schema MANAGEMENT = Schema.of(
            "management",
            "Energy management, which moves optional loads to hours when sun and wind have power to spare. Its defaults hold for any plant with an optional load.",
            WINDOW,
            SHARE);

    private LoadKeys() {}

    static List<Item> items(Settings plant) {
        if (plant.has(LOAD)) {
            return List.of(new Item("load", false, List.of(plant.get(LOAD))));
        }
        Settings block = plant.section(APPLIANCES);
        return Stream.of(REQUIRED, OPTIONAL)
                .flatMap(key ->
                        block.all(key).stream().map(entry -> new Item(entry.label(), key == OPTIONAL, entry.value())))
                .toList();
    }

    /** The load's key or block. */
    static Place place(Settings plant) {
        return plant.has(LOAD) ? plant.place(LOAD) : plant.section(APPLIANCES).place();
    }

    static void check(Settings plant, Consumer<Problem> problems) {
        if (plant.has(LOAD) && plant.has(APPLIANCES)) {
            problems.accept(Problem.error(
                    SizingCodes.CONFLICT,
                    plant.place(LOAD),
                    "The load is given both as a key and as a block. Move this one into the block: required \"base\" = "
                            + plant.text(LOAD)));
        } else if (items(plant).isEmpty()) {
            problems.accept(
                    Problem.error(
                            SizingCodes.NO_LOAD,
                            place(plant),
                            "This plant has no load. Write load = 20 kWh/d, name a data block, or list appliances: load { required \"fridge\" = 60 W }."));
        } else if (plant.has(MANAGEMENT)
                && plant.section(MANAGEMENT).get(SHARE) == 0
                && items(plant).stream().noneMatch(Item::optional)) {
            problems.accept(
                    Problem.warning(
                            SizingCodes.UNUSED,
                            plant.section(MANAGEMENT).place(),
                            "Energy management has nothing to move. Mark a load as optional, or give a share of the load that may move."));
        }
    }

    /** 2 kWh/d from 8 h to 10 h is a day's energy used in those hours, and not a mean power of 83 W. */
    private static Source timed(Located<Double> amount, Clauses clauses) {
        Recurrence when = Recurrence.read(clauses);
        double days = WrittenUnit.of(amount.text())
                .flatMap(Unit::period)
                .map(period -> period.convert(1, Unit.of("d")))
                .orElse(0.0);
        if (days == 0) {
            return new Source.Timed(amount.value(), when, false);
        }
        boolean monthly = Math.abs(days - DAYS_PER_MONTH) < 1e-9 && !when.isAllYear();
        if (days > 1 && (when.days().size() < DayOfWeek.values().length || !when.isAllYear() && !monthly)) {
            throw Problem.error(
                            Codes.WRONG_CLAUSE,
                            Place.NOWHERE,
                            amount.text()
                                    + " does not say how much is used on each of these days. Give one such day's energy, as in 2 kWh/d on weekends.")
                    .stop();
        }
        return new Source.Timed(amount.value() * 24 / when.hours(), when, monthly);
    }
}
