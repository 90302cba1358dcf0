package org.sunvane.analysis.sizing;

import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Block;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.NumberType;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;
import org.sunvane.core.settings.ValueType;
import org.sunvane.plant.grid.Connection;
import org.sunvane.plant.grid.NetMetering;
import org.sunvane.plant.grid.TimeOfUse;
import org.sunvane.plant.time.Season;

/** The {@code grid} block. */
final class GridKeys {
    /** A price of energy as the study gives it. */
    sealed interface Tariff {
        record FromData(Block data) implements Tariff {}

        record ByPeriod(List<Rate> rates) implements Tariff {
            TimeOfUse in(Season.Hemisphere hemisphere) {
                return new TimeOfUse(rates.stream()
                        .map(rate -> new TimeOfUse.Period(rate.price, rate.when.window(hemisphere)))
                        .toList());
            }
        }
    }

    /** @param price [1/kWh] */
    record Rate(double price, Recurrence when) {}

    private static final ValueType<Tariff> TARIFF = Types.<Tariff>either(
                    Types.block("data").map(Tariff.FromData::new),
                    Recurrence.listing(PriceType.of("per kWh")
                                    .signed()
                                    .with(
                                            Recurrence.CLAUSES,
                                            (price, clauses) -> new Rate(price, Recurrence.read(clauses)))
                                    .sum())
                            .map(Tariff.ByPeriod::new))
            .described("a price per kWh; several with their hours, days and months; or a data block");

    private static final NumberType LIMIT = Types.quantity("kW").between(0, ComponentKeys.MAX_SIZE);

    static final Key<Tariff> IMPORT_PRICE = Key.required(
            "import_price",
            TARIFF,
            "What a kWh costs: flat, by time of use as in 0.20 per kWh, 0.40 per kWh from 17 h to 23 h on weekdays in winter, or from a data block. A later price replaces an earlier one in its hours.");
    static final Key<Tariff> EXPORT_PRICE = Key.defaulted(
            "export_price",
            TARIFF,
            "0 per kWh",
            "What a kWh exported earns: the feed-in tariff, in the same forms. Nothing is exported while it is negative.");
    private static final Key<Double> IMPORT_LIMIT =
            Key.optional("import_limit", LIMIT, "no limit", "The most power that may be drawn.");
    static final Key<Double> EXPORT_LIMIT = Key.optional(
            "export_limit", LIMIT, "no limit", "The most power that may be fed in. The rest is curtailed.");
    private static final Key<NetMetering> NET_METERING = Key.defaulted(
            "net_metering", Types.choice(NetMetering.class), "none", "Whether exports offset imports on the bill.");
    static final Key<Double> DEMAND_CHARGE = Key.defaulted(
            "demand_charge",
            PriceType.of("per kW").each("month"),
            "0 per kW",
            "The price of each calendar month's highest import. Its unit may end in /month.");
    static final Key<Double> FIXED_CHARGE = Key.defaulted(
            "fixed_charge",
            Types.quantity("per month").between(0, PriceType.MAX_PRICE),
            "0 per month",
            "The standing charge, per month, day or year.");
    static final Key<Double> ESCALATION = Key.defaulted(
            "escalation",
            YearlyShare.between(-0.2, 0.5),
            "0 %",
            "The yearly growth of the whole bill, beyond inflation.");
    static final Key<Double> CO2 = Key.defaulted(
            "co2",
            Types.quantity("kg/kWh").between(0, 10),
            "0.4 kg/kWh",
            "The carbon dioxide of a kWh imported, and the credit for one exported. It differs widely between countries.");

    static final Schema SCHEMA = Schema.of(
                    "grid",
                    "A connection to the grid, with its tariff. Without this block the plant stands alone.",
                    IMPORT_PRICE,
                    EXPORT_PRICE,
                    NET_METERING,
                    DEMAND_CHARGE,
                    FIXED_CHARGE,
                    ESCALATION,
                    IMPORT_LIMIT,
                    EXPORT_LIMIT,
                    CO2,
                    OutageKeys.DAILY)
            .withSections(OutageKeys.SCHEMA)
            .withRule(GridKeys::check);

    static final List<Key<Tariff>> TARIFFS = List.of(IMPORT_PRICE, EXPORT_PRICE);

    private GridKeys() {}

    /** The block, if the plant is on the grid. */
    static Optional<Settings> in(Settings plant) {
        return plant.has(SCHEMA) ? Optional.of(plant.section(SCHEMA)) : Optional.empty();
    }

    static Connection connection(Settings grid) {
        return new Connection(
                grid.find(IMPORT_LIMIT).orElse(Double.POSITIVE_INFINITY),
                grid.find(EXPORT_LIMIT).orElse(Double.POSITIVE_INFINITY),
                grid.get(NET_METERING));
    }

    /** The periods of its tariffs, and its daily outages. */
    static Stream<Recurrence> recurrences(Settings grid) {
        return Stream.concat(
                tariffPeriods(grid), grid.find(OutageKeys.DAILY).stream().flatMap(List::stream));
    }

    static Stream<Recurrence> tariffPeriods(Settings grid) {
        return TARIFFS.stream()
                .flatMap(key -> grid.get(key) instanceof Tariff.ByPeriod periods
                        ? periods.rates.stream().map(Rate::when)
                        : Stream.empty());
    }

    /** The error, if a tariff leaves hours without a price. */
    static Optional<Problem> unpriced(Settings grid, Key<Tariff> key, TimeOfUse tariff) {
        return tariff.unpriced()
                .map(
                        time -> Problem.error(
                                SizingCodes.UNPRICED,
                                grid.place(key),
                                key.name() + " leaves hours without a price, such as "
                                        + DateTimeFormatter.ofPattern("HH:mm 'on a' EEEE 'in' MMMM", Locale.ENGLISH)
                                                .format(time)
                                        + ". Put a price with no hours first, as in 0.20 per kWh, …: it holds wherever the others do not."));
    }

    private static void check(Settings grid, Consumer<Problem> problems) {
        for (Key<Tariff> key : TARIFFS) {
            if (grid.get(key) instanceof Tariff.ByPeriod periods) {
                // The hemisphere may come from the weather, so a tariff that is whole in one of them passes for now.
                unpriced(grid, key, periods.in(Season.Hemisphere.NORTH))
                        .filter(any ->
                                periods.in(Season.Hemisphere.SOUTH).unpriced().isPresent())
                        .ifPresent(problems);
                checkOrder(grid, key, periods.in(Season.Hemisphere.NORTH), problems);
            } else if (grid.get(NET_METERING) != NetMetering.NONE) {
                problems.accept(Problem.error(
                        SizingCodes.CONFLICT,
                        grid.place(NET_METERING),
                        "Net metering offsets energy at equal prices, so it needs a flat or time-of-use " + key.name()
                                + ", not a series. Remove net_metering, or give the periods."));
            }
        }
    }

    private static void checkOrder(Settings grid, Key<Tariff> key, TimeOfUse tariff, Consumer<Problem> problems) {
        tariff.overridden()
                .ifPresent(
                        period -> problems.accept(
                                Problem.warning(
                                        SizingCodes.UNUSED,
                                        grid.place(key),
                                        "The price of " + Numbers.show(period.price(), "per kWh")
                                                + " has no effect, since later prices replace it in all its hours. Put the general price first, and the exceptions after it.")));
    }
}
