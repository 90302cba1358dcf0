package org.sunvane.data.time;

import static org.sunvane.core.unit.Constants.SECONDS_PER_DAY;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.sunvane.core.problem.Fix;
import org.sunvane.data.DataCodes;
import org.sunvane.data.Source;
import org.sunvane.data.Stamp;
import org.sunvane.data.Step;
import org.sunvane.data.text.Fixes;
import org.sunvane.data.text.Tally;

/** Turns the stamps of daily and monthly rows into the days that they stand for. */
final class DayStamps {
    private static final int NOON = SECONDS_PER_DAY / 2;

    private DayStamps() {}

    static void align(Stamps stamps, Step step, Optional<Stamp> stamp, Optional<ZoneId> zone, Source source) {
        boolean closing = stamps.hasClock && (!stamps.dayEnds.isEmpty() || stamp.equals(Optional.of(Stamp.END)));
        Tally guessed = new Tally();
        for (int row = 0; row < stamps.size; row++) {
            long second = stamps.seconds[row];
            int clock = Math.floorMod(second, SECONDS_PER_DAY);
            // Programs write a local midnight in UTC. Midnight in UTC is itself the start of a day.
            if (stamps.offsets != null && stamps.offsets[row] == 0 && clock != 0) {
                if (zone.isPresent()) {
                    second = local(second, zone.get());
                } else if (clock > NOON && clock % 1800 == 0) {
                    second += SECONDS_PER_DAY - clock;
                    guessed.add(stamps.lines[row]);
                }
            }
            // A row that ends in the morning lies mostly in the day before.
            long day = Math.floorDiv(second - (closing ? NOON : 0), SECONDS_PER_DAY);
            stamps.seconds[row] = SECONDS_PER_DAY
                    * (step.isMonthly()
                            ? LocalDate.ofEpochDay(day).withDayOfMonth(1).toEpochDay()
                            : day);
        }
        if (!guessed.isEmpty()) {
            Fix utc = Fixes.offset(0);
            source.warn(
                    DataCodes.ASSUMED,
                    guessed.first(),
                    "This daily row is stamped late in the day in UTC, and is taken for the midnight that opens the next local day."
                            + guessed.more("row") + " State the key time_zone; " + utc.replacement()
                            + " keeps the dates as they are written.",
                    List.of(utc));
        }
    }

    /** A fixed offset puts the midnights of summer time at 23:00. */
    private static long local(long utc, ZoneId zone) {
        long local = utc + zone.getRules().getOffset(Instant.ofEpochSecond(utc)).getTotalSeconds();
        return local != utc && Math.floorMod(local, SECONDS_PER_DAY) == SECONDS_PER_DAY - 3600 ? local + 3600 : local;
    }
}
