package org.sunvane.language.syntax;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sunvane.core.service.Catalog;
import org.sunvane.language.text.Lines;
import org.sunvane.language.text.Role;
import org.sunvane.language.text.TextRange;
import org.sunvane.language.text.Token;
import org.sunvane.language.text.Tokens;

/** Finds the bounds of settings and blocks in a text that does not parse, from the tokens that can only start one. */
final class Statements {
    private final String text;
    private final List<Token> code;
    private final Set<String> kinds;

    Statements(String text, Catalog catalog) {
        kinds = Diagnosis.kinds(catalog);
        this.text = text;
        code = Tokens.of(text).stream()
                .filter(token -> token.role() != Role.COMMENT
                        || token.text().startsWith("/*") && !token.text().endsWith("*/"))
                .toList();
    }

    /** The least that must be left out to be rid of an error at the offset: a setting, or else a top-level block. */
    TextRange around(int offset) {
        int faultIndex = Math.max(
                0,
                (int) code.stream().takeWhile(token -> token.offset() <= offset).count() - 1);
        if (code.isEmpty()) {
            return new TextRange(0, text.length());
        }
        if (is(faultIndex, "#")) {
            return TextRange.between(offset, Lines.end(text, offset));
        }
        int start = headingAtOrBefore(faultIndex);
        if (start > 0 && faultIndex <= start + 1) {
            // The parser may stumble over a sound heading because the statement before it is unfinished.
            int before = headingAtOrBefore(start - 1);
            int rest = afterBody(before, start);
            if (rest < start && depth(before, start) == 0) {
                return between(rest, start);
            }
            if (faultIndex == start && (depth(before, start) != 0 || !is(start - 1, "}"))) {
                return between(before, start);
            }
        }
        int end = next(start + 1, code.size(), this::isHeading);
        if (depth(start, end) != 0) {
            return between(start, end);
        }
        if (depth(start, faultIndex) > 0) {
            return setting(start, faultIndex, end);
        }
        int closed = afterBody(start, faultIndex + 1);
        return between(closed <= faultIndex ? closed : start, end);
    }

    /** The token after the brace that closes a block, or else the limit. */
    private int afterBody(int block, int limit) {
        return next(block + 1, limit, i -> is(i - 1, "}") && depth(block, i) == 0);
    }

    private TextRange setting(int block, int faultIndex, int blockEnd) {
        // The parser may stop at a whole setting because of the stray word before it.
        boolean stoppedAtNext = is(faultIndex, "}")
                || isKey(faultIndex) && is(faultIndex + 1, "=") && !is(faultIndex + 2, "}") && !isKey(faultIndex + 2);
        int start = stoppedAtNext && !is(faultIndex - 1, "{", "}") ? faultIndex - 1 : faultIndex;
        while (start > block && !isKey(start) && !is(start - 1, "{", "}")) {
            start--;
        }
        int first = start;
        int end =
                next(Math.max(first + 1, faultIndex), blockEnd, i -> (isKey(i) || is(i, "}")) && depth(first, i) == 0);
        return end == blockEnd ? between(block, blockEnd) : between(first, end);
    }

    private boolean isHeading(int i) {
        Token token = code.get(i);
        boolean known = kinds.contains(token.text());
        if (token.role() != Role.KIND) {
            return known
                    && isName(i + 1)
                    && is(i + 2, "{", "extends")
                    && !code.get(i + 1).startsLine()
                    && !is(i - 1, "=", ",");
        }
        return token.is("title", "import")
                || known && token.startsLine()
                || isName(i + 1) && is(i + 2, "{", "extends")
                || known && is(i + 2, "=");
    }

    private boolean isKey(int i) {
        return code.get(i).role() == Role.KEY
                && (code.get(i).startsLine()
                        || is(i + 1, "=", "{", ":", "over")
                        || is(i + 2, "=", "{") && code.get(i + 1).role() == Role.TEXT);
    }

    private int headingAtOrBefore(int index) {
        int heading = index;
        while (heading > 0 && !isHeading(heading)) {
            heading--;
        }
        return heading;
    }

    /** The braces that a run of tokens leaves open. */
    private int depth(int from, int to) {
        return IntStream.range(from, to)
                .map(i -> is(i, "{") ? 1 : is(i, "}") ? -1 : 0)
                .sum();
    }

    private static int next(int from, int limit, IntPredicate wanted) {
        return IntStream.range(from, limit).filter(wanted).findFirst().orElse(limit);
    }

    private boolean isName(int i) {
        return i < code.size() && Tokens.isName(code.get(i).text());
    }

    private boolean is(int i, String... any) {
        return i >= 0 && i < code.size() && code.get(i).is(any);
    }

    private TextRange between(int first, int end) {
        return TextRange.between(code.get(first).offset(), code.get(end - 1).end());
    }
}
