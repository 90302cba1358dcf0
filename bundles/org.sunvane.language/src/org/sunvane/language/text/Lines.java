package org.sunvane.language.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds one's way about the lines of a text. */
public final class Lines {
    /** One level of indentation. */
    public static final String INDENT = "  ";

    private static final Pattern BREAK = Pattern.compile("\r\n|\r|\n");

    private Lines() {}

    /** The line end that the text uses first. */
    public static String delimiter(String text) {
        Matcher first = BREAK.matcher(text);
        return first.find() ? first.group() : "\n";
    }

    public static int breaks(String text) {
        return (int) BREAK.matcher(text).results().count();
    }

    /** Where the line that holds the offset starts. */
    public static int start(CharSequence text, int offset) {
        int start = offset;
        while (start > 0 && !isBreak(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    /** Where the line that holds the offset ends, before its delimiter. */
    public static int end(CharSequence text, int offset) {
        int end = offset;
        while (end < text.length() && !isBreak(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** Where the line after the one that holds the offset starts, or the text ends. */
    public static int next(String text, int offset) {
        int end = end(text, offset);
        return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
    }

    /** The lines that a range lies on, with the last one's delimiter. */
    public static TextRange whole(String text, TextRange range) {
        return TextRange.between(start(text, range.offset()), next(text, Math.max(range.offset(), range.end() - 1)));
    }

    /** The white space that opens the line that holds the offset. */
    public static String indent(String text, int offset) {
        String line = text.substring(start(text, offset), end(text, offset));
        return line.substring(0, line.length() - line.stripLeading().length());
    }

    private static boolean isBreak(char character) {
        return character == '\n' || character == '\r';
    }
}
