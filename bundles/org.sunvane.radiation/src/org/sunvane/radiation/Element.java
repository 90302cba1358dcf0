package org.sunvane.radiation;

/** What a station records, as a mean per day. */
public enum Element {
    RADIATION("global radiation", "MJ/m2/d"),
    SUNSHINE("sunshine duration", "h"),
    TMAX("maximum temperature", "degC"),
    TMIN("minimum temperature", "degC"),
    CLOUD("cloud cover", "oktas"),
    RAIN("rain", "mm");

    private final String label;
    private final String unit;

    Element(String label, String unit) {
        this.label = label;
        this.unit = unit;
    }

    public String label() {
        return label;
    }

    public String unit() {
        return unit;
    }
}
