package org.sunvane.core.geo;

import java.time.ZoneId;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Require;
import org.sunvane.core.service.Product;

/**
 * A place on Earth, from a {@code site} block or a data file's header.
 *
 * @param latitude north positive [deg]
 * @param longitude east positive [deg]; daily models do without it
 * @param elevation of the ground above sea level [m]
 * @param zone the local clock
 */
public record Site(
        String name, double latitude, OptionalDouble longitude, OptionalDouble elevation, Optional<ZoneId> zone)
        implements Product {
    public Site {
        Require.between("latitude", latitude, -90, 90, "deg");
        longitude.ifPresent(east -> Require.between("longitude", east, -180, 180, "deg"));
        elevation.ifPresent(height -> Require.finite("elevation", height, "m"));
    }

    public static Site of(String name, double latitude, double longitude, double elevation) {
        return new Site(name, latitude, OptionalDouble.of(longitude), OptionalDouble.of(elevation), Optional.empty());
    }

    /** "latitude 45, longitude 8, elevation 250 m". */
    public String coordinates() {
        StringBuilder text = new StringBuilder("latitude " + Numbers.show(latitude));
        longitude.ifPresent(east -> text.append(", longitude ").append(Numbers.show(east)));
        elevation.ifPresent(height -> text.append(", elevation ").append(Numbers.show(height, "m")));
        return text.toString();
    }

    public Site in(ZoneId clock) {
        return new Site(name, latitude, longitude, elevation, Optional.of(clock));
    }
}
