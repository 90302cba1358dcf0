package org.sunvane.analysis.density;

/** The codes of problems in a {@code density} analysis. */
final class DensityCodes {
    /** Several climate stations have this name; use the WMO number. */
    static final String AMBIGUOUS_STATION = "ambiguous-station";

    /** The stated humidity would exceed saturation at some height, so some vapour would condense there. */
    static final String CONDENSATION = "condensation";

    /** The climate station is far from the site, or much higher or lower. */
    static final String DISTANT_STATION = "distant-station";

    /** An altitude is outside the range of the atmosphere model. */
    static final String HEIGHT_OUTSIDE_MODEL = "height-outside-model";

    /** A pressure is far from the standard atmosphere's at its altitude. */
    static final String IMPLAUSIBLE_PRESSURE = "implausible-pressure";

    /** Some measured values are outside what is plausible, and count as missing. */
    static final String IMPOSSIBLE_RECORDS = "impossible-records";

    /** The site or the data lacks the elevation or longitude that the air's density depends on. */
    static final String INCOMPLETE_SITE = "incomplete-site";

    /** The lapse rate is negative, so the air gets warmer with height. */
    static final String INVERSION = "inversion";

    /** The data has no mean temperature, so the middle of the daily extremes serves. */
    static final String MEAN_OF_EXTREMES = "mean-of-extremes";

    /** A turbine has no hub height, or one outside 1 to 500 m. */
    static final String NO_HUB = "no-hub";

    /** The climate station has no plausible pressure record, so the standard pressure is assumed. */
    static final String NO_STATION_PRESSURE = "no-station-pressure";

    /** A column that the air or the wind needs has no plausible value. */
    static final String NO_USABLE_RECORDS = "no-usable-records";

    /** A turbine is described, but there is no wind to give its annual energy production. */
    static final String NO_WIND = "no-wind";

    /** The climate station's pressure disagrees with its neighbours', so its listed elevation may be wrong. */
    static final String ODD_STATION_PRESSURE = "odd-station-pressure";

    /** Pressure or humidity is missing in some rows, where the month's mean stands in. */
    static final String ROWS_FILLED = "rows-filled";

    /** Rows without a temperature or a wind are left out of the monthly means. */
    static final String ROWS_LEFT_OUT = "rows-left-out";

    /** The dew point or specific humidity is more than air of that temperature can hold. */
    static final String SUPERSATURATED = "supersaturated";

    /** The temperature is estimated from the latitude, for want of a better source. */
    static final String TEMPERATURE_FROM_LATITUDE = "temperature-from-latitude";

    /** A density block has more heights and turbines than the limit. */
    static final String TOO_MANY_HEIGHTS = "too-many-heights";

    /** Two settings each say where the air's temperature and pressure come from. */
    static final String TWO_AIR_SOURCES = "two-air-sources";

    /** The humidity is given in two ways at once. */
    static final String TWO_HUMIDITIES = "two-humidities";

    /** The lapse rate leads to a temperature that no place on Earth has. */
    static final String UNEARTHLY_TEMPERATURE = "unearthly-temperature";

    /** No climate station has this name or WMO number. */
    static final String UNKNOWN_STATION = "unknown-station";

    /** Nothing states the wind's height, so 10 m is assumed. */
    static final String WIND_HEIGHT_ASSUMED = "wind-height-assumed";

    /** The wind is at times beyond the power curve's last point, where the output counts as zero. */
    static final String WIND_PAST_CURVE = "wind-past-curve";

    /** The wind is given as daily or monthly means, so a Weibull distribution is assumed round them. */
    static final String WIND_SPREAD_ASSUMED = "wind-spread-assumed";

    private DensityCodes() {}
}
