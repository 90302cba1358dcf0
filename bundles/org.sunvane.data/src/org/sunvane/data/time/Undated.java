package org.sunvane.data.time;

import static org.sunvane.core.unit.Constants.SECONDS_PER_DAY;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.stream.Stream;
import org.sunvane.core.problem.Numbers;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataKeys;
import org.sunvane.data.Source;
import org.sunvane.data.Step;
import org.sunvane.data.Timeline;
import org.sunvane.data.text.Fixes;

/** Gives dates to rows that have only a time of day, an hour's number, or nothing but their order. */
final class Undated {
    private static final long TYPICAL_START =
            Stamps.second(LocalDate.of(Timeline.TYPICAL_YEAR, 1, 1).atStartOfDay());

    private Undated() {}

    static void place(Stamps stamps, Source source) {
        Optional<LocalDateTime> start = source.settings().find(DataKeys.START);
        if (stamps.hasClock) {
            follow(
                    stamps,
                    start.map(time -> Stamps.second(time.truncatedTo(ChronoUnit.DAYS)))
                            .orElse(TYPICAL_START));
        } else {
            Step step = source.settings().find(DataKeys.STEP).orElseGet(() -> stepOf(stamps, source));
            boolean leap = !step.isMonthly() && (long) stamps.size * step.seconds() == 366L * SECONDS_PER_DAY;
            LocalDateTime first = start.orElse(Stamps.time(TYPICAL_START).plusYears(leap ? 1 : 0));
            Timeline timeline = Timeline.of(first, step, stamps.size);
            for (int row = 0; row < stamps.size; row++) {
                stamps.seconds[row] = timeline.startSecond(row);
            }
            stamps.hasClock = step.isSubDaily();
            stamps.intervals = true;
            stamps.hasDay = !step.isMonthly();
        }
        stamps.hasDay |= stamps.hasClock;
        stamps.hasYear = start.isPresent();
        if (start.isEmpty()) {
            source.note(
                    DataCodes.ASSUMED,
                    stamps.lines[0],
                    "The rows have no dates, and are taken to start on 1 January of a typical year. Otherwise state start = \"2024-07-01\".");
        }
    }

    /** A clock that falls back by more than half a day has passed midnight. */
    private static void follow(Stamps stamps, long midnight) {
        long day = midnight;
        long before = stamps.seconds[0];
        for (int row = 0; row < stamps.size; row++) {
            long clock = stamps.seconds[row];
            day += clock < before - SECONDS_PER_DAY / 2 ? SECONDS_PER_DAY : 0;
            before = clock;
            stamps.seconds[row] = day + clock;
        }
    }

    private static Step stepOf(Stamps stamps, Source source) {
        int rows = stamps.size;
        Step step = null;
        if (rows == 12) {
            step = Step.MONTH;
        } else if (rows == 24 || rows == 48 || rows == 96) {
            step = new Step(SECONDS_PER_DAY / rows);
        } else {
            for (int perDay : new int[] {1, 24, 48, 96, 144, 288, 1440}) {
                step = rows == 365 * perDay || rows == 366 * perDay ? new Step(SECONDS_PER_DAY / perDay) : step;
            }
        }
        if (step == null) {
            throw source.error(
                    DataCodes.MISSING_COLUMN,
                    stamps.lines[0],
                    "No column holds dates, and " + Numbers.count(rows, "row")
                            + " make neither a day nor a year. Name the column with the key date; or give the length of a row, as in step = 1 h, and the key start.",
                    Stream.of("1 h", "30 min", "15 min", "10 min", "1 d")
                            .map(length -> Fixes.set(DataKeys.STEP, length))
                            .toList());
        }
        source.note(
                DataCodes.ASSUMED,
                stamps.lines[0],
                "From their number, the " + Numbers.count(rows, "row") + " are taken to last " + step.describe()
                        + " each. Otherwise state the key step.");
        return step;
    }
}
