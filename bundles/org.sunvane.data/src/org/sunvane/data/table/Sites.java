package org.sunvane.data.table;

import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sunvane.core.geo.Site;

/** Makes sites from the numbers in files. */
public final class Sites {
    private Sites() {}

    /** Empty without a possible latitude. A longitude or an elevation that is NaN or impossible is left out. */
    public static Optional<Site> of(String name, double latitude, double longitude, double elevation) {
        if (!(Math.abs(latitude) <= 90)) {
            return Optional.empty();
        }
        double east = longitude > 180 ? longitude - 360 : longitude;
        return Optional.of(new Site(
                name.strip(),
                latitude,
                Math.abs(east) <= 180 ? OptionalDouble.of(east) : OptionalDouble.empty(),
                elevation >= -500 && elevation <= 9000 ? OptionalDouble.of(elevation) : OptionalDouble.empty(),
                Optional.empty()));
    }

    /** A clock so many hours ahead of UTC, if there is one. */
    public static Optional<ZoneOffset> offset(double hours) {
        return Math.abs(hours) <= 14
                ? Optional.of(ZoneOffset.ofTotalSeconds((int) Math.round(3600 * hours)))
                : Optional.empty();
    }

    /** The clock of the nearest meridian at a multiple of 15 degrees. */
    public static ZoneOffset nominalOffset(double longitude) {
        return ZoneOffset.ofHours((int) Math.round(longitude / 15));
    }

    /** A file's name without its extension. */
    public static String stem(Path file) {
        return file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
