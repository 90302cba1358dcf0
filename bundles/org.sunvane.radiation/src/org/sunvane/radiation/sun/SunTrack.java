package org.sunvane.radiation.sun;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.hipparchus.util.FastMath.atan2;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.Map;
import net.e175.klaus.solarpositioning.DeltaT;
import net.e175.klaus.solarpositioning.SPA;
import net.e175.klaus.solarpositioning.SolarPosition;
import org.sunvane.core.problem.Require;

/**
 * The sun's path over one place, by NREL's Solar Position Algorithm (Reda and Andreas, 2004).
 *
 * <p>The algorithm gives every sixth hour (see {@link Sampling}). Between those, hour angle and declination are interpolated, which is
 * within 0.001° because both change almost evenly; so a year of minutes costs little more than a year of hours.
 * Refraction is that of air at 1013.25 hPa and 12 °C. A track remembers the last two runs, so it is quickest in order of
 * time, and is for one thread.
 */
public final class SunTrack {
    private static final long NODE_SECONDS = 6 * 3600;
    private static final double SOLAR_CONSTANT = 1366.1;
    /** The sun's radius and the refraction at sunrise: below this elevation no part of it is seen [deg]. */
    private static final double MIN_VISIBLE_ELEVATION = -(0.26667 + 0.5667);

    private static final double REFRACTION_SCALE = 1013.25 / 1010 * 283 / (273 + 12.0);

    /** How often the algorithm runs. Either way a position is within 0.001° of the algorithm's own. */
    public enum Sampling {
        /** At every sixth hour. */
        DAILY,
        /**
         * At those hours of every sixth day. The same hour of the days between is interpolated by a polynomial through six
         * runs, since it changes only with the seasons. That is five times as quick over a year, and within 0.0002° of
         * {@link #DAILY}.
         */
        SPARSE
    }

    private static final int NODES_BETWEEN_RUNS = 6 * 4;
    private static final int POINTS = 6;

    /** Topocentric hour angle and declination [rad], and the extraterrestrial irradiance of that day in UTC. */
    private record Node(long index, double hourAngle, double declination, double extraterrestrial) {}

    private final double latitude;
    private final double longitude;
    private final double elevation;
    private final double sinLatitude;
    private final double cosLatitude;
    private final Sampling sampling;
    private final Map<Long, Node> runs = new HashMap<>();
    private Node before;
    private Node after;

    /**
     * @param latitude north positive [deg]
     * @param longitude east positive [deg]
     * @param elevation above sea level [m]
     */
    public SunTrack(double latitude, double longitude, double elevation) {
        this(latitude, longitude, elevation, Sampling.DAILY);
    }

    public SunTrack(double latitude, double longitude, double elevation, Sampling sampling) {
        this.sampling = sampling;
        this.latitude = Require.between("latitude", latitude, -90, 90, "deg");
        this.longitude = Require.between("longitude", longitude, -180, 180, "deg");
        this.elevation = Require.finite("elevation", elevation, "m");
        sinLatitude = sin(toRadians(latitude));
        cosLatitude = cos(toRadians(latitude));
    }

    /** @param second since 1970-01-01 00:00 UTC */
    public SunPosition at(long second) {
        double hourAngle = hourAngleInRadians(second);
        double declination = before.declination + share(second) * (after.declination - before.declination);
        double meridian = cos(declination) * cos(hourAngle);
        double west = cos(declination) * sin(hourAngle);
        double south = sinLatitude * meridian - cosLatitude * sin(declination);
        double up = cosLatitude * meridian + sinLatitude * sin(declination);
        double zenith = toDegrees(atan2(Math.sqrt(west * west + south * south), up));
        return new SunPosition(
                zenith, zenith - refraction(90 - zenith), 180 + toDegrees(atan2(west, south)), before.extraterrestrial);
    }

    /** Hours after solar noon, from -12 to 12, at a second since 1970-01-01 00:00 UTC. */
    public double hoursAfterNoon(long second) {
        return Math.IEEEremainder(hourAngleInRadians(second), 2 * PI) * 12 / PI;
    }

    /** Also moves the two nodes to either side of that second. */
    private double hourAngleInRadians(long second) {
        long index = Math.floorDiv(second, NODE_SECONDS);
        if (before == null || before.index != index) {
            before = after != null && after.index == index ? after : node(index);
            after = node(index + 1);
        }
        return before.hourAngle + share(second) * wrapped(after.hourAngle - before.hourAngle);
    }

    private static double share(long second) {
        return (double) Math.floorMod(second, NODE_SECONDS) / NODE_SECONDS;
    }

    private Node node(long index) {
        return sampling == Sampling.DAILY ? run(index) : interpolated(index);
    }

    /** By Lagrange's formula, from three runs on either side. */
    private Node interpolated(long index) {
        int days = Math.floorMod(index, NODES_BETWEEN_RUNS) / 4;
        long first = index - 4L * days - (POINTS / 2 - 1) * NODES_BETWEEN_RUNS;
        double at = (double) (index - first) / NODES_BETWEEN_RUNS;
        double reference = runs.computeIfAbsent(first, this::run).hourAngle;
        double hourAngle = reference;
        double declination = 0;
        for (int point = 0; point < POINTS; point++) {
            double weight = 1;
            for (int other = 0; other < POINTS; other++) {
                weight *= other == point ? 1 : (at - other) / (point - other);
            }
            Node run = runs.computeIfAbsent(first + point * NODES_BETWEEN_RUNS, this::run);
            hourAngle += weight * wrapped(run.hourAngle - reference);
            declination += weight * run.declination;
        }
        return new Node(
                index,
                hourAngle,
                declination,
                extraterrestrial(LocalDate.ofEpochDay(Math.floorDiv(index, 4)).getDayOfYear()));
    }

    /** The same angle, from -π to π. */
    private static double wrapped(double angle) {
        return angle - 2 * PI * Math.rint(angle / (2 * PI));
    }

    private Node run(long index) {
        ZonedDateTime time = Instant.ofEpochSecond(index * NODE_SECONDS).atZone(ZoneOffset.UTC);
        SolarPosition sun =
                SPA.calculateSolarPosition(time, latitude, longitude, elevation, DeltaT.estimate(time.toLocalDate()));
        double zenith = toRadians(sun.zenithAngle());
        double fromSouth = toRadians(sun.azimuth() - 180);
        double south = sin(zenith) * cos(fromSouth);
        return new Node(
                index,
                atan2(sin(zenith) * sin(fromSouth), sinLatitude * south + cosLatitude * cos(zenith)),
                Math.asin(sinLatitude * cos(zenith) - cosLatitude * south),
                extraterrestrial(time.getDayOfYear()));
    }

    /** Reda and Andreas, eq. 42 [deg]. */
    private static double refraction(double elevation) {
        return elevation < MIN_VISIBLE_ELEVATION
                ? 0
                : REFRACTION_SCALE * 1.02 / (60 * Math.tan(toRadians(elevation + 10.3 / (elevation + 5.11))));
    }

    /** Spencer's (1971) series for the sun's distance [W/m²]. */
    private static double extraterrestrial(int day) {
        double angle = 2 * PI * (day - 1) / 365;
        return SOLAR_CONSTANT
                * (1.00011
                        + 0.034221 * cos(angle)
                        + 0.00128 * sin(angle)
                        + 0.000719 * cos(2 * angle)
                        + 0.000077 * sin(2 * angle));
    }
}
