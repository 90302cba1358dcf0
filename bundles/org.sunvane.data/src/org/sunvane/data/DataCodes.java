package org.sunvane.data;

/** The codes of problems with data files. */
public final class DataCodes {
    public static final String MISSING_FILE = "missing-file";
    public static final String UNREADABLE_FILE = "unreadable-file";
    public static final String NOT_TEXT = "not-text";
    public static final String TOO_LARGE = "data-too-large";
    public static final String NO_DATA = "no-data";
    public static final String WRONG_CONTENTS = "wrong-contents";
    public static final String UNKNOWN_SHEET = "unknown-sheet";
    public static final String UNKNOWN_COLUMN = "unknown-column";
    public static final String UNKNOWN_CURVE = "unknown-curve";
    public static final String MISSING_COLUMN = "missing-column";
    public static final String UNUSED_COLUMN = "unused-column";
    public static final String BAD_ROW = "bad-row";
    public static final String BAD_NUMBER = "bad-number";
    public static final String BAD_DATE = "bad-date";
    public static final String BAD_SETTING = "bad-data-setting";
    public static final String AMBIGUOUS_NUMBER = "ambiguous-number";
    public static final String AMBIGUOUS_DATE = "ambiguous-date";
    public static final String AMBIGUOUS_UNIT = "ambiguous-unit";
    public static final String SEVERAL_STATIONS = "several-stations";
    public static final String ASSUMED = "assumed";
    public static final String ASSUMED_UNIT = "assumed-unit";
    public static final String SKIPPED_LINES = "skipped-lines";
    public static final String MISSING_VALUES = "missing-values";
    public static final String FLAGGED_VALUES = "flagged-values";
    public static final String UNSORTED_ROWS = "unsorted-rows";
    public static final String DUPLICATE_ROWS = "duplicate-rows";
    public static final String IRREGULAR_STEP = "irregular-step";
    public static final String DAYLIGHT_SAVING = "daylight-saving";
    public static final String CANNOT_JOIN = "cannot-join";
    public static final String PROVIDER_LAYOUT = "provider-layout";
    public static final String PROVIDER_NOTE = "provider-note";
    public static final String IMPLAUSIBLE_VALUE = "implausible-value";
    public static final String CONSTANT_COLUMN = "constant-column";
    public static final String ABOVE_EXTRATERRESTRIAL = "above-extraterrestrial";
    public static final String SUNSHINE_EXCEEDS_DAY = "sunshine-exceeds-day";
    public static final String SUN_AT_NIGHT = "sun-at-night";
    public static final String CLOCK_SHIFT = "clock-shift";
    public static final String COMPONENTS_DISAGREE = "components-disagree";
    public static final String LOW_ANEMOMETER = "low-anemometer";

    private DataCodes() {}
}
