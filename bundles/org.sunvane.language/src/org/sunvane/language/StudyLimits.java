package org.sunvane.language;

/** The most that a study may hold. Each is far above real use, and keeps a check quick and its stack shallow. */
public final class StudyLimits {
    public static final int BYTES = 1_000_000;
    public static final int BLOCKS = 2_000;
    /** Braces and brackets within each other. */
    public static final int NESTING = 32;
    /** Operators in one formula. */
    public static final int OPERATORS = 200;
    /** Imports of imports. */
    public static final int IMPORT_DEPTH = 32;
    /** Blocks that extend or name each other in a row. */
    public static final int CHAIN = 64;

    private StudyLimits() {}
}
