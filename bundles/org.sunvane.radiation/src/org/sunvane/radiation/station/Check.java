package org.sunvane.radiation.station;

/** A test of a station's records. */
public enum Check {
    ABSENT("no values at all"),
    RADIATION_NOT_POSITIVE("radiation of zero or less in daylight"),
    RADIATION_ABOVE_EXTRATERRESTRIAL("radiation above the extraterrestrial value"),
    SUNSHINE_NEGATIVE("negative sunshine"),
    SUNSHINE_ABOVE_DAY_LENGTH("sunshine longer than the day"),
    TEMPERATURE_IMPOSSIBLE("a temperature outside -90 to 60 degC"),
    TEMPERATURES_REVERSED("a maximum temperature below the minimum"),
    CLOUD_IMPOSSIBLE("cloud cover outside 0 to 8 oktas"),
    RAIN_NEGATIVE("negative rain"),
    LAG("radiation a day out of step with sunshine"),
    DRIFT("months of radiation far from what the sunshine implies");

    private final String fault;

    Check(String fault) {
        this.fault = fault;
    }

    /** What it finds, in words that can follow "with". */
    public String fault() {
        return fault;
    }

    /** Whether it finds values that are possible each on its own, and suspect only together. */
    public boolean isSuspicion() {
        return this == LAG || this == DRIFT;
    }
}
