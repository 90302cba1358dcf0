package org.sunvane.language.text;

import org.sunvane.core.problem.Place;

/** Characters of a study's text, counted from 0. */
public record TextRange(int offset, int length) {
    public static TextRange between(int start, int end) {
        return new TextRange(start, end - start);
    }

    /** A place that is not known to the character counts as the start of the file. */
    public static TextRange of(Place place) {
        return place.offset() < 0 ? new TextRange(0, 0) : new TextRange(place.offset(), place.length());
    }

    public int end() {
        return offset + length;
    }

    /** Whether a caret at the position is inside the range or at either end of it. */
    public boolean touches(int position) {
        return offset <= position && position <= end();
    }

    /** Whether the two overlap or meet. */
    public boolean touches(TextRange other) {
        return touches(other.offset) || other.touches(offset);
    }

    public String in(String text) {
        return text.substring(offset, end());
    }
}
