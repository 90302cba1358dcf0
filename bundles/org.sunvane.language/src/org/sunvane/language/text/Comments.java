package org.sunvane.language.text;

import java.util.ArrayList;
import java.util.List;

/** Turns lines into comments and back. */
public final class Comments {
    private static final String MARK = "//";

    private Comments() {}

    /** Takes the marks off the selected lines if all have one, and else puts one on each. Blank lines are left. */
    public static List<Edit> toggle(String text, TextRange selection) {
        List<TextRange> indents = new ArrayList<>();
        int start = Lines.start(text, selection.offset());
        do {
            int end = Lines.end(text, start);
            if (!text.substring(start, end).isBlank()) {
                indents.add(new TextRange(start, Lines.indent(text, start).length()));
            }
            start = Lines.next(text, end);
        } while (start < selection.end());
        if (indents.stream().allMatch(indent -> text.startsWith(MARK, indent.end()))) {
            return indents.stream()
                    .map(indent -> new TextRange(
                            indent.end(), MARK.length() + (text.startsWith(MARK + " ", indent.end()) ? 1 : 0)))
                    .map(mark -> new Edit(mark, ""))
                    .toList();
        }
        int column = indents.stream().mapToInt(TextRange::length).min().orElseThrow();
        return indents.stream()
                .map(indent -> new Edit(new TextRange(indent.offset() + column, 0), MARK + " "))
                .toList();
    }
}
