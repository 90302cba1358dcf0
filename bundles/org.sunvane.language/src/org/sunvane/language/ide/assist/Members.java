package org.sunvane.language.ide.assist;

import org.sunvane.language.study.Member;
import org.sunvane.language.syntax.Nodes;
import org.sunvane.language.text.Tokens;

/** The two sides of a setting, a formula or an inner block, as written but on one line. */
final class Members {
    private Members() {}

    /** What stands before the equals sign or the brace. */
    static String title(Member member) {
        String text = Nodes.text(member);
        return text.substring(0, divide(text)).strip();
    }

    /** What stands after it. */
    static String value(Member member) {
        String text = Nodes.text(member);
        return text.substring(Math.min(text.length(), divide(text) + 1)).strip();
    }

    private static int divide(String member) {
        return Tokens.of(member).stream()
                .filter(token -> token.is("=", "{"))
                .mapToInt(token -> token.offset())
                .findFirst()
                .orElse(member.length());
    }
}
