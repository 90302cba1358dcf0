package org.sunvane.language.text;

import java.util.List;

/** Replaces a range of a study's text. */
public record Edit(TextRange range, String replacement) {
    /** One edit that does what several do, which are in the order of the text. */
    public static Edit join(List<Edit> edits, String text) {
        TextRange all = TextRange.between(
                edits.get(0).range.offset(), edits.get(edits.size() - 1).range.end());
        return new Edit(all, apply(edits, text.substring(0, all.end())).substring(all.offset()));
    }

    /** @param edits in the order of the text, with no overlap */
    public static String apply(List<Edit> edits, String text) {
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (Edit edit : edits) {
            result.append(text, done, edit.range.offset()).append(edit.replacement);
            done = edit.range.end();
        }
        return result.append(text, done, text.length()).toString();
    }
}
