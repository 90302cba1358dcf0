package org.sunvane.analysis.density;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sunvane.atmosphere.AirColumn;
import org.sunvane.atmosphere.Humidity;
import org.sunvane.atmosphere.Station;
import org.sunvane.atmosphere.Stations;
import org.sunvane.core.geo.Site;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.Findings;
import org.sunvane.core.settings.Settings;

/**
 * The air from the climate database.
 *
 * @param listed the nearest stations, then the one used if it is not among them
 */
record StationAir(Site site, Station used, List<Station> listed) {
    private static final int LISTED = 20;
    private static final double FAR_KM = 300;
    private static final double FAR_METRES = 500;

    /** Yearly pressures at sea level seldom differ by this much between neighbours; it is 40 m of elevation [hPa]. */
    private static final double MAX_PRESSURE_ANOMALY = 5;

    static StationAir of(Settings settings, Site site) {
        List<Station> nearest =
                Stations.nearest(site.latitude(), site.longitude().orElseThrow(), LISTED);
        Station used = settings.find(AirKeys.STATION)
                .map(name -> Stations.called(name).get(0))
                .orElse(nearest.get(0));
        return new StationAir(
                site,
                used,
                Stream.concat(nearest.stream(), Stream.of(used)).distinct().toList());
    }

    static void checkName(String name, Place place, Consumer<Problem> problems) {
        List<Station> called = Stations.called(name);
        if (called.isEmpty()) {
            Problem unknown = Names.nearest(
                            name, Stations.all().stream().map(Station::name).toList())
                    .map(near -> Problem.error(
                                    DensityCodes.UNKNOWN_STATION,
                                    place,
                                    "There is no station \"" + name + "\". Did you mean \"" + near + "\"?")
                            .with(Fix.replaceWith('"' + near + '"')))
                    .orElseGet(() -> Problem.error(
                            DensityCodes.UNKNOWN_STATION,
                            place,
                            "There is no station \"" + name
                                    + "\". Write source = nearest_station in its place to list those near the site."));
            problems.accept(unknown);
        } else if (called.size() > 1) {
            List<String> choices = called.stream()
                    .map(station -> '"' + station.id() + "\" (" + station.country() + ")")
                    .toList();
            List<Fix> fixes = called.stream()
                    .map(station -> Fix.replaceWith('"' + station.id() + '"'))
                    .toList();
            problems.accept(Problem.error(
                            DensityCodes.AMBIGUOUS_STATION,
                            place,
                            "Several stations are called \"" + name + "\". Write " + Names.or(choices) + ".")
                    .withFixes(fixes));
        }
    }

    /** From the site [km]. */
    double distance(Station station) {
        return station.distanceTo(site.latitude(), site.longitude().orElseThrow());
    }

    /** From the site, clockwise from north [rad]. */
    double bearing(Station station) {
        return station.bearingFrom(site.latitude(), site.longitude().orElseThrow());
    }

    /** Above the site [m]. */
    double rise(Station station) {
        return station.elevation() - site.elevation().orElseThrow();
    }

    /** "Leba (Poland; 12 km away, at 3 m)". */
    String title() {
        return used.name() + " (" + used.country() + "; " + Numbers.grouped(distance(used)) + " km away, at "
                + Numbers.show(used.elevation(), "m") + ")";
    }

    AirColumn column(Settings settings, Station.Means means) {
        AirColumn.Reading pressure = used.hasSoundPressure()
                ? new AirColumn.Reading(means.pressure(), used.elevation())
                : AirColumn.SEA_LEVEL_PRESSURE;
        Humidity humidity = hasVapour() ? new Humidity.Vapour(means.vapourPressure()) : Humidity.DRY;
        return AirKeys.column(
                settings,
                site.elevation().orElseThrow(),
                new AirColumn.Reading(means.temperature(), used.elevation()),
                pressure,
                humidity);
    }

    ModelledAir source(Settings settings) {
        AirColumn year = column(settings, used.year());
        String vapour = hasVapour() ? Numbers.show(used.year().vapourPressure(), "hPa") + " of vapour" : "dry air";
        String description = "The source is the climate station " + title() + ", month by month. Its yearly mean is "
                + Numbers.show(used.year().temperature(), "°C") + ", taken with "
                + ModelledAir.describe(year.pressure(), "hPa") + " and "
                + ModelledAir.humidity(settings, vapour) + ".";
        return new ModelledAir(
                description,
                year,
                used.months().stream().map(month -> column(settings, month)).toList());
    }

    /** Says what makes this station a doubtful source for the site. */
    void checkSuitability(Settings settings, Findings findings) {
        Place place = settings.place(settings.has(AirKeys.STATION) ? AirKeys.STATION : AirKeys.SOURCE);
        if (distance(used) > FAR_KM || Math.abs(rise(used)) > FAR_METRES) {
            findings.add(
                    Problem.warning(
                            DensityCodes.DISTANT_STATION,
                            place,
                            used.name() + " is " + Numbers.grouped(distance(used)) + " km away and "
                                    + Numbers.grouped(Math.abs(rise(used))) + " m "
                                    + (rise(used) < 0 ? "lower" : "higher")
                                    + ", so its climate may not be the site's. Name a likelier one with station, or give a temperature."));
        }
        if (settings.has(AirKeys.PRESSURE)) {
            return;
        }
        if (!used.hasSoundPressure()) {
            findings.add(
                    Problem.info(
                            DensityCodes.NO_STATION_PRESSURE,
                            place,
                            used.name()
                                    + " has no plausible pressure record, so 1013.25 hPa at sea level is assumed. Set pressure if you know better."));
        } else if (Math.abs(Stations.pressureAnomaly(used).orElse(0)) > MAX_PRESSURE_ANOMALY) {
            findings.add(
                    Problem.warning(
                            DensityCodes.ODD_STATION_PRESSURE,
                            place,
                            "At sea level the pressure of " + used.name() + " would be "
                                    + Numbers.fixed(used.seaLevelPressure(), 0)
                                    + " hPa, unlike that of its neighbours, so its listed elevation may be wrong. Name another station, or set pressure = 1013.25 hPa at 0 m."));
        }
    }

    private boolean hasVapour() {
        return !Double.isNaN(used.year().vapourPressure());
    }
}
