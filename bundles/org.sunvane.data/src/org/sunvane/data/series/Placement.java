package org.sunvane.data.series;

import java.util.Arrays;
import java.util.List;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Numbers;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataKeys;
import org.sunvane.data.Source;
import org.sunvane.data.Step;
import org.sunvane.data.Variable;
import org.sunvane.data.quality.PlausibleRange;
import org.sunvane.data.table.Columns;
import org.sunvane.data.table.MissingCodes;
import org.sunvane.data.text.Fixes;
import org.sunvane.data.text.Quantiles;
import org.sunvane.data.text.Tally;
import org.sunvane.data.time.Stamps;
import org.sunvane.data.time.TimeAxis;

/** Converts a track's values to its variable's unit, takes out the codes among them, and puts them on the timeline. */
final class Placement {
    /** No load is this many times its own 99th percentile. */
    private static final double SPIKE = 100;

    private final Convention convention;
    private final TimeAxis axis;
    private final Stamps stamps;
    private final Grid grid;
    private final Source source;

    Placement(Convention convention, TimeAxis axis, Stamps stamps) {
        this.convention = convention;
        this.axis = axis;
        this.stamps = stamps;
        this.source = convention.table.source();
        this.grid = new Grid(axis, stamps, source);
    }

    TimeAxis axis() {
        return axis;
    }

    /** The line of each step; 0 where there is none. */
    int[] lines() {
        return grid.lines();
    }

    int line(int slot) {
        return grid.lines()[slot];
    }

    double[] placeAsWritten(Track track) {
        return grid.place(track.values(), track.heading, false);
    }

    /** Uses the track's values up. */
    double[] place(Track track) {
        Step step = axis.timeline().step();
        double[] values = track.values();
        double high = step.isMonthly() ? Quantiles.of(track.measured(), 0.9) : Double.NaN;
        Conversion conversion = Conversion.of(track, step, high, convention);
        PlausibleRange range = PlausibleRange.of(track.variable, step);
        MissingCodes codes = new MissingCodes();
        if (track.variable == Variable.LOAD) {
            removeSpikes(track);
        }
        int impossible = 0;
        int measured = 0;
        for (int row = 0; row < values.length; row++) {
            double written = values[row];
            values[row] = conversion.apply(written, axis.seconds(row));
            if (Double.isInfinite(values[row])) {
                throw source.error(
                        DataCodes.BAD_NUMBER,
                        stamps.line(row),
                        Numbers.show(written) + " in " + track.heading.describe()
                                + " is too large to be a measurement. Correct it.");
            }
            if (range.excludes(values[row]) && codes.take(written, stamps.line(row))) {
                values[row] = Double.NaN;
            }
            impossible += range.excludes(values[row]) ? 1 : 0;
            measured += Math.abs(values[row]) > 0 ? 1 : 0;
        }
        if (track.optional && 2 * impossible > measured) {
            throw new Columns(convention.table)
                    .ambiguous(
                            track.heading,
                            track.variable,
                            "has values that are impossible in "
                                    + track.unit.orElseThrow().symbol(),
                            track.variable.units());
        }
        codes.report(source, track.heading);
        track.release();
        return grid.place(values, track.heading, track.variable == Variable.LOAD || conversion.isOverRow());
    }

    /** Call after the last track. */
    void finish() {
        grid.finish();
    }

    /** A load has no upper limit of its own. A logger's usual code far above the rest is taken out; any other spike stays. */
    private void removeSpikes(Track track) {
        double[] values = track.values();
        double[] used =
                Arrays.stream(track.measured()).filter(value -> value > 0).toArray();
        double usual = Quantiles.of(used, used.length < 200 ? 0.9 : 0.99);
        Tally codes = new Tally();
        Tally spikes = new Tally();
        for (int row = 0; row < values.length; row++) {
            if (values[row] > SPIKE * usual) {
                (MissingCodes.isUsual(values[row]) ? codes : spikes).add(row);
            }
        }
        for (Tally rows : List.of(codes, spikes)) {
            if (!rows.isEmpty()) {
                double value = values[rows.first()];
                Fix missing = Fixes.append(source.settings(), DataKeys.MISSING, Numbers.show(value));
                source.warn(
                        DataCodes.IMPLAUSIBLE_VALUE,
                        stamps.line(rows.first()),
                        Numbers.show(value) + " in " + track.heading.describe() + " is over " + Numbers.show(SPIKE)
                                + " times the highest usual value, " + Numbers.show(usual)
                                + (rows == codes
                                        ? ", and is a logger's usual code for a fault, so it counts as missing."
                                        : ", and is read as it stands.")
                                + rows.more("row")
                                + (rows == codes ? " Confirm it with " : " If it is a fault, correct it or state ")
                                + missing.replacement() + ".",
                        List.of(missing));
            }
        }
        Arrays.setAll(
                values,
                row -> values[row] > SPIKE * usual && MissingCodes.isUsual(values[row]) ? Double.NaN : values[row]);
    }
}
