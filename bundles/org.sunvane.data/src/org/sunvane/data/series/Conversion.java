package org.sunvane.data.series;

import static org.sunvane.core.unit.Constants.SECONDS_PER_DAY;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.unit.Unit;
import org.sunvane.data.DataCodes;
import org.sunvane.data.Step;
import org.sunvane.data.Variable;
import org.sunvane.data.table.FieldUnits;
import org.sunvane.data.table.HeaderUnits;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.text.Fixes;

/** Turns a column's values into its variable's fixed unit. An energy or an amount depends on the length of its row. */
final class Conversion {
    private static final double DAY = SECONDS_PER_DAY;
    private static final double MAX_JOULES_A_DAY = 50e6;

    /** How the length of a row enters. */
    private enum Basis {
        NONE,
        /** An energy over the row. */
        PER_SECOND,
        /** A month's total, which becomes a day's mean. */
        PER_DAY,
        /** A daily rate, which becomes the amount in a shorter row. */
        OVER_ROW,
        /** An amount in a row, which becomes that in a step where the row has another length. */
        PER_STEP
    }

    private final DoubleUnaryOperator scale;
    private final Basis basis;
    private final double divisor;
    private final Step step;

    private Conversion(Unit from, Unit to, Basis basis, double divisor, Step step) {
        this.step = step;
        this.scale = FieldUnits.conversion(from, to);
        this.basis = basis;
        this.divisor = divisor;
    }

    /** @param high near the highest value as written, which tells a month's totals from its daily means */
    static Conversion of(Track track, Step step, double high, Convention convention) {
        TextTable table = convention.table;
        Unit unit = track.unit.orElseThrow();
        Variable variable = track.variable;
        Unit fixed = variable == Variable.CLOUD_COVER ? HeaderUnits.OKTA : Unit.of(variable.unit());
        if (variable.isAmount()) {
            if (!unit.convertsTo(fixed)) {
                return new Conversion(
                        unit,
                        Unit.of(variable.unit() + "/d"),
                        step.isSubDaily() ? Basis.OVER_ROW : Basis.NONE,
                        1,
                        step);
            }
            boolean totals = step.isMonthly()
                    && reportTotals(variable == Variable.RAIN || unit.convert(high, fixed) > 24, track, table);
            return step.isSubDaily()
                    ? new Conversion(unit, fixed, Basis.PER_STEP, 1, step)
                    : new Conversion(unit, fixed, totals ? Basis.PER_DAY : Basis.NONE, 1, step);
        }
        if (unit.convertsTo(fixed)) {
            return new Conversion(unit, fixed, Basis.NONE, 1, step);
        }
        if (variable.isRadiation()) {
            Unit joules = Unit.of("J/m2");
            boolean dailyMeans =
                    step.isMonthly() && !reportTotals(unit.convert(high, joules) > MAX_JOULES_A_DAY, track, table);
            return new Conversion(unit, joules, dailyMeans ? Basis.NONE : Basis.PER_SECOND, dailyMeans ? DAY : 1, step);
        }
        if (FieldUnits.is(unit, "kWh/kW")) {
            return new Conversion(unit, Unit.of("s"), Basis.PER_SECOND, 1, step);
        }
        double rating = variable == Variable.LOAD ? 1 : rating(track, convention);
        return FieldUnits.is(unit, "kW")
                ? new Conversion(unit, Unit.of("kW"), Basis.NONE, rating, step)
                : new Conversion(unit, Unit.of("kJ"), Basis.PER_SECOND, rating, step);
    }

    double apply(double value, long seconds) {
        double scaled = scale.applyAsDouble(value) / divisor;
        return switch (basis) {
            case NONE -> scaled;
            case PER_SECOND -> scaled / seconds;
            case PER_DAY -> scaled / (seconds / DAY);
            case OVER_ROW -> scaled * step.seconds() / DAY;
            case PER_STEP -> scaled * (step.seconds() / (double) seconds);
        };
    }

    /** Whether a value is a sum over its row, and no state at some time in it. */
    boolean isOverRow() {
        return basis != Basis.NONE;
    }

    private static boolean reportTotals(boolean totals, Track track, TextTable table) {
        if (totals) {
            Fix means = Fixes.column(
                    track.variable,
                    track.heading.reference(),
                    track.unit.orElseThrow().symbol() + "/d");
            table.note(
                    DataCodes.ASSUMED,
                    "The " + track.heading.describe()
                            + " is read as each month's total. If it holds daily means, state "
                            + means.replacement() + ".",
                    List.of(means));
        } else {
            table.source().describe("monthly values", "means of daily values");
        }
        return totals;
    }

    private static double rating(Track track, Convention convention) {
        TextTable table = convention.table;
        return convention
                .rating()
                .orElseThrow(
                        () -> table.error(
                                DataCodes.AMBIGUOUS_UNIT,
                                "The " + track.heading.describe()
                                        + " gives a plant's output, not its output per installed kW. State the plant's size, as in rating = 5 kW."));
    }
}
