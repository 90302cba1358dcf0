package org.sunvane.engine.radiation;

import java.util.Comparator;
import java.util.List;
import org.sunvane.core.geo.Site;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;

/** The product of a radiation analysis: its stations, in the study's order. */
record Outcomes(String analysis, List<Outcome> stations) implements RadiationProduct {
    private static final double EARTH_RADIUS_KM = 6371;
    private static final double SAME_PLACE_KM = 10;

    @Override
    public Series series(Site site) {
        Outcome nearest = nearest(site);
        Site there = nearest.source().station().site();
        if (stations.size() > 1 && distance(site, there) > SAME_PLACE_KM) {
            String message = analysis + " has the stations "
                    + Names.and(
                            stations.stream().map(one -> one.source().name()).toList()) + ", and none is at "
                    + site.name() + ". Use one of their sites, or an analysis of one station.";
            throw Problem.error(RadiationCodes.OTHER_SITE, Place.NOWHERE, message)
                    .stop();
        }
        Outcome.Filling filling = nearest.handedOn();
        return new Series(there, filling.step(), filling.values(), filling.describe());
    }

    Outcome nearest(Site site) {
        return stations.stream()
                .min(Comparator.comparingDouble(
                        one -> distance(site, one.source().station().site())))
                .orElseThrow();
    }

    /** Along a great circle, or along the meridian where a longitude is not known [km]. */
    static double distance(Site a, Site b) {
        double east = a.longitude().isPresent() && b.longitude().isPresent()
                ? a.longitude().getAsDouble() - b.longitude().getAsDouble()
                : 0;
        double from = Math.toRadians(a.latitude());
        double to = Math.toRadians(b.latitude());
        double cosine = Math.sin(from) * Math.sin(to) + Math.cos(from) * Math.cos(to) * Math.cos(Math.toRadians(east));
        return EARTH_RADIUS_KM * Math.acos(Math.max(-1, Math.min(1, cosine)));
    }
}
