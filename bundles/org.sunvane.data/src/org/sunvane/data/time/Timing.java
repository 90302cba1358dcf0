package org.sunvane.data.time;

import java.time.ZoneOffset;
import java.util.Optional;
import org.sunvane.data.Stamp;

/**
 * What a format says about its time stamps.
 *
 * @param sunShift from a stamp's usual moment to the one that the radiation stands for [s]
 * @param spliced whether the months may come from different years
 * @param stampsDays whether the stamp convention holds for daily rows too, as a logger's does; most providers date a day
 *     by its start
 */
public record Timing(
        Optional<ZoneOffset> offset, Optional<Stamp> stamp, int sunShift, boolean spliced, boolean stampsDays) {
    public static final Timing UNKNOWN = new Timing(Optional.empty(), Optional.empty(), 0, false);

    public Timing(Optional<ZoneOffset> offset, Optional<Stamp> stamp, int sunShift, boolean spliced) {
        this(offset, stamp, sunShift, spliced, false);
    }

    public Timing forDaysToo() {
        return new Timing(offset, stamp, sunShift, spliced, true);
    }

    public Timing stamped(Stamp convention) {
        return new Timing(offset, Optional.of(convention), sunShift, spliced, stampsDays);
    }
}
