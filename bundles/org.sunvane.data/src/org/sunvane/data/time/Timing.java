package org.sunvane.data.time;

import java.time.ZoneOffset;
import java.util.Optional;
import org.sunvane.data.Stamp;

/**
 * What a format or a header says about its time stamps.
 *
 * @param sunShift from a stamp's usual moment to the one that the radiation stands for [s]
 * @param spliced whether the months may come from different years
 */
public record Timing(Optional<ZoneOffset> offset, Optional<Stamp> stamp, int sunShift, boolean spliced) {
    public static final Timing UNKNOWN = new Timing(Optional.empty(), Optional.empty(), 0, false);
    public static final Timing UTC = new Timing(Optional.of(ZoneOffset.UTC), Optional.empty(), 0, false);

    public Timing stamped(Stamp convention) {
        return new Timing(offset, Optional.of(convention), sunShift, spliced);
    }

    /** With the gaps filled from the time columns' headers. */
    public Timing orFrom(TimeColumns columns) {
        return new Timing(offset.or(columns::offsetInHeader), stamp.or(columns::stampInHeader), sunShift, spliced);
    }
}
