package org.sunvane.language.ide.assist;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.sunvane.core.service.BlockKind;
import org.sunvane.core.service.Catalog;
import org.sunvane.core.settings.EntryName;
import org.sunvane.language.text.Role;
import org.sunvane.language.text.Token;

/**
 * A study cut down to its imports and the headings and libraries of its blocks. That always parses, so the names in sight and each
 * block's schema are known however broken the settings are.
 */
final class Skeleton {
    private Skeleton() {}

    static String of(List<Token> code, Catalog catalog) {
        Set<String> kinds =
                catalog.all(BlockKind.class).stream().map(BlockKind::name).collect(Collectors.toSet());
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < code.size(); i++) {
            Token kind = code.get(i);
            if (kind.role() == Role.KIND) {
                List<Token> rest = code.subList(i + 1, code.size()).stream()
                        .takeWhile(token -> token.depth() == 0 && token.role() != Role.KIND)
                        .toList();
                if (kind.is("import")) {
                    texts(rest).stream().limit(1).forEach(path -> text.append("import " + path + "\n"));
                } else if (kinds.contains(kind.text())
                        && !rest.isEmpty()
                        && rest.get(0).role() == Role.NAME) {
                    text.append(heading(kind, rest)).append(" { " + library(code.subList(i + 1, code.size())) + " }\n");
                }
            }
        }
        return text.toString();
    }

    private static String heading(Token kind, List<Token> rest) {
        String heading = kind.text() + " " + rest.get(0).text() + wordAfter("extends", rest);
        if (kind.is("data") && !texts(rest).isEmpty()) {
            return heading + " = " + String.join(", ", texts(rest));
        }
        return kind.is("optimizer") ? heading + wordAfter("=", rest) : heading;
    }

    /** The setting that names a block's library, whose entries are offered; empty if it has none. */
    private static String library(List<Token> following) {
        List<Token> setting = following.stream()
                .takeWhile(token -> token.role() != Role.KIND)
                .dropWhile(token -> token.role() != Role.KEY || !token.is(EntryName.LIBRARY))
                .limit(3)
                .toList();
        boolean whole = setting.size() == 3
                && setting.get(1).is("=")
                && (setting.get(2).role() == Role.WORD || !texts(setting).isEmpty());
        return whole ? EntryName.LIBRARY + " = " + setting.get(2).text() : "";
    }

    private static String wordAfter(String opening, List<Token> rest) {
        for (int i = 1; i + 1 < rest.size(); i++) {
            if (rest.get(i).is(opening) && rest.get(i + 1).role() == Role.WORD) {
                return " " + opening + " " + rest.get(i + 1).text();
            }
        }
        return "";
    }

    private static List<String> texts(List<Token> rest) {
        return rest.stream()
                .filter(token -> token.role() == Role.TEXT && token.isClosed())
                .map(Token::text)
                .toList();
    }
}
