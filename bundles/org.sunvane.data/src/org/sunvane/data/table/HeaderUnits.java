package org.sunvane.data.table;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.unit.Dimension;
import org.sunvane.core.unit.Unit;
import org.sunvane.data.text.Resources;

/** Reads units as headers spell them, which is more loosely than a study may. */
public final class HeaderUnits {
    /** Oktas: eighths of the sky. */
    public static final Unit OKTA = new Unit("oktas", Dimension.NONE, 0.125, 0);

    private static final Pattern TENTHS = Pattern.compile("(?:0[.,](0?)1|1/10(0?)|tenths of)\\s*(\\S.*)");
    private static final Pattern TENS = Pattern.compile("(?i)(?:10'?s|tens of)\\s+(\\S.*)");
    private static final Pattern PER_MONTH = Pattern.compile("(?i)(\\s*/\\s*|\\s+per\\s+)(month|mon|mo|monat)$");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}%°]|(?<=[-⁻])[1¹]");

    /** Money has no unit, but a hundredth of it must be known: EUR/MWh, $/kWh, ct/kWh. */
    private static final Pattern PRICE = Pattern.compile(
            "(?:((?i:ct?s?|cents?|¢|p|pence|rp|[øö]re))|\\p{Sc}|[A-Z]{3}|(?i:eur|euros?|usd|gbp|kr))\\s*(?:/|per\\s)\\s*(?i:([km])wh)");

    private static final int MAX_LENGTH = 30;

    private static final Map<String, String> SYMBOLS = new HashMap<>();

    static {
        Resources.entries(HeaderUnits.class, "units.txt")
                .forEach(entry -> entry.words().forEach(word -> SYMBOLS.put(word, entry.key())));
    }

    private HeaderUnits() {}

    public static Optional<Unit> parse(String written) {
        if (written.isBlank() || written.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        String text = PER_MONTH
                .matcher(written.strip().replaceFirst("^(?i)in\\h+", ""))
                .replaceFirst("");
        if (text.matches("h+:mm")) {
            return Unit.parse("h");
        }
        Matcher price = PRICE.matcher(text);
        if (price.matches()) {
            return Unit.parse("k".equalsIgnoreCase(price.group(2)) ? "per kWh" : "per MWh")
                    .map(unit -> price.group(1) == null ? unit : scaled(unit, 0.01));
        }
        Matcher tenths = TENTHS.matcher(text);
        if (tenths.matches()) {
            boolean hundredths = "0".equals(tenths.group(1)) || "0".equals(tenths.group(2));
            return plain(tenths.group(3)).map(unit -> scaled(unit, hundredths ? 0.01 : 0.1));
        }
        Matcher tens = TENS.matcher(text);
        return tens.matches() ? plain(tens.group(1)).map(unit -> scaled(unit, 10)) : plain(text);
    }

    /** Whether a word in lower case is a unit's spelling. */
    static boolean isSpelling(String word) {
        return SYMBOLS.containsKey(word);
    }

    /** A unit such as the tenth of a degree. */
    public static Unit scaled(Unit unit, double by) {
        double factor = BigDecimal.valueOf(unit.factor())
                .multiply(BigDecimal.valueOf(by))
                .doubleValue();
        return new Unit(Numbers.show(by, unit.symbol()), unit.dimension(), factor, unit.offset());
    }

    private static Optional<Unit> plain(String text) {
        if (text.isEmpty() || Character.isDigit(text.charAt(0))) {
            return Optional.empty();
        }
        String key = PUNCTUATION
                .matcher(text.replace('º', '°').replace("℃", "°C").toLowerCase(Locale.ROOT))
                .replaceAll("")
                .replace('²', '2');
        if (key.matches("o[ck]tas?|eighths")) {
            return Optional.of(OKTA);
        }
        if ("tenths".equals(key)) {
            return Optional.of(new Unit(key, Dimension.NONE, 0.1, 0));
        }
        boolean milli = "mW".equals(text) || "mWh".equals(text);
        return SYMBOLS.containsKey(key) && !milli ? Unit.parse(SYMBOLS.get(key)) : Unit.parse(text);
    }
}
