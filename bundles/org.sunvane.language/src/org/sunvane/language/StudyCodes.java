package org.sunvane.language;

/** The codes of problems in a study's text and structure. Those in a block's settings are in core's {@code Codes}. */
public final class StudyCodes {
    public static final String SYNTAX = "syntax";
    public static final String MISSING_FILE = "missing-file";
    public static final String UNREADABLE_STUDY = "unreadable-study";
    public static final String STUDY_LIMIT = "study-limit";
    public static final String UNKNOWN_BLOCK = "unknown-block";
    public static final String DUPLICATE_NAME = "duplicate-name";
    public static final String DUPLICATE_TITLE = "duplicate-title";
    public static final String AMBIGUOUS_NAME = "ambiguous-name";
    public static final String IMPORT_CYCLE = "import-cycle";
    public static final String BROKEN_IMPORT = "broken-import";
    public static final String EXTENDS_CYCLE = "extends-cycle";
    public static final String REFERENCE_CYCLE = "reference-cycle";

    private StudyCodes() {}
}
