package org.sunvane.language.ide.assist;

import java.util.Locale;
import java.util.Optional;
import org.sunvane.language.ide.Category;
import org.sunvane.language.text.TextRange;

/**
 * One way to go on at the caret.
 *
 * @param detail a few words to show beside the label
 */
public record Proposal(
        Category category, String label, String detail, Optional<Help> help, TextRange replaces, Snippet snippet) {
    /**
     * Whether the typed text starts the label, or a word within it. An opening quote does not count, and case counts
     * only in a unit, where it tells mW from MW.
     */
    public boolean matches(String typed) {
        if (category == Category.UNIT) {
            return label.startsWith(typed.strip());
        }
        String start = typed.replaceFirst("^[\\s\"']+", "").toLowerCase(Locale.ROOT);
        String whole = label.toLowerCase(Locale.ROOT);
        return whole.startsWith(start)
                || whole.contains("_" + start)
                || category == Category.COLUMN && whole.contains(" " + start)
                || category == Category.KEY && whole.contains("." + start);
    }
}
