package org.sunvane.language.ide.assist;

import org.sunvane.language.study.Member;
import org.sunvane.language.syntax.Nodes;
import org.sunvane.language.text.Edit;
import org.sunvane.language.text.Lines;
import org.sunvane.language.text.TextRange;
import org.sunvane.language.text.Tokens;

/** The text of a block's members: its settings, formulas and inner blocks. */
final class Members {
    private Members() {}

    /** What stands before the equals sign or the brace, on one line. */
    static String title(Member member) {
        String text = Nodes.text(member);
        return text.substring(0, divide(text)).strip();
    }

    /** What stands after it. */
    static String value(Member member) {
        String text = Nodes.text(member);
        return text.substring(Math.min(text.length(), divide(text) + 1)).strip();
    }

    /** Adds a member after the last in a block with braces: on a line of its own, if the closing brace has one. */
    static Edit append(String text, TextRange block, String member) {
        int brace = block.end() - 1;
        int end = text.substring(0, brace).stripTrailing().length();
        String before = Lines.breaks(text.substring(end, brace)) > 0
                ? Lines.delimiter(text) + Lines.indent(text, brace) + Lines.INDENT
                : text.charAt(end - 1) == '{' ? " " : "  ";
        return new Edit(new TextRange(end, 0), before + member + (end == brace && !member.endsWith(" ") ? " " : ""));
    }

    private static int divide(String member) {
        return Tokens.of(member).stream()
                .filter(token -> token.is("=", "{"))
                .mapToInt(token -> token.offset())
                .findFirst()
                .orElse(member.length());
    }
}
