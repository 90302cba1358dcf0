package org.sunvane.plant.weather;

import java.time.ZoneOffset;
import java.util.Optional;
import java.util.stream.Stream;
import org.sunvane.core.geo.Site;
import org.sunvane.core.problem.Require;

/**
 * The means from which hours are made. A variable without means gets no hours.
 *
 * @param site with a longitude
 * @param clock on which days and months begin
 * @param radiation global, on the horizontal, as a mean over day and night [W/m²]
 * @param wind [m/s]
 * @param temperature [°C]
 * @param temperatureRange from a day's lowest to its highest [K]
 */
public record Climate(
        Site site,
        ZoneOffset clock,
        Years years,
        Optional<Means> radiation,
        Optional<Means> wind,
        Optional<Means> temperature,
        Optional<Means> temperatureRange) {
    public Climate {
        Require.that(site.longitude().isPresent(), "The site needs a longitude");
        Require.that(
                Stream.of(radiation, wind, temperature, temperatureRange)
                        .flatMap(Optional::stream)
                        .allMatch(means -> means.cover(years)),
                "The means must cover the years");
    }
}
