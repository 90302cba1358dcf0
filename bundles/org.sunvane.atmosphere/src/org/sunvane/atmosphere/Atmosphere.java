package org.sunvane.atmosphere;

/** How the air changes with altitude. */
public sealed interface Atmosphere permits AirColumn, StandardAtmosphere {
    /** The lowest altitude of any model, a little below the shore of the Dead Sea [m]. */
    double LOWEST = -500;

    /** @param altitude geometric, above sea level, from {@link #LOWEST} to {@link #ceiling} [m] */
    Air at(double altitude);

    /** The highest altitude that the model holds for [m]. */
    double ceiling();

    /** The same temperatures and base pressure, with another humidity at the base. */
    Atmosphere with(Humidity other);
}
