package org.sunvane.language.ide.assist;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sunvane.language.text.Edit;
import org.sunvane.language.text.Lines;
import org.sunvane.language.text.TextRange;

/** Fixes the habits that people bring from other languages and from word processors. */
final class SyntaxFixes {
    private static final String CURLY_QUOTES = "[\u201C\u201D\u201E\u2018\u2019]";

    private SyntaxFixes() {}

    /** @param error where the syntax error is */
    static Optional<QuickFix> of(String text, TextRange error) {
        String written = error.in(text);
        String before = text.substring(Lines.start(text, error.offset()), error.offset());
        TextRange rest = TextRange.between(error.offset(), Lines.end(text, error.offset()));
        if (written.matches(CURLY_QUOTES)) {
            Matcher quoted = Pattern.compile(CURLY_QUOTES + "([^\"]*?)[\u201C\u201D\"\u2019](?!\\p{L})")
                    .matcher(rest.in(text));
            return quoted.lookingAt()
                    ? fix(
                            "Use straight quotes",
                            new TextRange(error.offset(), quoted.end()),
                            '"' + quoted.group(1) + '"')
                    : Optional.empty();
        }
        if (written.matches("\"[^\"]*")) {
            return fix(
                    "Close the text",
                    new TextRange(error.offset() + written.stripTrailing().length(), 0),
                    "\"");
        }
        return switch (written) {
            case ";" -> fix("Remove the ';'", error, "");
            case "#" -> fix("Change to '//'", error, "//");
            case "\u2212" -> fix("Change to '-'", error, "-");
            // After a digit it is a time of day, and an equals sign would only make things worse.
            case ":" ->
                before.matches(".*\\b\\d+")
                        ? Optional.empty()
                        : fix("Change to '='", error, before.endsWith(" ") ? "=" : " =");
            default -> Optional.empty();
        };
    }

    private static Optional<QuickFix> fix(String label, TextRange range, String replacement) {
        return Optional.of(new QuickFix(label, new Edit(range, replacement)));
    }
}
