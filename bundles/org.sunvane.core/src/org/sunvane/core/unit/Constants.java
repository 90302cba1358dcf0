package org.sunvane.core.unit;

/** Exact factors between units. */
public final class Constants {
    /** 0 °C [K]. */
    public static final double ZERO_CELSIUS = 273.15;

    public static final int SECONDS_PER_DAY = 86_400;

    /** In a year of 365 days. */
    public static final int HOURS_PER_YEAR = 8760;

    /** The daily irradiation [MJ/m²] of a mean irradiance of 1 W/m². */
    public static final double MEGASECONDS_PER_DAY = 0.0864;

    private Constants() {}
}
