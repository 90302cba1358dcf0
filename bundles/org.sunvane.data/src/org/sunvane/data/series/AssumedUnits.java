package org.sunvane.data.series;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.unit.Unit;
import org.sunvane.data.DataCodes;
import org.sunvane.data.Step;
import org.sunvane.data.Variable;
import org.sunvane.data.table.Columns;
import org.sunvane.data.table.HeaderUnits;
import org.sunvane.data.table.Heading;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.text.Fixes;
import org.sunvane.data.text.Quantiles;

/** Gives tracks the units that are guessed for them, and tells the user of each. */
final class AssumedUnits {
    private final TextTable table;
    private final UnitGuess guesses;
    private final List<Heading> loads;
    private final Set<Variable> reported = EnumSet.noneOf(Variable.class);
    private final List<String> certain = new ArrayList<>();
    private final List<Fix> confirmations = new ArrayList<>();

    AssumedUnits(Columns columns, Step step, List<Track> tracks) {
        this.table = columns.table();
        this.guesses = new UnitGuess(columns, step, tracks);
        this.loads = tracks.stream()
                .filter(track -> track.variable == Variable.LOAD)
                .map(track -> track.heading)
                .distinct()
                .toList();
    }

    /**
     * Gives a track its unit.
     *
     * @param readings whether the load is a meter's running total
     */
    void settle(Track track, boolean readings) {
        if (track.unit.isEmpty()) {
            double[] values = guesses.values(track);
            UnitGuess.Guess guess = guesses.guess(track, values, readings);
            track.unit = Optional.of(guess.unit());
            track.describe(guess.unit().symbol().isEmpty() ? "" : guess.unit().symbol() + " (assumed)");
            if (values.length > 0 && !guess.unit().symbol().isEmpty() && track.main && reported.add(track.variable)) {
                report(track, guess, Quantiles.of(values, 0.5));
            }
        }
        if (guesses.isInTenths(track)) {
            track.unit = track.unit.map(unit -> HeaderUnits.scaled(unit, 0.1));
            track.describe(track.unit.orElseThrow().symbol());
        }
    }

    /** Call after the last track. */
    void finish() {
        if (!certain.isEmpty()) {
            table.note(
                    DataCodes.ASSUMED_UNIT,
                    "The header gives no unit for some columns. To suit their values, " + Names.and(certain)
                            + ". For another unit, state it as in "
                            + confirmations.get(0).replacement() + ".",
                    confirmations);
        }
    }

    private void report(Track track, UnitGuess.Guess guess, double median) {
        String symbol = guess.unit().symbol();
        if (guess.rivals().isEmpty()) {
            certain.add(track.heading.reference() + " is read in " + symbol);
            confirmations.add(Fixes.column(
                    track.variable,
                    track.heading.reference(),
                    Unit.parse(symbol).isPresent()
                            ? symbol
                            : track.variable.units().get(0)));
            return;
        }
        List<String> units = Stream.concat(Stream.of(symbol), guess.rivals().stream())
                .filter(unit -> Unit.parse(unit).isPresent())
                .toList();
        List<Fix> fixes = track.variable == Variable.LOAD
                ? units.stream().map(unit -> LoadColumns.naming(loads, unit)).toList()
                : Fixes.column(track.variable, track.heading.reference(), units);
        table.warn(
                DataCodes.ASSUMED_UNIT,
                "The " + track.heading.describe() + " has no unit, and is read in " + symbol
                        + ", which makes its median " + Numbers.withUnit(Numbers.significant(median, 3), symbol)
                        + ". State it, as in " + Fixes.inUnits(fixes, units) + ".",
                fixes);
    }
}
