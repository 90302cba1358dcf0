package org.sunvane.data;

/** What stands between the cells of a line. */
public enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    /** Any run of spaces and tabs. */
    SPACES(' ');

    private final char sign;

    Separator(char sign) {
        this.sign = sign;
    }

    public char sign() {
        return sign;
    }
}
