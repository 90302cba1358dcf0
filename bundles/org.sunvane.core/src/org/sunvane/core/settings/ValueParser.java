package org.sunvane.core.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Require;

/** Reads a value outside a study: a {@link Change}, or a key's default, which the manual shows as it is used. */
final class ValueParser {
    private static final Pattern AMOUNT = Pattern.compile("([-+]?\\.?\\d[\\d.]*(?:[eE][-+]?\\d+)?) *(.*)");
    private static final Pattern SPAN = Pattern.compile("(.+?) *\\.\\. *(.+?)(?: step (.+))?");
    private static final Pattern WORD = Pattern.compile("(\\w+)(?:\\((.*)\\))?");

    private static final Pattern TEXT = Pattern.compile("\"[^\"]*\"|'[^']*'");

    /** An item of a list, in which quotes and brackets may hold commas. */
    private static final Pattern ITEM = Pattern.compile("(?:" + TEXT + "|\\([^)]*\\)|[^,\"'(]++|[\"'(]|,(?! ))++");

    private ValueParser() {}

    /** @throws IllegalArgumentException if the text is no value */
    static Value parse(String text, Place place) {
        List<Value> items = ITEM.matcher(text)
                .results()
                .map(item -> item(item.group().strip(), place))
                .toList();
        Require.that(!items.isEmpty(), "A value cannot be empty");
        return items.size() == 1 ? items.get(0) : new Value.Several(items, place, text);
    }

    private static Value item(String text, Place place) {
        if (TEXT.matcher(text).matches()) {
            return new Value.Text(text.substring(1, text.length() - 1), place, text);
        }
        Matcher span = SPAN.matcher(text);
        if (span.matches()) {
            return new Value.Span(
                    amount(span.group(1), place),
                    amount(span.group(2), place),
                    Optional.ofNullable(span.group(3)).map(step -> amount(step, place)),
                    place,
                    text);
        }
        Matcher word = WORD.matcher(text);
        if (AMOUNT.matcher(text).matches() || !word.matches()) {
            return amount(text, place);
        }
        List<Value.Amount> arguments = word.group(2) == null
                ? List.of()
                : Arrays.stream(word.group(2).split(","))
                        .map(argument -> amount(argument.strip(), place))
                        .toList();
        return new Value.Word(word.group(1), arguments, Optional.empty(), place, text);
    }

    private static Value.Amount amount(String text, Place place) {
        Matcher amount = AMOUNT.matcher(text);
        if (!amount.matches()) {
            throw new IllegalArgumentException("Not a value: " + text);
        }
        return new Value.Amount(Double.parseDouble(amount.group(1)), amount.group(2), place, place, text);
    }
}
