package org.sunvane.data.series;

import java.util.List;
import java.util.Optional;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.unit.Dimension;
import org.sunvane.core.unit.Unit;
import org.sunvane.data.Step;
import org.sunvane.data.Timeline;
import org.sunvane.data.Variable;
import org.sunvane.data.table.Columns;
import org.sunvane.data.table.HeaderUnits;
import org.sunvane.data.text.Doubles;

/** Finds the unit of a column that states none: from its values where they allow only one, else the usual one. */
final class UnitGuess {
    private final Track track;
    private final Columns columns;
    private final Timeline timeline;
    private final double middle;
    private final double high;

    /** @param values as written, with the usual missing-value codes taken out */
    UnitGuess(Track track, Columns columns, Timeline timeline, double[] values) {
        this.track = track;
        this.columns = columns;
        this.timeline = timeline;
        this.middle = Doubles.quantile(values, 0.5);
        this.high = Doubles.quantile(values, 0.99);
    }

    Unit unit() {
        return switch (track.variable) {
            case GHI, DNI, DHI -> radiation();
            case TEMPERATURE, TMAX, TMIN, DEW_POINT -> middle > 180 ? Unit.of("K") : only(!(high > 50), "degC", "degF");
            case SUNSHINE -> sunshine();
            case PRESSURE, SEA_LEVEL_PRESSURE -> Unit.of(pressure());
            case HUMIDITY -> high <= 1.05 ? new Unit("fractions of 1", Dimension.NONE, 1, 0) : Unit.of("%");
            case SPECIFIC_HUMIDITY -> Unit.of(high < 0.05 ? "kg/kg" : "g/kg");
            case ALBEDO -> high > 1.5 ? Unit.of("%") : Unit.ONE;
            case CLOUD_COVER ->
                high > 10
                        ? Unit.of("%")
                        : HeaderUnits.parse(high > 9 ? "tenths" : "oktas").orElseThrow();
            case PV_YIELD, WIND_YIELD -> only(!(high > 1.6), "kW/kW", "W/kW", "kW");

            default -> Unit.of(track.variable.unit());
        };
    }

    /** Wind is often only a bystander in a file, so one that cannot be in m/s is left out and does not stop the rest. */
    Optional<String> refusal() {
        boolean gale = high > (timeline.step().isSubDaily() ? 30 : 22) || middle > 15;
        return track.variable == Variable.WIND_SPEED && gale
                ? Optional.of(
                        "The " + track.heading.describe() + " is not read: it has no unit, and its values, which reach "
                                + Numbers.significant(high, 3) + ", are too high for m/s. State it, as in wind = "
                                + track.heading.reference() + " in km/h (or knots, mph), or wind = none.")
                : Optional.empty();
    }

    /** The warning due where other units are as likely as the one taken. */
    Optional<String> doubt() {
        String opening = "The " + track.heading.describe() + " has no unit, and is read in ";
        String key = " State it, as in " + track.variable.key() + " = " + track.heading.reference() + " in ";
        if (track.variable == Variable.LOAD) {
            return Optional.of(opening + "kW, which makes its median " + Numbers.significant(middle, 3) + " kW." + key
                    + "kW (or W, kWh, Wh).");
        }
        return track.variable == Variable.WIND_SPEED
                ? Optional.of(opening + "m/s, which makes its median " + Numbers.significant(middle, 3) + " m/s." + key
                        + "m/s (or km/h, knots).")
                : Optional.empty();
    }

    /** No day brings more than 13.5 kWh/m² or 49 MJ/m², and a year's best days bring more than 50 W/m² anywhere. */
    private Unit radiation() {
        if (timeline.step().isSubDaily()) {
            return only(!(high > 0 && high < 6 || high > 1600), "W/m2", "kW/m2", "kJ/m2", "MJ/m2", "J/cm2");
        }
        return high > 49
                ? only(false, "J/cm2", "Wh/m2", "W/m2", "kWh/m2", "kJ/m2")
                : only(!(high <= 13.5), "MJ/m2", "kWh/m2");
    }

    private Unit sunshine() {
        Step step = timeline.step();
        double most = step.isMonthly() ? 24 * 31 : step.seconds() / 3600.0;
        return only(!(middle > most || high > 2.5 * most), "h", "min", "s");
    }

    private String pressure() {
        if (middle > 30_000) {
            return "Pa";
        }
        if (middle > 25 && middle < 32) {
            return "inHg";
        }
        return middle > 50 && middle < 110 ? "kPa" : "hPa";
    }

    private Unit only(boolean plausible, String... units) {
        if (!plausible) {
            throw columns.ambiguous(
                    track.heading,
                    track.variable,
                    "has no unit, and its values, which reach " + Numbers.significant(high, 4) + ", do not tell it",
                    List.of(units));
        }
        return Unit.of(units[0]);
    }
}
