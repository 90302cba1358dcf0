package org.sunvane.language.ide.assist;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sunvane.language.ide.text.Edit;
import org.sunvane.language.ide.text.Lines;
import org.sunvane.language.ide.text.Stretch;

/** Mends the habits that people bring from other languages and from word processors. */
final class SyntaxFixes {
    private static final String CURLY_QUOTES = "[\u201C\u201D\u201E\u2018\u2019]";

    private SyntaxFixes() {}

    /** @param culprit where the syntax error is */
    static Optional<QuickFix> of(String text, Stretch culprit) {
        String written = culprit.in(text);
        String before = text.substring(Lines.start(text, culprit.offset()), culprit.offset());
        Stretch rest = Stretch.between(culprit.offset(), Lines.end(text, culprit.offset()));
        if (written.matches(CURLY_QUOTES)) {
            Matcher quoted = Pattern.compile(CURLY_QUOTES + "([^\"]*?)[\u201C\u201D\"\u2019](?!\\p{L})")
                    .matcher(rest.in(text));
            return quoted.lookingAt()
                    ? fix(
                            "Use straight quotes",
                            new Stretch(culprit.offset(), quoted.end()),
                            '"' + quoted.group(1) + '"')
                    : Optional.empty();
        }
        if (written.matches("\"[^\"]*")) {
            return fix(
                    "Close the text",
                    new Stretch(culprit.offset() + written.stripTrailing().length(), 0),
                    "\"");
        }
        return switch (written) {
            case ";" -> fix("Remove the ';'", culprit, "");
            case "#" -> fix("Change to '//'", culprit, "//");
            case "\u2212" -> fix("Change to '-'", culprit, "-");
            // After a digit it is a time of day, and an equals sign would only make things worse.
            case ":" ->
                before.matches(".*\\b\\d+")
                        ? Optional.empty()
                        : fix("Change to '='", culprit, before.endsWith(" ") ? "=" : " =");
            default -> Optional.empty();
        };
    }

    private static Optional<QuickFix> fix(String label, Stretch stretch, String replacement) {
        return Optional.of(new QuickFix(label, new Edit(stretch, replacement)));
    }
}
