package org.sunvane.language.ide.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunvane.language.text.Lines;
import org.sunvane.language.text.Role;
import org.sunvane.language.text.TextRange;
import org.sunvane.language.text.Token;
import org.sunvane.language.text.Tokens;

/** What the tokens around the caret say about it, in a text that may be far from parsing. */
final class Caret {
    private final String text;
    private final int offset;
    private final List<Token> code;
    private final boolean inComment;
    /** The word or text that is being typed. */
    private final Optional<Token> current;

    private final List<Token> before;

    Caret(String text, int offset) {
        this.text = text;
        this.offset = offset;
        List<Token> all = Tokens.of(text);
        Optional<Token> holder = all.stream().filter(this::holdsCaret).findFirst();
        inComment = holder.filter(token -> token.role() == Role.COMMENT).isPresent();
        code = all.stream().filter(token -> token.role() != Role.COMMENT).toList();
        current = holder.filter(
                token -> token.role() != Role.SIGN && (token.role() != Role.NUMBER || offset < token.end()));
        before = code.stream().takeWhile(token -> token.offset() < start()).toList();
    }

    private boolean holdsCaret(Token token) {
        boolean closed = token.role() == Role.TEXT && token.isClosed()
                || token.text().startsWith("/*") && token.text().endsWith("*/");
        return token.offset() < offset && (offset < token.end() || offset == token.end() && !closed);
    }

    /** Whether the caret is in a comment or amid a number, where there is nothing to offer. */
    boolean offersNothing() {
        return inComment || current.filter(token -> token.role() == Role.NUMBER).isPresent();
    }

    boolean isInText() {
        return current.filter(token -> token.role() == Role.TEXT).isPresent();
    }

    List<Token> code() {
        return code;
    }

    private int start() {
        return current.map(Token::offset).orElse(offset);
    }

    /** The part of the current token before the caret. */
    String typed() {
        return text.substring(start(), offset);
    }

    /** The current token. A text that is not closed runs to the end of its line, of which only the typed part counts. */
    TextRange replaces() {
        return TextRange.between(
                start(),
                current.filter(token -> token.role() != Role.TEXT || token.isClosed())
                        .map(Token::end)
                        .orElse(offset));
    }

    /** The token before the one that is being typed. */
    Optional<Token> last() {
        return before.isEmpty() ? Optional.empty() : Optional.of(before.get(before.size() - 1));
    }

    /** Whether what is being typed belongs to the statement before it. */
    boolean continues() {
        return last().filter(token -> token.awaitsMore() || token.end() > Lines.start(text, start()))
                .isPresent();
    }

    /** Whether there is no space between the last token and what is being typed. */
    boolean isTight() {
        return last().filter(token -> token.end() == start()).isPresent();
    }

    /** Whether the caret is right at the end of the last token, with nothing new begun. */
    boolean isTouching() {
        return isTight() && typed().isEmpty();
    }

    /** Whether a word is being typed over, and more of its statement follows on the line. */
    boolean isRetyping() {
        return current.isPresent()
                && code.stream()
                        .filter(token -> token.offset() > start())
                        .findFirst()
                        .filter(next -> !next.startsLine() && next.role() != Role.KEY && !next.is("}"))
                        .isPresent();
    }

    int depth() {
        return last().map(Token::depth).orElse(0);
    }

    /** What starts a new line at the caret's indentation. */
    String newLine() {
        return Lines.delimiter(text) + Lines.indent(text, offset);
    }

    /** The top-level statement so far. */
    List<Token> statement() {
        return since(token -> token.role() == Role.KIND);
    }

    /** The setting so far; empty between settings. */
    List<Token> setting() {
        List<Token> setting = since(token -> token.role() == Role.KEY || token.is("{", "}"));
        return continues() && !setting.isEmpty() && setting.get(0).role() == Role.KEY ? setting : List.of();
    }

    /** The keys of the inner blocks that are open, outermost first. */
    List<String> sections() {
        List<String> path = new ArrayList<>();
        String key = "";
        for (Token token : statement()) {
            if (token.role() == Role.KEY) {
                key = token.text();
            } else if (token.is("{") && token.depth() > 1) {
                path.add(key);
            } else if (token.is("}") && !path.isEmpty()) {
                path.remove(path.size() - 1);
            }
        }
        return path;
    }

    /** The keys that the innermost open block already has, above or below the caret. */
    Set<String> siblings() {
        int depth = depth();
        Stream<Token> above = since(token -> token.is("{") && token.depth() == depth).stream();
        Stream<Token> below = code.stream()
                .filter(token -> token.offset() >= replaces().end())
                .takeWhile(token -> token.depth() >= depth);
        return Stream.concat(above, below)
                .filter(token -> token.role() == Role.KEY && token.depth() == depth)
                .map(Token::text)
                .collect(Collectors.toSet());
    }

    private List<Token> since(Predicate<Token> opening) {
        for (int i = before.size() - 1; i >= 0; i--) {
            if (opening.test(before.get(i))) {
                return before.subList(i, before.size());
            }
        }
        return List.of();
    }
}
