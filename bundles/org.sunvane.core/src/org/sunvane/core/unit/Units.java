package org.sunvane.core.unit;

import static org.sunvane.core.unit.Constants.SECONDS_PER_DAY;
import static org.sunvane.core.unit.Constants.ZERO_CELSIUS;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The known symbols, and the usual units of each kind of quantity. */
public final class Units {
    private static final Map<String, Unit> SYMBOLS = new HashMap<>();
    private static final Map<String, Integer> PREFIXES = Map.ofEntries(
            Map.entry("f", -15),
            Map.entry("p", -12),
            Map.entry("n", -9),
            Map.entry("u", -6),
            Map.entry("\u00B5", -6),
            Map.entry("\u03BC", -6),
            Map.entry("m", -3),
            Map.entry("k", 3),
            Map.entry("M", 6),
            Map.entry("G", 9));

    private record Kind(String name, List<String> usual) {
        Kind(String name, String... usual) {
            this(name, List.of(usual));
        }
    }

    private static final List<Kind> KINDS = List.of(
            new Kind("a plain number", "%"),
            new Kind("a mass ratio", "g/kg", "kg/kg"),
            new Kind("a length", "m", "km", "cm", "mm", "ft"),
            new Kind("an area", "m2", "cm2", "mm2"),
            new Kind("a volume", "L", "m3", "gal"),
            new Kind("a mass", "kg", "g", "t"),
            new Kind("a time", "h", "min", "s", "days", "years"),
            new Kind("a speed", "m/s", "km/h", "knots", "mph"),
            new Kind("an angle", "deg", "rad"),
            new Kind("a temperature", "degC", "K", "degF"),
            new Kind("a pressure", "hPa", "Pa", "kPa", "mbar", "inHg"),
            new Kind("a density", "kg/m3"),
            new Kind("a mass per volume", "kg/L", "g/L"),
            new Kind("a current", "A", "mA", "uA", "nA", "pA"),
            new Kind("a current density", "mA/cm2", "A/cm2", "A/m2"),
            new Kind("a charge", "Ah", "mAh"),
            new Kind("a voltage", "V", "mV"),
            new Kind("a resistance", "ohm", "mohm", "kohm"),
            new Kind("a power", "kW", "W", "MW", "kWh/d", "kWh/month", "kWh/year"),
            new Kind("an energy", "kWh", "Wh", "MWh", "MJ"),
            new Kind("an irradiance", "W/m2", "kW/m2", "mW/cm2", "kWh/m2/d", "MJ/m2/d"),
            new Kind("an irradiation", "MJ/m2", "kWh/m2", "Wh/m2", "J/cm2"),
            new Kind("a lapse rate", "K/km", "K/m"),
            new Kind("a change per degree", "%/K", "per K"),
            new Kind("a current per degree", "A/K", "mA/K"),
            new Kind("a voltage per degree", "V/K", "mV/K"),
            new Kind("a rate", "per h"),
            new Kind("an amount per time", "per month", "per year", "per day"),
            new Kind("a price per power", "per kW", "per W", "per MW"),
            new Kind("a price per energy", "per kWh", "per MWh"),
            new Kind("a price per power and hour", "per kW/h"),
            new Kind("a price per volume", "per L", "per gal"),
            new Kind("a price per mass", "per t", "per kg"),
            new Kind("a price per area", "per m2"),
            new Kind("a volume per energy", "L/kWh"),
            new Kind("a mass per energy", "kg/kWh", "g/kWh", "t/MWh"));

    static {
        Dimension length = new Dimension(1, 0, 0, 0, 0, 0);
        Dimension mass = new Dimension(0, 1, 0, 0, 0, 0);
        Dimension time = new Dimension(0, 0, 1, 0, 0, 0);
        Dimension temperature = new Dimension(0, 0, 0, 0, 1, 0);
        Dimension angle = new Dimension(0, 0, 0, 0, 0, 1);
        Dimension energy = new Dimension(2, 1, -2, 0, 0, 0);
        Dimension pressure = energy.times(length, -3);
        Dimension volume = Dimension.NONE.times(length, 3);
        prefixed(length, 1, "m");
        prefixed(mass, 1e-3, "g");
        prefixed(time, 1, "s");
        prefixed(new Dimension(0, 0, 0, 1, 0, 0), 1, "A");
        prefixed(new Dimension(0, 0, 1, 1, 0, 0), 3600, "Ah");
        prefixed(new Dimension(2, 1, -3, -1, 0, 0), 1, "V");
        prefixed(new Dimension(2, 1, -3, -2, 0, 0), 1, "ohm", "Ohm", "ohms", "\u03A9", "\u2126");
        prefixed(energy.times(time, -1), 1, "W", "Wp");
        prefixed(energy, 1, "J");
        prefixed(energy, 3600, "Wh");
        prefixed(pressure, 1, "Pa");
        prefixed(pressure, 1e5, "bar");
        prefixed(volume, 1e-3, "L", "l");
        define(Dimension.NONE, 0.01, 0, "%", "percent");
        define(length, 0.01, 0, "cm");
        define(length, 0.3048, 0, "ft", "feet");
        define(length, 0.0254, 0, "inch");
        define(length, 1609.344, 0, "mi");
        define(mass, 1000, 0, "t", "tonne", "tonnes");
        define(volume, 3.785411784e-3, 0, "gal");
        define(time, 60, 0, "min", "minute", "minutes");
        define(time, 3600, 0, "h", "hr", "hour", "hours");
        define(time, SECONDS_PER_DAY, 0, "d", "day", "days");
        define(time, 7 * SECONDS_PER_DAY, 0, "week", "weeks");
        define(time, 365.0 * SECONDS_PER_DAY / 12, 0, "mo", "month", "months");
        define(time, 365 * SECONDS_PER_DAY, 0, "a", "y", "yr", "year", "years");
        define(length.times(time, -1), 1852.0 / 3600, 0, "kn", "kt", "knot", "knots");
        define(length.times(time, -1), 0.44704, 0, "mph");
        define(angle, 1, 0, "rad");
        define(angle, Math.PI / 180, 0, "deg", "°", "º", "degree", "degrees");
        define(temperature, 1, 0, "K");
        define(temperature, 1, ZERO_CELSIUS, "degC", "°C", "ºC", "℃", "deg C", "° C", "º C");
        define(temperature, 5.0 / 9, 459.67 * 5 / 9, "degF", "°F", "ºF", "℉", "deg F", "° F", "º F");
        define(pressure, 100, 0, "hPa", "mb");
        define(pressure, 101_325, 0, "atm");
        define(pressure, 133.322387415, 0, "mmHg");
        define(pressure, 3386.389, 0, "inHg");
        define(pressure, 6894.757293168, 0, "psi");
        define(energy, 4.184, 0, "cal");
        define(energy, 1.602176634e-19, 0, "eV");
        define(energy.times(length, -2), 41_840, 0, "Ly", "langley");
    }

    private Units() {}

    /** "a current", for messages; a unit of no known kind is named by its symbol. */
    public static String kindOf(Unit unit) {
        return kind(unit).map(Kind::name).orElse("a quantity in " + unit.symbol());
    }

    /** Units that people use for the same kind of quantity, starting with the given one. */
    public static List<String> usual(Unit unit) {
        return Stream.concat(Stream.of(unit.symbol()), kind(unit).stream().flatMap(kind -> kind.usual().stream()))
                .filter(symbol -> !symbol.isEmpty())
                .distinct()
                .toList();
    }

    static Optional<Unit> symbol(String symbol) {
        return Optional.ofNullable(SYMBOLS.get(symbol));
    }

    /** Kinds may share a dimension. The one that lists the unit is then meant, or else the first. */
    private static Optional<Kind> kind(Unit unit) {
        return KINDS.stream()
                .filter(kind -> kind.usual().contains(unit.symbol()))
                .findFirst()
                .or(() -> KINDS.stream()
                        .filter(kind -> Unit.of(kind.usual().get(0)).convertsTo(unit))
                        .findFirst());
    }

    private static void prefixed(Dimension dimension, double factor, String... symbols) {
        define(dimension, factor, 0, symbols);
        for (String symbol : symbols) {
            PREFIXES.forEach((prefix, power) -> define(
                    dimension,
                    BigDecimal.valueOf(factor).scaleByPowerOfTen(power).doubleValue(),
                    0,
                    prefix + symbol));
        }
    }

    private static void define(Dimension dimension, double factor, double offset, String... symbols) {
        for (String symbol : symbols) {
            SYMBOLS.put(symbol, new Unit(symbol, dimension, factor, offset));
        }
    }
}
