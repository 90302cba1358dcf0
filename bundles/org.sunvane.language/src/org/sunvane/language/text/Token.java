package org.sunvane.language.text;

import java.util.List;

/**
 * A word, number, unit, text, comment or sign of a study.
 *
 * @param depth how many blocks are open after it
 * @param startsLine whether only white space and comments stand before it on its line
 */
public record Token(Role role, int offset, String text, int depth, boolean startsLine) {
    public int end() {
        return offset + text.length();
    }

    public TextRange range() {
        return new TextRange(offset, text.length());
    }

    public boolean is(String... any) {
        return List.of(any).contains(text);
    }

    /** Whether a text has its closing quote. */
    public boolean isClosed() {
        return text.length() > 1 && text.charAt(0) == text.charAt(text.length() - 1);
    }

    /** The part of a text that is within its quotes. */
    public String content() {
        return text.substring(1, text.length() - (isClosed() ? 1 : 0));
    }

    /** Whether more must follow before a setting is whole. */
    public boolean awaitsMore() {
        return role == Role.KEYWORD || role == Role.SIGN && is("=", ",", "..", "(", "+", "-", "*", "/", "^");
    }
}
