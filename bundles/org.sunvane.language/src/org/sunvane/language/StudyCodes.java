package org.sunvane.language;

import org.sunvane.core.settings.Codes;

/** The codes of problems in a study's text and structure. Those in a block's settings are in core's {@code Codes}. */
public final class StudyCodes {
    /** The text does not have the form of a study at this place. */
    public static final String SYNTAX = "syntax";

    /** A path leads to no file. */
    public static final String MISSING_FILE = Codes.MISSING_FILE;

    /** A study file cannot be opened, or is not text in UTF-8 or UTF-16. */
    public static final String UNREADABLE_STUDY = "unreadable-study";

    /** A study cannot be saved, for lack of permission or of space. */
    public static final String UNWRITABLE_STUDY = "unwritable-study";

    /** The study is larger, or more deeply nested, than the language allows. */
    public static final String STUDY_LIMIT = "study-limit";

    /** No installed plug-in provides a block of this kind. */
    public static final String UNKNOWN_BLOCK = "unknown-block";

    /** Two blocks in one file have the same name. */
    public static final String DUPLICATE_NAME = "duplicate-name";

    /** The study has more than one title. */
    public static final String DUPLICATE_TITLE = "duplicate-title";

    /** A name could mean either of two blocks. */
    public static final String AMBIGUOUS_NAME = "ambiguous-name";

    /** Studies import each other in a circle. */
    public static final String IMPORT_CYCLE = "import-cycle";

    /** An imported study has an error. */
    public static final String BROKEN_IMPORT = "broken-import";

    /** Blocks extend each other in a circle. */
    public static final String EXTENDS_CYCLE = "extends-cycle";

    /** Blocks need each other's results in a circle. */
    public static final String REFERENCE_CYCLE = "reference-cycle";

    /** Values could not be written into a study, which has errors, has changed, or imports the block from another file. */
    public static final String SETTING_NOT_WRITTEN = "setting-not-written";

    /** A block cannot be renamed: the name is invalid or taken, or a study that may use the block cannot be changed. */
    public static final String RENAME_REFUSED = "rename-refused";

    private StudyCodes() {}
}
