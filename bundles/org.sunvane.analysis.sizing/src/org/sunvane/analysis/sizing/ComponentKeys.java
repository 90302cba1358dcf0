package org.sunvane.analysis.sizing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Codes;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Located;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;
import org.sunvane.plant.Component;
import org.sunvane.plant.economics.Price;
import org.sunvane.plant.sizing.Choices;
import org.sunvane.plant.time.Frame;

/** The keys that each component's block has: its sizes, price, upkeep and life. */
record ComponentKeys(Component component, Key<Choices> size, Key<Double> price, Key<Double> upkeep, Key<Double> life) {
    /** Ten gigawatts, or gigawatt-hours. */
    static final double MAX_SIZE = 1e7;

    static final ComponentKeys PV = of(Component.PV, "The array's rated power", "1200", "20", "25");
    static final ComponentKeys WIND =
            of(Component.WIND, "The rated power of all turbines, in place of count", "3500", "100", "25");
    static final ComponentKeys BATTERY = of(Component.BATTERY, "The nominal capacity", "350", "10", "15");
    static final ComponentKeys CONVERTER =
            of(Component.CONVERTER, "The most power that it gives to the AC bus", "300", "0", "15");
    static final ComponentKeys GENERATOR = new ComponentKeys(
            Component.GENERATOR,
            size(Component.GENERATOR, "The rated power"),
            price(Component.GENERATOR, "400"),
            Key.defaulted(
                    "running_cost",
                    PriceType.of("per kW/h"),
                    "0.02 per kW/h",
                    "Operation and maintenance (O&M) for each rated kW in each hour that it runs."),
            Key.defaulted(
                    "life",
                    Types.quantity("h")
                            .between(100, 1e6)
                            .advising("A generator's life is in hours of running.")
                            .located()
                            .map(ComponentKeys::runningHours),
                    "15000 h",
                    "The hours of running after which it is replaced."));

    static final Key<Choices> COUNT = Key.optional(
            "count",
            new ChoicesType(Types.whole().between(0, 10_000)),
            "",
            "The number of whole turbines, or a range or list to search.");

    static List<ComponentKeys> all() {
        return List.of(PV, WIND, BATTERY, GENERATOR, CONVERTER);
    }

    static ComponentKeys of(Component component) {
        return all().get(component.ordinal());
    }

    Schema schema() {
        return switch (component) {
            case PV -> PvSystemKeys.SCHEMA;
            case WIND -> WindSystemKeys.SCHEMA;
            case BATTERY -> BatteryKeys.SCHEMA;
            case GENERATOR -> GeneratorKeys.SCHEMA;
            case CONVERTER -> ConverterKeys.SCHEMA;
        };
    }

    /** The component's block, or its defaults. */
    Settings in(Settings plant) {
        return plant.section(schema());
    }

    boolean isIn(Settings plant) {
        return plant.has(schema());
    }

    /** The component's block, if the study has it. */
    Optional<Settings> written(Settings plant) {
        return isIn(plant) ? Optional.of(in(plant)) : Optional.empty();
    }

    /** The key by which the study gives the component's sizes, if it does. */
    Optional<Key<Choices>> sizedBy(Settings plant) {
        return Stream.of(size, COUNT).filter(in(plant)::has).findFirst();
    }

    Price prices(Settings plant) {
        Settings block = in(plant);
        return new Price(block.get(price), block.get(upkeep), block.get(life));
    }

    /** A block with these keys, and more. */
    Schema block(String help, Key<?>... more) {
        return Schema.of(Types.word(component), help, size, price, upkeep, life).withKeys(List.of(more));
    }

    private static ComponentKeys of(Component component, String meaning, String price, String upkeep, String years) {
        String per = "per " + component.unit();
        return new ComponentKeys(
                component,
                size(component, meaning),
                price(component, price),
                Key.defaulted(
                        "upkeep",
                        PriceType.of(per).each("year"),
                        upkeep + " " + per,
                        "The cost of operation and maintenance (O&M) for a year. Its unit may end in /year."),
                Key.defaulted(
                        "life",
                        Types.quantity("years").between(0.1, 200),
                        years + " years",
                        "The time after which it is replaced."));
    }

    private static Key<Choices> size(Component component, String meaning) {
        return Key.optional(
                "size",
                new ChoicesType(Types.quantity(component.unit()).between(0, MAX_SIZE)),
                "a range chosen from the load",
                meaning + ", or a range or list to search.");
    }

    private static Key<Double> price(Component component, String fallback) {
        String per = "per " + component.unit();
        return Key.defaulted(
                "price",
                PriceType.of(per),
                fallback + " " + per,
                "The installed price, paid again at each replacement. Use one currency throughout.");
    }

    /** Ten years on the calendar are not 87,600 hours of running. */
    private static double runningHours(Located<Double> life) {
        if (WrittenUnit.of(life.text())
                .filter(unit -> unit.factor() >= Frame.DAY)
                .isPresent()) {
            throw Problem.error(
                            Codes.WRONG_UNIT,
                            life.place(),
                            "A generator wears by running, not by the calendar, so its life cannot be " + life.text()
                                    + ". Give its hours of running, such as 15000 h.")
                    .stop();
        }
        return life.value();
    }
}
