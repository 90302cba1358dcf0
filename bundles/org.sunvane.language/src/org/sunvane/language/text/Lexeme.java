package org.sunvane.language.text;

import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.ANTLRStringStream;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.sunvane.language.parser.antlr.internal.InternalStudyLexer;

/** A terminal of the grammar, as the generated lexer finds it. An unfinished text or comment counts as one too. */
record Lexeme(Sort sort, int offset, String text, boolean startsLine) {
    /** Keywords are words, since any of them may be a name. */
    enum Sort {
        WORD,
        DIGITS,
        TEXT,
        COMMENT,
        SIGN
    }

    /** All but the white space. */
    static List<Lexeme> of(String study) {
        List<Lexeme> found = new ArrayList<>();
        ANTLRStringStream input = new ANTLRStringStream(study);
        Lexer lexer = new InternalStudyLexer(input);
        boolean startsLine = true;
        int offset = 0;
        while (offset < study.length()) {
            int type = lexer.nextToken().getType();
            int end = Math.max(input.index(), offset + 1);
            String whole = study.substring(offset, end);
            if (type != InternalStudyLexer.RULE_WS) {
                Sort sort = sort(type, whole);
                String text = whole.startsWith("/*") ? whole : whole.substring(0, Math.max(1, Lines.end(whole, 0)));
                found.add(new Lexeme(sort, offset, text, startsLine));
                startsLine &= sort == Sort.COMMENT;
            }
            startsLine |= Lines.end(whole, 0) < whole.length();
            input.seek(end);
            offset = end;
        }
        return found;
    }

    private static Sort sort(int type, String text) {
        char first = text.charAt(0);
        if (first == '"' || first == '\'') {
            return Sort.TEXT;
        }
        if (text.startsWith("//") || text.startsWith("/*")) {
            return Sort.COMMENT;
        }
        if (first >= '0' && first <= '9') {
            return Sort.DIGITS;
        }
        return type == InternalStudyLexer.RULE_ID || first >= 'a' && first <= 'z' ? Sort.WORD : Sort.SIGN;
    }
}
