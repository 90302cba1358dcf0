package org.sunvane.data.text;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.sunvane.core.problem.Fix;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataKeys;
import org.sunvane.data.Separator;
import org.sunvane.data.Source;

/** Reads the numbers of one file, and learns from them whether its decimal sign is the point or the comma. */
public final class NumberReader {
    private static final int MAX_LENGTH = 400;
    private static final int NO_EXPONENT = Integer.MIN_VALUE;
    private static final long EXACT_MANTISSA = 1L << 53;
    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();
    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([., '])\\d{3}(\\1\\d{3}){0,5}((?!\\1)[.,]\\d+)?");
    private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Set<String> MISSING = Set.of(
            "", "na", "n/a", "n.a.", "nan", "-nan", "nat", "null", "none", "nil", "missing", "-", "--", "---", "?", ".",
            "\u2013", "\u2014", "\\n", "#n/a", "#nv", "#div/0!", "#value!", "#wert!", "#ref!", "#num!", "#name?",
            "#null!");

    private final Source source;
    private final Separator separator;
    private final List<Cells> sample;
    private final boolean stated;
    /** 0 until a number has shown it. */
    private char sign;

    private boolean thousandsReported;

    public NumberReader(Source source, Separator separator, List<Cells> sample) {
        this.source = source;
        this.separator = separator;
        this.sample = sample;
        Optional<DataKeys.Decimal> decimal = source.settings().find(DataKeys.DECIMAL);
        stated = decimal.isPresent();
        if (stated) {
            sign = decimal.get() == DataKeys.Decimal.COMMA ? ',' : '.';
        } else {
            sign = source.isWorkbook()
                            && sample.stream()
                                    .flatMap(row -> row.texts().stream())
                                    .anyMatch(text -> shownBy(text) == ',')
                    ? ','
                    : shownBy(sample);
        }
    }

    private NumberReader(Source source) {
        this.source = source;
        this.separator = Separator.COMMA;
        this.sample = List.of();
        this.stated = false;
        this.sign = '.';
    }

    /** For a format that always has decimal points. */
    public static NumberReader withPoints(Source source) {
        return new NumberReader(source);
    }

    public static boolean isMissingWord(String text) {
        return text.length() < 8 && MISSING.contains(text.toLowerCase(Locale.ROOT));
    }

    public static boolean looksNumeric(String text) {
        if (text.isEmpty() || text.length() > MAX_LENGTH || Character.isLetter(text.charAt(0))) {
            return false;
        }
        String plain = normalise(text);
        return PLAIN.matcher(plain).matches() || GROUPED.matcher(plain).matches();
    }

    /** A number outside a table, where either sign is a decimal one; NaN if it is none. */
    public static double loose(String text) {
        String plain = text.length() > MAX_LENGTH ? "" : normalise(text.strip());
        return PLAIN.matcher(plain).matches() ? finite(plain) : Double.NaN;
    }

    /** Whether the sign in a number such as 1.234 may mark decimals or thousands. */
    static boolean isAmbiguous(String number) {
        return AMBIGUOUS.matcher(number).matches();
    }

    public boolean usesComma() {
        return sign == ',';
    }

    /** A cell's finite number, or NaN if it holds anything else. */
    public double read(Cells row, int cell) {
        if (row.isEmpty(cell)) {
            return Double.NaN;
        }
        double value = quick(row.chars(), row.from(cell), row.to(cell));
        return Double.isNaN(value) ? read(row.text(cell), row.line()) : value;
    }

    public double read(String text, int line) {
        if (!looksNumeric(text)) {
            return Double.NaN;
        }
        String plain = normalise(text);
        char decimal = AMBIGUOUS.matcher(plain).matches() ? settle(plain, line) : decimalOf(plain);
        // A workbook's number cells have points whatever its text cells have.
        if (stated && !source.isWorkbook() && decimal != 0 && decimal != sign && plain.indexOf(decimal) >= 0) {
            return Double.NaN;
        }
        sign = sign == 0 ? decimal : sign;
        String digits = plain.replace(" ", "").replace("'", "").replace(decimal == ',' ? "." : ",", "");
        return finite(digits);
    }

    private static double finite(String plain) {
        double value = Double.parseDouble(plain.replace(',', '.'));
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /**
     * The usual case, with no allocation. A mantissa below 2^53 and a power of ten up to 22 are exact doubles, so one
     * division or product rounds correctly (Clinger 1990).
     */
    private double quick(char[] chars, int from, int to) {
        boolean negative = chars[from] == '-';
        long mantissa = 0;
        int digits = 0;
        int point = -1;
        int exponent = 0;
        for (int i = negative || chars[from] == '+' ? from + 1 : from; i < to; i++) {
            char c = chars[i];
            if (c >= '0' && c <= '9') {
                mantissa = 10 * mantissa + c - '0';
                digits++;
            } else if (c == sign && sign != 0 && point < 0) {
                point = digits;
            } else if (c == 'e' || c == 'E') {
                exponent = exponent(chars, i + 1, to);
                break;
            } else {
                return Double.NaN;
            }
        }
        if (digits == 0 || digits > MAX_LENGTH || exponent == NO_EXPONENT) {
            return Double.NaN;
        }
        int power = exponent - (point < 0 ? 0 : digits - point);
        if (digits > 18 || mantissa >= EXACT_MANTISSA || Math.abs(power) >= POWERS.length) {
            return finite(new String(chars, from, to - from));
        }
        long signed = negative ? -mantissa : mantissa;
        return power < 0 ? signed / POWERS[-power] : signed * POWERS[power];
    }

    private static int exponent(char[] chars, int from, int to) {
        int first = from < to && (chars[from] == '-' || chars[from] == '+') ? from + 1 : from;
        int exponent = 0;
        for (int i = first; i < to; i++) {
            if (chars[i] < '0' || chars[i] > '9') {
                return NO_EXPONENT;
            }
            exponent = 10 * exponent + chars[i] - '0';
        }
        return first == to || to - first > 3 ? NO_EXPONENT : chars[from] == '-' ? -exponent : exponent;
    }

    /** Decides a number such as 1,234. */
    private char settle(String number, int line) {
        char mark = number.indexOf(',') >= 0 ? ',' : '.';
        if (sign == 0) {
            if (mark == ',' && separator != Separator.SEMICOLON
                    || separator != Separator.COMMA && standsAmongHundreds(number)) {
                throw source.error(
                        DataCodes.AMBIGUOUS_NUMBER,
                        line,
                        "The " + (mark == ',' ? "comma" : "point") + " in " + number
                                + " may mark decimals or thousands. State decimal = comma or decimal = point in the data block.",
                        decimals(','));
            }
            String doubt =
                    "The sign in " + number + " is read as a decimal sign. If it marks thousands, state decimal = "
                            + (mark == ',' ? "point." : "comma.");
            if (separator == Separator.SEMICOLON && mark == ',') {
                source.note(DataCodes.ASSUMED, line, doubt, decimals('.'));
            } else if (separator == Separator.SEMICOLON) {
                // Files with semicolons come from countries that write a decimal comma.
                source.warn(
                        DataCodes.AMBIGUOUS_NUMBER,
                        line,
                        doubt + " Otherwise confirm it with decimal = point.",
                        decimals(','));
            }
            return mark;
        }
        if (mark != sign && !stated && !thousandsReported) {
            thousandsReported = true;
            source.warn(
                    DataCodes.ASSUMED,
                    line,
                    "The sign in " + number + " is taken to mark thousands, since other numbers have a decimal "
                            + (sign == ',' ? "comma." : "point.") + " State the key decimal to confirm it.",
                    decimals(sign).subList(0, 1));
        }
        return sign;
    }

    private static List<Fix> decimals(char first) {
        Fix comma = Fixes.set(DataKeys.DECIMAL, DataKeys.Decimal.COMMA);
        Fix point = Fixes.set(DataKeys.DECIMAL, DataKeys.Decimal.POINT);
        return first == ',' ? List.of(comma, point) : List.of(point, comma);
    }

    /** A column with both 950 and 1.234 more likely counts on past a thousand than falls to one. */
    private boolean standsAmongHundreds(String number) {
        return sample.stream()
                .mapToInt(row -> row.texts().indexOf(number))
                .filter(cell -> cell >= 0)
                .limit(1)
                .anyMatch(cell -> sample.stream().anyMatch(row -> row.text(cell).matches("-?\\d{3}")));
    }

    /** The decimal sign that an unambiguous number implies, or 0. */
    private static char decimalOf(String number) {
        int last = Math.max(number.lastIndexOf('.'), number.lastIndexOf(','));
        if (last < 0) {
            return 0;
        }
        char mark = number.charAt(last);
        return number.indexOf(mark) == last ? mark : mark == '.' ? ',' : '.';
    }

    private static char shownBy(String text) {
        return looksNumeric(text) && !isAmbiguous(normalise(text)) ? decimalOf(normalise(text)) : 0;
    }

    private static char shownBy(List<Cells> sample) {
        int[] votes = new int[2];
        for (Cells row : sample) {
            for (int cell = 0; cell < row.size() && votes[0] + votes[1] < 50; cell++) {
                char decimal = shownBy(row.text(cell));
                if (decimal != 0) {
                    votes[decimal == '.' ? 0 : 1]++;
                }
            }
        }
        return votes[0] + votes[1] == 0 ? 0 : votes[0] >= votes[1] ? '.' : ',';
    }

    /** Plain signs for typographic ones, and a leading minus for an accountant's brackets or trailing minus. */
    private static String normalise(String text) {
        String plain = text;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '~') {
                // Superscripts must not turn into digits.
                plain = Normalizer.normalize(text.replaceAll("\\p{No}", "?"), Normalizer.Form.NFKC)
                        .replace('\u2212', '-')
                        .replace('\u2013', '-')
                        .replace('\u2019', '\'');
                break;
            }
        }
        if (plain.length() > 2 && plain.startsWith("(") && plain.endsWith(")")) {
            return "-" + plain.substring(1, plain.length() - 1);
        }
        return plain.endsWith("-") ? "-" + plain.substring(0, plain.length() - 1) : plain;
    }
}
