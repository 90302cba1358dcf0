package org.sunvane.language.ide.navigate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.sunvane.core.service.BlockKind;
import org.sunvane.core.service.Catalog;
import org.sunvane.language.ide.Category;
import org.sunvane.language.text.Role;
import org.sunvane.language.text.TextRange;
import org.sunvane.language.text.Token;
import org.sunvane.language.text.Tokens;

/**
 * The structure of a study. It is read from the tokens, because the parser loses all that follows a half-typed line, and
 * the outline, the folds and the links above the analyses would come and go with every key.
 */
public final class Outline {
    /** No schema nests this far, and a text of nothing but braces must not exhaust the stack. */
    private static final int MAX_DEPTH = 16;

    private Outline() {}

    public static List<OutlineEntry> of(String study) {
        List<Token> code = Tokens.of(study).stream()
                .filter(token -> token.role() != Role.COMMENT)
                .toList();
        return split(code, token -> token.role() == Role.KIND).stream()
                .flatMap(statement -> statement(statement).stream())
                .toList();
    }

    private static Optional<OutlineEntry> statement(List<Token> tokens) {
        if (tokens.size() < 2) {
            return Optional.empty();
        }
        Token kind = tokens.get(0);
        Token name = tokens.get(1);
        TextRange whole = range(tokens);
        if (kind.is("import") && name.role() == Role.TEXT && !name.content().isBlank()) {
            return Optional.of(new OutlineEntry(Category.IMPORT, name.content(), "import", whole, whole, List.of()));
        }
        Category category = Catalog.installed()
                .find(BlockKind.class, kind.text())
                .map(Category::of)
                .orElse(Category.DEFINITION);
        return name.role() == Role.NAME
                ? Optional.of(
                        new OutlineEntry(category, name.text(), kind.text(), whole, name.range(), members(tokens, 1)))
                : Optional.empty();
    }

    /** @param depth that of the block's own keys */
    private static List<OutlineEntry> members(List<Token> block, int depth) {
        List<Token> body = block.stream()
                .dropWhile(token -> token.depth() < depth)
                .takeWhile(token -> token.depth() >= depth)
                .toList();
        return split(body, token -> token.role() == Role.KEY && token.depth() == depth).stream()
                .map(member -> member(member, depth))
                .toList();
    }

    private static OutlineEntry member(List<Token> tokens, int depth) {
        List<Token> title =
                tokens.stream().takeWhile(token -> !token.is("=", "{")).toList();
        List<Token> rest = tokens.subList(title.size(), tokens.size());
        TextRange key = tokens.get(0).range();
        if (!rest.isEmpty() && rest.get(0).is("{")) {
            return new OutlineEntry(
                    Category.SECTION,
                    text(title),
                    "",
                    range(tokens),
                    key,
                    depth < MAX_DEPTH ? members(rest, depth + 1) : List.of());
        }
        return new OutlineEntry(
                Category.KEY, text(title), text(rest.stream().skip(1).toList()), range(tokens), key, List.of());
    }

    /** The runs of tokens that each begin with an opening one. */
    private static List<List<Token>> split(List<Token> tokens, Predicate<Token> opening) {
        List<List<Token>> runs = new ArrayList<>();
        for (Token token : tokens) {
            if (opening.test(token)) {
                runs.add(new ArrayList<>());
            }
            if (!runs.isEmpty()) {
                runs.get(runs.size() - 1).add(token);
            }
        }
        return runs;
    }

    private static TextRange range(List<Token> tokens) {
        return TextRange.between(
                tokens.get(0).offset(), tokens.get(tokens.size() - 1).end());
    }

    /** On one line, with one space wherever the study has any gap. */
    private static String text(List<Token> tokens) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < tokens.size(); i++) {
            boolean gap = i > 0 && tokens.get(i - 1).end() < tokens.get(i).offset();
            text.append(gap ? " " : "").append(tokens.get(i).text());
        }
        return text.toString();
    }
}
