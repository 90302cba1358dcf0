package org.sunvane.language.ide.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sunvane.language.text.TextRange;

/** Text to insert, with the parts that the user is likely to change. */
public record Snippet(String text, List<TextRange> fields) {
    private static final Pattern FIELD = Pattern.compile("\\$\\{([^}]*)}");

    static Snippet plain(String text) {
        return new Snippet(text, List.of());
    }

    /**
     * @param template <code>${text}</code> marks a field
     * @param newLine the delimiter and indentation for each line after the first
     */
    static Snippet of(String template, String newLine) {
        String laidOut = template.replace("\n", newLine);
        StringBuilder text = new StringBuilder();
        List<TextRange> fields = new ArrayList<>();
        Matcher field = FIELD.matcher(laidOut);
        int done = 0;
        while (field.find()) {
            text.append(laidOut, done, field.start());
            fields.add(new TextRange(text.length(), field.group(1).length()));
            text.append(field.group(1));
            done = field.end();
        }
        return new Snippet(text.append(laidOut, done, laidOut.length()).toString(), List.copyOf(fields));
    }
}
