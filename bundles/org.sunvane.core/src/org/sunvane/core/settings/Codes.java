package org.sunvane.core.settings;

/** The codes of problems in a block's settings. */
public final class Codes {
    public static final String UNKNOWN_KEY = "unknown-key";
    public static final String MISSING_KEY = "missing-key";
    public static final String DUPLICATE_KEY = "duplicate-key";
    public static final String DUPLICATE_VALUE = "duplicate-value";
    public static final String WRONG_LABEL = "wrong-label";
    public static final String WRONG_VALUE = "wrong-value";
    public static final String WRONG_CLAUSE = "wrong-clause";
    public static final String UNKNOWN_NAME = "unknown-name";
    public static final String WRONG_KIND = "wrong-kind";
    public static final String MISSING_UNIT = "missing-unit";
    public static final String UNKNOWN_UNIT = "unknown-unit";
    public static final String WRONG_UNIT = "wrong-unit";
    public static final String OUT_OF_RANGE = "out-of-range";
    public static final String NOT_WHOLE = "not-whole";
    public static final String REVERSED_RANGE = "reversed-range";
    public static final String WRONG_STEP = "wrong-step";

    private Codes() {}
}
