package org.sunvane.language.text;

/** What a token does in a study. */
public enum Role {
    /** Opens a top-level statement: {@code pvfit}, {@code import}. */
    KIND,
    /** The name that a block declares. */
    NAME,
    /** Opens a setting or an inner block. */
    KEY,
    /** {@code extends}, {@code step}, {@code over}, or one that opens a clause. */
    KEYWORD,
    /** A block's name in use, a word that a service defines, or a name in a formula. */
    WORD,
    NUMBER,
    UNIT,
    TEXT,
    COMMENT,
    /** Punctuation, an operator, or a character that has no meaning. */
    SIGN
}
