package org.sunvane.data.time;

import static org.sunvane.core.unit.Constants.SECONDS_PER_DAY;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sunvane.core.problem.Fix;
import org.sunvane.data.DataCodes;
import org.sunvane.data.Source;
import org.sunvane.data.text.Tally;

/** Hours numbered from local midnight, so that a day has 23 or 25 of them when the clocks change. */
final class CountedHours {
    private static final int HOUR = 3600;

    private CountedHours() {}

    /** Moves such hours to standard time, and says whether the stamps are such hours. */
    static boolean convert(Stamps stamps, Optional<ZoneId> zone, Source source) {
        long[] days = IntStream.range(0, stamps.size)
                .mapToLong(row -> Math.floorDiv(
                        stamps.seconds[row] - 1 - (stamps.extraHours.contains(stamps.lines[row]) ? HOUR : 0),
                        SECONDS_PER_DAY))
                .toArray();
        NavigableMap<Long, Boolean> summerAfter = new TreeMap<>();
        Tally changes = new Tally();
        for (int row = 0; row < stamps.size; row++) {
            boolean ends = stamps.extraHours.contains(stamps.lines[row]);
            if (ends || endsShortDay(stamps, days, row)) {
                summerAfter.put(days[row], !ends);
                changes.add(stamps.lines[row]);
            }
        }
        if (changes.isEmpty()) {
            return false;
        }
        Optional<ZoneId> named = zone.filter(known -> !known.getRules().isFixedOffset());
        for (int row = 0; row < stamps.size; row++) {
            Map.Entry<Long, Boolean> last = summerAfter.lowerEntry(days[row]);
            boolean summer = named.isPresent()
                    ? named.get()
                            .getRules()
                            .isDaylightSavings(LocalDate.ofEpochDay(days[row])
                                    .atStartOfDay(named.get())
                                    .toInstant())
                    : last == null ? !summerAfter.firstEntry().getValue() : last.getValue();
            stamps.seconds[row] -= summer ? HOUR : 0;
        }
        if (named.isEmpty()) {
            List<Fix> zones = DaylightSaving.zonesChangingAt(
                    LocalDate.ofEpochDay(summerAfter.firstKey()).atTime(2, 0),
                    summerAfter.firstEntry().getValue());
            source.note(
                    DataCodes.DAYLIGHT_SAVING,
                    changes.first(),
                    "This day has " + (summerAfter.firstEntry().getValue() ? 23 : 25)
                            + " hours, since the clock changes for daylight saving, so summer rows are moved back by an hour to standard time. Confirm it by naming the zone, "
                            + DaylightSaving.remedy(zones) + ".",
                    zones);
        }
        return true;
    }

    /** Hours 1 to 23 with no gap, and then another day. */
    private static boolean endsShortDay(Stamps stamps, long[] days, int row) {
        long midnight = days[row] * SECONDS_PER_DAY;
        return row >= 22
                && row + 1 < stamps.size
                && days[row + 1] > days[row]
                && stamps.seconds[row] == midnight + 23 * HOUR
                && stamps.seconds[row - 22] == midnight + HOUR
                && DaylightSaving.isChangeNight(Stamps.time(midnight))
                && !DaylightSaving.zonesChangingAt(Stamps.time(midnight + 2 * HOUR), true)
                        .isEmpty();
    }
}
