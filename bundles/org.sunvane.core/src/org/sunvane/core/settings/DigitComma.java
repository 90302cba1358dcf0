package org.sunvane.core.settings;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;

/**
 * Digits with nothing but commas between them, as in {@code 1,5} and {@code 3,500}. The grammar reads a list, but a
 * decimal comma or a thousands separator looks the same.
 *
 * @param place the values that the commas join
 * @param text those values as written
 * @param digits the digits and commas within the text
 */
record DigitComma(Place place, String text, MatchResult digits) {
    /** Digits after a letter or a caret belong to a unit or a name. */
    private static final Pattern JOINED =
            Pattern.compile("(?<![\\p{L}\\d_^])(?<!\\^-)\\d+(?:\\.\\d+)*(?:,\\d+(?:\\.\\d+)*)+");

    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"|'[^']*'");
    private static final Pattern DECIMAL = Pattern.compile("(?:\\d+|[1-9]\\d{0,2}(?:\\.\\d{3})+),\\d+");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}(?:,\\d{2})*(?:,\\d{3})+(?:\\.\\d+)?");
    private static final Pattern LEADING_ZERO = Pattern.compile(",0\\d");

    /** The first such digits in each run of values that touch. */
    static List<DigitComma> in(Value value) {
        if (value instanceof Value.Formula) {
            return List.of();
        }
        List<Value> items = value instanceof Value.Several several ? several.values() : List.of(value);
        List<DigitComma> found = new ArrayList<>();
        int first = 0;
        for (int last = 0; last < items.size(); last++) {
            if (last + 1 == items.size() || !touch(items.get(last), items.get(last + 1))) {
                of(items.subList(first, last + 1)).ifPresent(found::add);
                first = last + 1;
            }
        }
        return found;
    }

    /** Whether the digits make one number, with the commas as separators within it. */
    boolean couldBeOneNumber() {
        return !numbers().isEmpty();
    }

    /** No item of a list is written 000 or 05. */
    boolean cannotBeAList() {
        return couldBeOneNumber() && LEADING_ZERO.matcher(digits.group()).find();
    }

    /** The error for digits that make no sense as a list. */
    Problem error(String key) {
        String message = key + " cannot take " + text + ", since a comma separates values. Write " + Names.or(numbers())
                + ", with a decimal point and no thousands separator.";
        return Problem.error(Codes.WRONG_VALUE, place, message).withFixes(numberFixes());
    }

    /** The warning for digits that were read as a list. */
    Problem warning() {
        List<String> values = List.of(digits.group().split(","));
        String list = with(String.join(", ", values));
        String message = text + " is read as " + values.size() + " values: " + Names.and(values) + "."
                + (couldBeOneNumber() ? " For one number, write " + Names.or(numbers()) + "." : "")
                + " For a list, put a space after each comma.";
        return Problem.warning(Codes.AMBIGUOUS_NUMBER, place, message)
                .withFixes(numberFixes())
                .with(Fix.replaceWith(list));
    }

    /** The text with each single number that the digits could mean, the likelier first. */
    private List<String> numbers() {
        List<String> numbers = new ArrayList<>();
        if (THOUSANDS.matcher(digits.group()).matches()) {
            numbers.add(with(digits.group().replace(",", "")));
        }
        if (DECIMAL.matcher(digits.group()).matches()) {
            String decimal = digits.group().replace(".", "").replace(',', '.');
            numbers.add(with(new BigDecimal(decimal).stripTrailingZeros().toPlainString()));
        }
        return numbers;
    }

    private String with(String number) {
        return text.substring(0, digits.start()) + number + text.substring(digits.end());
    }

    private List<Fix> numberFixes() {
        return numbers().stream().map(Fix::replaceWith).toList();
    }

    private static boolean touch(Value left, Value right) {
        return right.place().offset() == left.place().offset() + left.place().length() + 1;
    }

    private static Optional<DigitComma> of(List<Value> run) {
        String text = run.stream().map(Value::text).collect(Collectors.joining(","));
        if (text.indexOf(',') < 0) {
            return Optional.empty();
        }
        String unquoted = QUOTED.matcher(text)
                .replaceAll(quoted -> " ".repeat(quoted.group().length()));
        Place place = run.get(0).place().through(run.get(run.size() - 1).place());
        return JOINED.matcher(unquoted).results().findFirst().map(digits -> new DigitComma(place, text, digits));
    }
}
