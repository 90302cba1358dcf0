package org.sunvane.language.syntax;

import static org.sunvane.language.parser.antlr.internal.InternalStudyLexer.RULE_ANY_OTHER;
import static org.sunvane.language.parser.antlr.internal.InternalStudyLexer.RULE_DIGITS;
import static org.sunvane.language.parser.antlr.internal.InternalStudyLexer.RULE_ID;
import static org.sunvane.language.parser.antlr.internal.InternalStudyLexer.RULE_ML_COMMENT;
import static org.sunvane.language.parser.antlr.internal.InternalStudyLexer.RULE_SL_COMMENT;
import static org.sunvane.language.parser.antlr.internal.InternalStudyLexer.RULE_STRING;
import static org.sunvane.language.parser.antlr.internal.InternalStudyLexer.RULE_WS;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenStream;
import org.sunvane.core.service.BlockKind;
import org.sunvane.core.service.Catalog;
import org.sunvane.language.StudyCodes;

/** Recognises the common mistakes in the few tokens around the one where the parser gave up. */
final class Diagnosis {
    static final String SHAPE = "A study is a list of blocks, each written as KIND NAME { key = value }.";
    /** The parser may stop at the start of its look-ahead, this far before the faulty token. */
    private static final int LOOK_AHEAD = 3;

    private static final int MAX_QUOTE_LENGTH = 30;
    private static final Set<Integer> HIDDEN = Set.of(RULE_WS, RULE_ML_COMMENT, RULE_SL_COMMENT);
    private static final Set<String> LINKS =
            Set.of("at", "from", "to", "as", "in", "on", "step", "over", "per", "extends");
    private static final Set<String> KEYWORDS = Set.of(
            "site", "data", "model", "module", "optimizer", "pvfit", "radiation", "density", "weather", "sizing");

    record Finding(String code, String message, int offset, int length) {}

    /** A visible token, with the number of braces open before it and the keyword of the block that it is in. */
    private record VisibleToken(CommonToken token, int depth, String kind) {}

    private final List<VisibleToken> visible = new ArrayList<>();
    private final Set<String> kinds;
    private int stop;

    Diagnosis(TokenStream tokens, int failedAt, Catalog catalog) {
        kinds = kinds(catalog);
        int depth = 0;
        String kind = "";
        for (int i = 0; i < tokens.size() && visible.size() <= stop + LOOK_AHEAD + 2; i++) {
            CommonToken token = (CommonToken) tokens.get(i);
            if (!HIDDEN.contains(token.getType())) {
                kind = depth == 0 && kinds.contains(token.getText()) && !kinds.contains(text(visible.size() - 1))
                        ? token.getText()
                        : kind;
                visible.add(new VisibleToken(token, depth, kind));
                depth += token.getText().equals("{") ? 1 : token.getText().equals("}") && depth > 0 ? -1 : 0;
                stop = i < failedAt ? visible.size() : stop;
            }
        }
        visible.add(new VisibleToken(null, depth, kind));
    }

    /** The words that open a block: the grammar's own, and those of the installed services. */
    static Set<String> kinds(Catalog catalog) {
        return Stream.concat(
                        KEYWORDS.stream(), catalog.all(BlockKind.class).stream().map(BlockKind::name))
                .collect(Collectors.toSet());
    }

    Finding find() {
        for (int i = Math.max(0, stop - 1); i < Math.min(visible.size(), stop + LOOK_AHEAD); i++) {
            Optional<Finding> found = isEnd(i) ? atEnd(i) : at(i);
            if (found.isPresent()) {
                return found.get();
            }
        }
        return errorAt(stop, quote(stop) + " does not belong here. " + advice(stop))
                .orElseThrow();
    }

    private String advice(int i) {
        if (visible.get(i).depth() == 0) {
            return SHAPE;
        }
        if (isFormula(i)) {
            return "A formula joins numbers, names and functions with + - * / ^, and its brackets must pair up.";
        }
        return isAppliance(i)
                ? "Give each use its own total power and hours, as in required \"lamp\" = 60 W from 6 h to 8 h, 60 W from 18 h to 23 h on saturday, sunday."
                : "Write each setting as key = value, with commas between several values.";
    }

    /** Whether the innermost open block is a list of loads. */
    private boolean isAppliance(int i) {
        int brace = i;
        while (visible.get(brace).depth() >= visible.get(i).depth()) {
            brace--;
        }
        return text(brace - 1).equals("load");
    }

    private Optional<Finding> at(int i) {
        CommonToken token = visible.get(i).token();
        if (token instanceof BoundedParser.LimitExceeded exceeded) {
            return Optional.of(new Finding(StudyCodes.STUDY_LIMIT, exceeded.message, token.getStartIndex(), 1));
        }
        if (text(i).startsWith("'")
                        && type(i - 1) == RULE_DIGITS
                        && !isEnd(i - 2)
                        && text(i - 2).matches("[°º].*")
                || text(i).startsWith("'") && text(i - 1).matches("[°º]\\d+")) {
            return errorAt(i, "Write an angle in decimal degrees: 34°54' is 34.9°.");
        }
        if (Set.of("UTC", "GMT").contains(text(i - 1)) && Set.of("+", "-").contains(text(i))) {
            return errorAt(i - 1, "Put the time zone in quotes, as in \"UTC+9:30\".");
        }
        if (token.getType() == RULE_ANY_OTHER) {
            return errorAt(i, unexpectedCharacter(token.getText()));
        }
        if (Set.of("=", ",", "..").contains(text(i - 1))
                && Set.of("}", "=", ",", "{").contains(text(i))) {
            return errorAt(i - 1, "A value is missing after " + quote(i - 1) + ". Write one, or remove the sign.");
        }
        return visible.get(i).depth() == 0 ? outsideBlock(i) : nestedBlock(i).or(() -> insideBlock(i));
    }

    private Optional<Finding> atEnd(int i) {
        if (visible.get(i).depth() > 0) {
            // After a bare number, a service's kind of block parses as a unit, and its name as an inner block.
            return IntStream.range(0, i)
                    .mapToObj(this::nestedBlock)
                    .flatMap(Optional::stream)
                    .findFirst()
                    .or(() -> errorAt(i - 1, "The study ends while a block is still open. Add the missing '}'."));
        }
        return i == stop
                ? errorAt(i - 1, "The study ends too early, after " + quote(i - 1) + ". " + SHAPE)
                : Optional.empty();
    }

    private Optional<Finding> outsideBlock(int i) {
        boolean opening = !kinds.contains(text(i - 2)) && !text(i - 2).equals("extends");
        if (text(i).equals("}")) {
            return errorAt(i, "This '}' closes nothing. Remove it, or add the '{' that it belongs to.");
        }
        if (opening && kinds.contains(text(i - 1)) && !isWord(i)) {
            return errorAt(
                    i,
                    "A " + text(i - 1)
                            + " block needs a name, made of letters, digits and '_' and starting with a letter.");
        }
        if (text(i).equals("-") && isWord(i - 1) && kinds.contains(text(i - 2))) {
            return errorAt(i, "A name is made of letters, digits and '_'. Write '_' in place of '-'.");
        }
        if (opening && Set.of("title", "import").contains(text(i - 1)) && type(i) != RULE_STRING) {
            return errorAt(i, "After " + text(i - 1) + ", write a text in quotes, with no equals sign.");
        }
        if (text(i - 1).equals("=") && text(i - 3).equals("data") && type(i) != RULE_STRING) {
            return errorAt(i, "Put the file's path in quotes: data " + text(i - 2) + " = \"file.csv\".");
        }
        if (text(i).equals("=") && isWord(i - 1) && opening) {
            return errorAt(
                    i - 1, quote(i - 1) + " stands outside any block, or its block's kind is misspelt. " + SHAPE);
        }
        return Optional.empty();
    }

    private Optional<Finding> nestedBlock(int i) {
        boolean starts = kinds.contains(text(i))
                && !Set.of("=", ",").contains(text(i - 1))
                && type(i + 1) == RULE_ID
                && Set.of("{", "extends").contains(text(i + 2));
        return starts && visible.get(i).depth() > 0
                ? errorAt(i, "A block starts here while the one before it is still open. Add the missing '}'.")
                : Optional.empty();
    }

    private Optional<Finding> insideBlock(int i) {
        if (text(i).equals("=") && isWord(i - 1) && text(i - 2).equals("=")) {
            return errorAt(i - 3, quote(i - 3) + " has no value. Write one after its equals sign.");
        }

        if (isFormula(i) || !isWord(i - 1) || LINKS.contains(text(i - 1))) {
            return Optional.empty();
        }
        boolean isKey = startsLine(i - 1) || text(i - 2).equals("{");
        if (isKey
                && !text(i - 2).equals(",")
                && (type(i) == RULE_DIGITS || type(i) == RULE_ID || text(i).equals("}"))) {
            return errorAt(i - 1, "Write '=' and a value after " + quote(i - 1) + ".");
        }
        return Optional.empty();
    }

    private static String unexpectedCharacter(String text) {
        if (text.startsWith("/*")) {
            return "This comment never ends. Close it with */.";
        }
        return switch (text.charAt(0)) {
            case '"', '\'' -> "This text has no closing quote. Add it on the same line.";
            case '\u201C', '\u201D', '\u2018', '\u2019', '\u201E' -> "Write straight quotes (\"), not curly ones.";
            case '\u2212', '\u2013', '\u2014' -> "Write a plain minus (-) for a sign, and .. for a range.";
            case '.' -> "A range has two dots, as in 0 .. 1.";
            case '#' -> "A comment starts with //, not #.";
            case ';' -> "Settings need nothing between them. Remove the ';'.";
            case ':' -> "Write = between a key and its value, and a time of day in hours, such as 18.5 h.";
            case '[', ']' -> "A list needs no brackets: write its values with commas between them.";
            case '$', '\u20AC', '\u00A3' -> "Write prices with no currency, such as 1200 per kW.";
            default ->
                "The character " + show(text.charAt(0)) + " has no meaning here. Remove it, or put the text in quotes.";
        };
    }

    private static String show(char sign) {
        return sign > ' ' && sign < 0x7F ? "'" + sign + "'" : String.format(Locale.ROOT, "U+%04X", (int) sign);
    }

    private Optional<Finding> errorAt(int i, String message) {
        int at = Math.min(Math.max(i, 0), visible.size() - 2);
        CommonToken token = visible.get(at).token();
        int length = token.getText().lines().findFirst().orElse("").length();
        return Optional.of(new Finding(StudyCodes.SYNTAX, message, token.getStartIndex(), length));
    }

    private boolean isFormula(int i) {
        return visible.get(i).kind().equals("model") && visible.get(i).depth() == 1;
    }

    private boolean isEnd(int i) {
        return i < 0 || i >= visible.size() || visible.get(i).token() == null;
    }

    private boolean isWord(int i) {
        return type(i) == RULE_ID || !isEnd(i) && type(i) != RULE_STRING && Character.isLetter(text(i).charAt(0));
    }

    private boolean startsLine(int i) {
        return i == 0
                || visible.get(i).token().getLine() > visible.get(i - 1).token().getLine();
    }

    private int type(int i) {
        return isEnd(i) ? Token.EOF : visible.get(i).token().getType();
    }

    private String text(int i) {
        return isEnd(i) ? "" : visible.get(i).token().getText();
    }

    private String quote(int i) {
        String text = text(i);
        return "'" + (text.length() > MAX_QUOTE_LENGTH ? text.substring(0, MAX_QUOTE_LENGTH) + "..." : text) + "'";
    }
}
