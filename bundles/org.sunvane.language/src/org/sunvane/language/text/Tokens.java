package org.sunvane.language.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.sunvane.language.text.Lexeme.Sort;

/**
 * Tells each token's role from its neighbours alone. Highlighting and completion need this because they work on text
 * that is half typed, where the parser would take the start of a new key for the unit of the number above it.
 */
public final class Tokens {
    /** The words that open a clause after a value. */
    private static final Set<String> CLAUSES = Set.of("at", "from", "to", "as", "in", "on", "step");

    private static final Lexeme END = new Lexeme(Sort.SIGN, -1, "", true);

    private final String study;
    private final List<Lexeme> code;
    private final List<Token> tokens = new ArrayList<>();
    private Token last = new Token(Role.SIGN, 0, "", 0, true);
    private String kind = "";
    private int depth;
    private int index;

    private Tokens(String study, List<Lexeme> lexemes) {
        this.study = study;
        code = lexemes.stream().filter(lexeme -> lexeme.sort() != Sort.COMMENT).toList();
        for (Lexeme lexeme : lexemes) {
            if (lexeme.sort() == Sort.COMMENT) {
                tokens.add(new Token(Role.COMMENT, lexeme.offset(), lexeme.text(), depth, lexeme.startsLine()));
            } else {
                add(lexeme, role(lexeme));
                index++;
            }
        }
    }

    /** The tokens of any text, in order. A number such as {@code -1.5} is one token, and so is {@code per kW/h}. */
    public static List<Token> of(String study) {
        return List.copyOf(new Tokens(study, Lexeme.of(study)).tokens);
    }

    /** Whether the text is one word, which may then name a block. */
    public static boolean isName(String text) {
        List<Lexeme> lexemes = Lexeme.of(text);
        return lexemes.size() == 1
                && lexemes.get(0).sort() == Sort.WORD
                && lexemes.get(0).text().equals(text);
    }

    private void add(Lexeme lexeme, Role role) {
        if (role == Role.KIND) {
            kind = lexeme.text();
            depth = 0;
        } else if ("{".equals(lexeme.text())) {
            depth++;
        } else if ("}".equals(lexeme.text())) {
            depth = Math.max(0, depth - 1);
        }
        boolean joins = role == last.role()
                && last.equals(tokens.isEmpty() ? null : tokens.get(tokens.size() - 1))
                && (role == Role.UNIT && !lexeme.startsLine() || role == Role.NUMBER && last.end() == lexeme.offset());
        if (joins) {
            tokens.remove(tokens.size() - 1);
            String text = study.substring(
                    last.offset(), lexeme.offset() + lexeme.text().length());
            last = new Token(role, last.offset(), text, depth, last.startsLine());
        } else {
            last = new Token(role, lexeme.offset(), lexeme.text(), depth, lexeme.startsLine());
        }
        tokens.add(last);
    }

    private Role role(Lexeme lexeme) {
        return switch (lexeme.sort()) {
            case COMMENT -> Role.COMMENT;
            case TEXT -> Role.TEXT;
            case DIGITS -> last.role() == Role.UNIT && !lexeme.startsLine() ? Role.UNIT : Role.NUMBER;
            case SIGN -> sign(lexeme);
            case WORD -> depth == 0 ? outerWord(lexeme) : innerWord(lexeme);
        };
    }

    private Role sign(Lexeme sign) {
        return switch (sign.text()) {
            case "." -> ahead(1).sort() == Sort.DIGITS || last.role() == Role.NUMBER ? Role.NUMBER : Role.SIGN;
            case "%" -> Role.UNIT;
            case "/" -> last.role() == Role.UNIT || last.role() == Role.NUMBER && !isFormula() ? Role.UNIT : Role.SIGN;
            case "*", "^" -> last.role() == Role.UNIT ? Role.UNIT : Role.SIGN;
            case "+", "-" -> last.role() == Role.UNIT ? Role.UNIT : isFormula() ? Role.SIGN : Role.NUMBER;
            default -> Role.SIGN;
        };
    }

    private Role outerWord(Lexeme word) {
        boolean sameLine = !word.startsLine();
        if (last.role() == Role.KIND && (sameLine || opensBody(ahead(1)))) {
            return Role.NAME;
        }
        if (last.role() == Role.NAME && (sameLine || "extends".equals(word.text()))) {
            return Role.KEYWORD;
        }
        if (last.awaitsMore() && (sameLine || !opensBody(ahead(2)))) {
            return Role.WORD;
        }
        return Role.KIND;
    }

    private Role innerWord(Lexeme word) {
        if (last.role() == Role.KEY && "over".equals(word.text()) && !word.startsLine()) {
            return Role.KEYWORD;
        }
        if (last.role() == Role.KEYWORD && last.is("over")) {
            return Role.WORD;
        }
        if (isHeader(word)) {
            return Role.KIND;
        }
        if (isKey()) {
            return Role.KEY;
        }
        if (last.role() == Role.KEYWORD && last.is("in")) {
            return Role.UNIT;
        }
        if (last.awaitsMore()) {
            return Role.WORD;
        }
        if (last.is("{", "}") || isFormula()) {
            return Role.KEY;
        }
        if (CLAUSES.contains(word.text())) {
            return Role.KEYWORD;
        }
        return !word.startsLine() && ahead(1).sort() != Sort.TEXT && continuesUnit(word) ? Role.UNIT : Role.KEY;
    }

    private boolean continuesUnit(Lexeme word) {
        return last.role() == Role.NUMBER
                || last.role() == Role.UNIT
                        && ("per".equals(word.text())
                                || last.text().matches("(.*\\s)?per|.*[/*]")
                                || word.text().matches("[NSEWCF]")
                                        && last.text().matches("[°º]|deg|degrees?"));
    }

    /** Whether a top-level block starts here although the one before it lacks its closing brace. */
    private boolean isHeader(Lexeme word) {
        return word.startsLine()
                && Lines.start(study, word.offset()) == word.offset()
                && ahead(1).sort() == Sort.WORD
                && !ahead(1).startsLine()
                && opensBody(ahead(2));
    }

    private boolean isKey() {
        Lexeme next = ahead(ahead(1).sort() == Sort.TEXT ? 2 : 1);
        return "=".equals(next.text())
                || "{".equals(next.text())
                || "over".equals(ahead(1).text()) && ahead(2).sort() == Sort.WORD && "=".equals(ahead(3).text());
    }

    private boolean isFormula() {
        return depth == 1 && "model".equals(kind);
    }

    private static boolean opensBody(Lexeme lexeme) {
        return List.of("{", "=", "extends").contains(lexeme.text());
    }

    private Lexeme ahead(int steps) {
        return index + steps < code.size() ? code.get(index + steps) : END;
    }
}
