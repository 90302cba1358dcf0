package org.sunvane.analysis.site;

import java.util.Optional;
import java.util.function.Consumer;
import org.sunvane.core.geo.GreatCircle;
import org.sunvane.core.geo.Site;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;

/** Settles where weather belongs, from the site that a study names and the one in a file's header. */
public final class SiteResolver {
    private static final double FAR_KM = 100;

    private SiteResolver() {}

    /** The named site, completed from the recorded one; or whichever of them there is. */
    public static Optional<Site> merge(
            Optional<Site> named, Optional<Site> recorded, Place place, Consumer<Problem> notices) {
        if (named.isEmpty() || recorded.isEmpty()) {
            return named.or(() -> recorded);
        }
        Site site = named.get();
        Site station = recorded.get();
        Site merged = new Site(
                site.name(),
                site.latitude(),
                site.longitude().isPresent() ? site.longitude() : station.longitude(),
                site.elevation().isPresent() ? site.elevation() : station.elevation(),
                site.zone().or(station::zone));
        double apart = GreatCircle.kilometres(merged, station);
        if (apart > FAR_KM) {
            notices.accept(Problem.warning(
                    WeatherCodes.FAR_SITE,
                    place,
                    "The site " + site.name() + " is " + Numbers.grouped(apart)
                            + " km from where the weather was recorded. "
                            + "The sun is placed for the site. Check its coordinates: north and east are positive."));
        }
        return Optional.of(merged);
    }

    /** The site, which must be known well enough to place the sun. */
    public static Site forTheSun(Optional<Site> site, Place place) {
        Site known = site.orElseThrow(() -> Problem.error(
                        WeatherCodes.NO_SITE,
                        place,
                        "The sun cannot be placed, since the weather's data does not say where it is from. "
                                + "Declare a site with a latitude and a longitude, and name it here with site = ...")
                .stop());
        if (known.longitude().isEmpty()) {
            throw Problem.error(
                            WeatherCodes.NO_SITE,
                            place,
                            "The sun cannot be placed hour by hour, since the site " + known.name()
                                    + " has no longitude. Add one to a site block, and name that here with site = ...")
                    .stop();
        }
        return known;
    }
}
