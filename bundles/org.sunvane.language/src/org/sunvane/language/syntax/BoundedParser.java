package org.sunvane.language.syntax;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.sunvane.language.StudyLimits;
import org.sunvane.language.parser.antlr.StudyParser;
import org.sunvane.language.parser.antlr.internal.InternalStudyLexer;

/**
 * Keeps the recursive parser off the end of its stack. Once a text passes a limit, all the rest of it becomes one token
 * that no rule accepts, so the node model still covers the whole text.
 */
public class BoundedParser extends StudyParser {
    /** The rest of a text that passed a limit. */
    static final class LimitExceeded extends CommonToken {
        private static final long serialVersionUID = 1L;
        final String message;

        LimitExceeded(CharStream input, CommonToken first, String message) {
            super(input, InternalStudyLexer.RULE_ANY_OTHER, DEFAULT_CHANNEL, first.getStartIndex(), input.size() - 1);
            this.message = message;
        }
    }

    @Override
    protected TokenSource createLexer(CharStream stream) {
        return new Guard(super.createLexer(stream), stream);
    }

    private static final class Guard implements TokenSource {
        private static final Set<String> DEGREES = Set.of("°", "º", "deg", "degree", "degrees");

        /** A compass point or a temperature scale, unless it is the next setting's key, as C is in an optimizer. */
        private static final Pattern LETTER = Pattern.compile("\\h+[NSEWCF](?![\\p{L}\\d_]|\\s*[={\"']|\\s+over\\b)");

        private static final int LETTER_LOOK_AHEAD = 80;

        private final TokenSource lexer;
        private final CharStream input;
        private int depth;
        private int operators;
        private boolean afterNumber;

        Guard(TokenSource lexer, CharStream input) {
            this.lexer = lexer;
            this.input = input;
        }

        @Override
        public Token nextToken() {
            Token token = lexer.nextToken();
            if (token.getType() == Token.EOF) {
                return token;
            }
            // An unclosed text or comment must reach the parser to get a message, and 0...1 must not be read as 0 ..
            // 0.1.
            if (token.getType() == Token.INVALID_TOKEN_TYPE || token.getText().equals("..") && input.LA(1) == '.') {
                token.setType(InternalStudyLexer.RULE_ANY_OTHER);
                token.setChannel(Token.DEFAULT_CHANNEL);
            }
            if (DEGREES.contains(token.getText()) && afterNumber) {
                joinLetter((CommonToken) token);
            }
            afterNumber = token.getType() == InternalStudyLexer.RULE_DIGITS
                    || afterNumber && token.getType() == InternalStudyLexer.RULE_WS;
            count(token.getText());
            if (depth <= StudyLimits.NESTING && operators <= StudyLimits.OPERATORS) {
                return token;
            }
            input.seek(input.size());
            String message = depth > StudyLimits.NESTING
                    ? "Braces and brackets may be nested " + StudyLimits.NESTING + " deep. Close some before this one."
                    : "A formula may have " + StudyLimits.OPERATORS + " operators. Shorten this one.";
            return new LimitExceeded(input, (CommonToken) token, message);
        }

        /** Makes one word of {@code ° S} and {@code deg C}. In the grammar, any word after a unit would then join it. */
        private void joinLetter(CommonToken degrees) {
            int start = input.index();
            int last = Math.min(input.size(), start + LETTER_LOOK_AHEAD) - 1;
            Matcher letter = LETTER.matcher(start > last ? "" : input.substring(start, last));
            if (letter.lookingAt()) {
                input.seek(start + letter.end());
                degrees.setStopIndex(input.index() - 1);
                degrees.setText(input.substring(degrees.getStartIndex(), degrees.getStopIndex()));
            }
        }

        private void count(String text) {
            switch (text) {
                case "{", "(" -> depth++;
                case "}", ")" -> depth = Math.max(0, depth - 1);
                case "+", "-", "*", "/", "^" -> operators++;
                case "=" -> operators = 0;
                case "," -> operators = depth > 1 ? operators : 0;
                default -> {}
            }
        }

        @Override
        public String getSourceName() {
            return lexer.getSourceName();
        }
    }
}
