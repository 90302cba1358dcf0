package org.sunvane.radiation.station;

import java.util.Set;
import org.sunvane.radiation.Element;
import org.sunvane.radiation.Step;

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

    /** Whether the records have the columns, and the step, that it looks at. */
    public boolean appliesTo(Records records) {
        Set<Element> have = records.columns().keySet();
        return switch (this) {
            case ABSENT -> true;
            case RADIATION_NOT_POSITIVE, RADIATION_ABOVE_EXTRATERRESTRIAL -> have.contains(Element.RADIATION);
            case SUNSHINE_NEGATIVE, SUNSHINE_ABOVE_DAY_LENGTH -> have.contains(Element.SUNSHINE);
            case TEMPERATURE_IMPOSSIBLE -> have.contains(Element.TMAX) || have.contains(Element.TMIN);
            case TEMPERATURES_REVERSED -> have.contains(Element.TMAX) && have.contains(Element.TMIN);
            case CLOUD_IMPOSSIBLE -> have.contains(Element.CLOUD);
            case RAIN_NEGATIVE -> have.contains(Element.RAIN);
            case LAG -> DRIFT.appliesTo(records) && records.step() == Step.DAILY;
            case DRIFT ->
                have.contains(Element.RADIATION)
                        && have.contains(Element.SUNSHINE)
                        && records.step() != Step.CLIMATOLOGY;
        };
    }

    /** Whether it finds values that are possible each on its own, and suspect only together. */
    public boolean isSuspicion() {
        return this == LAG || this == DRIFT;
    }
}
