package org.sunvane.core.geo;

/** Distances on a spherical Earth. */
public final class GreatCircle {
    private static final double EARTH_RADIUS_KM = 6371.0088;

    private GreatCircle() {}

    /** Between two sites; along the meridian if a longitude is not known [km]. */
    public static double kilometres(Site a, Site b) {
        boolean known = a.longitude().isPresent() && b.longitude().isPresent();
        return kilometres(
                a.latitude(),
                b.latitude(),
                known ? a.longitude().getAsDouble() - b.longitude().getAsDouble() : 0);
    }

    /** By the haversine formula, from two latitudes and the difference of their longitudes [deg]. */
    public static double kilometres(double latitude, double otherLatitude, double eastwards) {
        double north = Math.sin(Math.toRadians(otherLatitude - latitude) / 2);
        double east = Math.sin(Math.toRadians(eastwards) / 2);
        double haversine = north * north
                + Math.cos(Math.toRadians(latitude)) * Math.cos(Math.toRadians(otherLatitude)) * east * east;
        return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine)));
    }
}
