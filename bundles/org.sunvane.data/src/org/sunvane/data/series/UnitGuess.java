package org.sunvane.data.series;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.unit.Dimension;
import org.sunvane.core.unit.Unit;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataKeys;
import org.sunvane.data.Step;
import org.sunvane.data.Variable;
import org.sunvane.data.table.Columns;
import org.sunvane.data.table.HeaderUnits;
import org.sunvane.data.table.Heading;
import org.sunvane.data.table.Reshaping;
import org.sunvane.data.table.Term;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.table.Vocabulary;
import org.sunvane.data.text.Fixes;
import org.sunvane.data.text.Quantiles;

/** Finds the units of columns that state none: from their values where those allow only one, else the likeliest. */
final class UnitGuess {
    /** The air is never hotter in degC, and a file in degF is seldom cooler throughout. */
    private static final double MAX_CELSIUS = 50;

    private static final double MAX_FAHRENHEIT = 125;
    private static final double MIN_KELVIN = 180;

    /** An hour brings under 400 J/cm², and a week's best hours bring more W/m² unless it is winter. */
    private static final double MAX_HOURLY_JOULES_PER_CM2 = 400;

    private static final Pattern POWER =
            Pattern.compile("load|demand|power|p|leistung|puissance|potencia|potenza|carga|demanda|vermogen");
    private static final Set<Variable> TEMPERATURES =
            EnumSet.of(Variable.TEMPERATURE, Variable.TMAX, Variable.TMIN, Variable.DEW_POINT);

    /** @param rivals the other units that suit the values about as well */
    record Guess(Unit unit, List<String> rivals) {
        static Guess of(String unit, String... rivals) {
            return new Guess(Unit.of(unit), List.of(rivals));
        }
    }

    private final Columns columns;
    private final TextTable table;
    private final Step step;
    private final List<Heading> tenths;

    private final boolean fahrenheit;
    private final boolean imperial;

    UnitGuess(Columns columns, Step step, List<Track> tracks) {
        this.columns = columns;
        this.table = columns.table();
        this.step = step;
        this.tenths = columns.stated(DataKeys.TENTHS);

        this.fahrenheit = tracks.stream()
                .filter(track -> TEMPERATURES.contains(track.variable))
                .anyMatch(track -> track.unit
                        .map(unit -> "degF".equals(unit.symbol()))
                        .orElseGet(() -> {
                            double high = Quantiles.of(values(track), 0.99);
                            return high > MAX_CELSIUS + 5 && high <= MAX_FAHRENHEIT;
                        }));
        this.imperial = fahrenheit
                || tracks.stream()
                        .anyMatch(track -> track.unit
                                .filter(unit -> unit.symbol().matches("inHg|inch"))
                                .isPresent());
    }

    boolean isInTenths(Track track) {
        return tenths.stream().anyMatch(heading -> heading.index() == track.heading.index());
    }

    /** The measured values, in whole units if the data block says that they are tenths. */
    double[] values(Track track) {
        return isInTenths(track)
                ? Arrays.stream(track.measured()).map(value -> value / 10).toArray()
                : track.measured();
    }

    /** @param readings whether the load is a meter's running total */
    Guess guess(Track track, double[] values, boolean readings) {
        double median = Quantiles.of(values, 0.5);
        double high = Quantiles.of(values, 0.99);
        return switch (track.variable) {
            case GHI, DNI, DHI -> radiation(track, high);
            case TEMPERATURE, TMAX, TMIN, DEW_POINT -> temperature(track, values, median, high);
            case SUNSHINE -> {
                double limit = step.isMonthly() ? 24 * 31 : step.seconds() / 3600.0;
                yield only(!(median > limit || high > 2.5 * limit), track, high, "h", "min", "s");
            }
            case PRESSURE, SEA_LEVEL_PRESSURE -> pressure(median);
            case HUMIDITY ->
                high <= 1.05 ? new Guess(new Unit("fractions of 1", Dimension.NONE, 1, 0), List.of()) : Guess.of("%");
            case SPECIFIC_HUMIDITY -> Guess.of(high < 0.05 ? "kg/kg" : "g/kg");
            case ALBEDO -> Guess.of(high > 1.5 ? "%" : "");
            case CLOUD_COVER ->
                high > 10
                        ? Guess.of("%")
                        : new Guess(
                                HeaderUnits.parse(high > 9 ? "tenths" : "oktas").orElseThrow(),
                                high > 0 && high <= 1 ? List.of("%") : List.of());
            case PV_YIELD, WIND_YIELD -> only(!(high > 1.6), track, high, "kW/kW", "W/kW", "kW");
            case WIND_SPEED -> wind(track, median, high);
            case WIND_DIRECTION -> direction(values, high);
            case RAIN -> rain(values);
            case LOAD ->
                readings
                        ? Guess.of("kWh", "Wh")
                        : isEnergy(track.heading) ? Guess.of("kWh", "Wh", "kW", "W") : Guess.of("kW", "W", "kWh", "Wh");
            default -> Guess.of(track.variable.unit());
        };
    }

    /** No day brings more than 13.5 kWh/m² or 49 MJ/m², and a year's best days bring more than 50 W/m² anywhere. */
    private Guess radiation(Track track, double high) {
        if (step.isSubDaily()) {
            Guess guess = only(
                    !(high > 0 && high < 6 || high > 1600), track, high, "W/m2", "kW/m2", "kJ/m2", "MJ/m2", "J/cm2");
            boolean dim = high > 0
                    && high <= MAX_HOURLY_JOULES_PER_CM2 * step.seconds() / 3600
                    && track.variable != Variable.DHI;
            return dim ? Guess.of("W/m2", "J/cm2", "kJ/m2") : guess;
        }
        return high > 49
                ? only(false, track, high, "J/cm2", "Wh/m2", "W/m2", "kWh/m2", "kJ/m2")
                : only(!(high <= 13.5), track, high, "MJ/m2", "kWh/m2");
    }

    private Guess temperature(Track track, double[] values, double median, double high) {
        boolean whole = Arrays.stream(values).allMatch(value -> value == Math.rint(value));
        if (median > MIN_KELVIN && !(whole && (median < 240 || high > 320))) {
            return Guess.of("K");
        }
        if (fahrenheit && !(high > MAX_FAHRENHEIT)) {
            return Guess.of("degF", "degC");
        }
        if (high > MAX_FAHRENHEIT && whole) {
            Fix fix = Fixes.set(
                    DataKeys.TENTHS,
                    Stream.concat(
                                    tenths.stream(),
                                    table.headings().stream()
                                            .filter(heading -> heading.unit().isEmpty()
                                                    && heading.fields().stream().anyMatch(TEMPERATURES::contains)))
                            .map(Heading::reference)
                            .distinct()
                            .collect(Collectors.joining(", ")));
            throw table.error(
                    DataCodes.AMBIGUOUS_UNIT,
                    "The " + track.heading.describe() + " has no unit, and its whole numbers reach "
                            + Numbers.significant(high, 4) + ". If they are tenths of a degree, state "
                            + fix.replacement() + ", and list any other such column.",
                    List.of(fix));
        }
        Guess guess = only(!(high > MAX_CELSIUS), track, high, "degC", "degF");
        // No month on Earth stays this warm in degC, but a winter in degF does.
        boolean hot =
                median > (track.variable == Variable.TMAX ? 42 : track.variable == Variable.TEMPERATURE ? 34 : 29);
        return hot || imperial ? Guess.of("degC", "degF") : guess;
    }

    private static Guess pressure(double median) {
        if (median > 30_000) {
            return Guess.of("Pa");
        }
        if (median > 25 && median < 32) {
            return Guess.of("inHg");
        }
        if (median > 50 && median < 110) {
            return Guess.of("kPa");
        }
        return median < 785 ? Guess.of("hPa", "mmHg") : Guess.of("hPa");
    }

    /** Wind is often incidental to a file, so one that cannot be in m/s is left out and does not stop the rest. */
    private Guess wind(Track track, double median, double high) {
        if (imperial) {
            return Guess.of("mph", "knots", "m/s");
        }
        if (high > (step.isSubDaily() ? 30 : 22) || median > 15) {
            track.optional = true;
            throw columns.ambiguous(
                    track.heading,
                    track.variable,
                    "has no unit, and its values, which reach " + Numbers.significant(high, 3)
                            + ", are too high for m/s",
                    List.of("km/h", "knots", "mph"));
        }
        return Guess.of("m/s", "km/h", "knots", "mph");
    }

    /** Synoptic reports give tens of degrees. */
    private static Guess direction(double[] values, double high) {
        boolean tens = values.length >= 30
                && high > 10
                && high <= 36
                && Arrays.stream(values).allMatch(value -> value == Math.rint(value));
        return tens ? new Guess(HeaderUnits.scaled(Unit.of("deg"), 10), List.of("deg")) : Guess.of("deg");
    }

    /** Gauges count tenths of a millimetre, or hundredths of an inch. */
    private Guess rain(double[] values) {
        if (imperial) {
            return Guess.of("inch", "mm");
        }
        boolean hundredths =
                Arrays.stream(values).anyMatch(value -> Math.abs(10 * value - Math.rint(10 * value)) > 1e-6);
        return hundredths && !step.isSubDaily() && Quantiles.of(values, 1) < 8
                ? Guess.of("mm", "inch")
                : Guess.of("mm");
    }

    /** A meter's own words speak of energy, as does a table with a column for each span of time. */
    private boolean isEnergy(Heading heading) {
        boolean spans = Reshaping.VALUE.equals(heading.text())
                && table.sample().get(0).text(1).matches(".*:.*-.*:.*");
        return spans
                || !heading.hasUsualName()
                        && !heading.text().isEmpty()
                        && !heading.meaning().hasOnly(Term.VALUE)
                        && Vocabulary.words(heading.text()).stream().noneMatch(POWER.asMatchPredicate());
    }

    private Guess only(boolean plausible, Track track, double high, String... units) {
        if (!plausible) {
            throw columns.ambiguous(
                    track.heading,
                    track.variable,
                    "has no unit, and its values, which reach " + Numbers.significant(high, 4) + ", do not tell it",
                    List.of(units));
        }
        return Guess.of(units[0]);
    }
}
