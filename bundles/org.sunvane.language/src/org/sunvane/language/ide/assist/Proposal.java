package org.sunvane.language.ide.assist;

import java.util.Locale;
import java.util.Optional;
import org.sunvane.language.ide.Category;
import org.sunvane.language.ide.text.Stretch;

/**
 * One way to go on at the caret.
 *
 * @param detail a few words to show beside the label
 */
public record Proposal(
        Category category, String label, String detail, Optional<Help> help, Stretch replaces, Snippet snippet) {
    /** Whether the typed text starts the label, or a word within it. Case and an opening quote do not count. */
    public boolean matches(String typed) {
        String start = typed.replaceFirst("^[\\s\"']+", "").toLowerCase(Locale.ROOT);
        String whole = label.toLowerCase(Locale.ROOT);
        return whole.startsWith(start) || whole.contains("_" + start);
    }
}
