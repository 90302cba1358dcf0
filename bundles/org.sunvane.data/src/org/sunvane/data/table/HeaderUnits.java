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

/** Reads units as headers spell them, which is more loosely than a study may. */
public final class HeaderUnits {
    /** Oktas: eighths of the sky. */
    public static final Unit OKTA = new Unit("oktas", Dimension.NONE, 0.125, 0);

    private static final Pattern TENTHS = Pattern.compile("(?:0[.,](0?)1|1/10(0?))\\s*(\\S.*)");
    private static final Pattern PER_MONTH = Pattern.compile("(?i)(\\s*/\\s*|\\s+per\\s+)(month|mon|mo|monat)$");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}%°]|(?<=[-⁻])[1¹]");
    private static final int LONGEST = 30;

    /** Each line has a unit, and then its spellings in lower case without punctuation. */
    private static final String SPELLINGS = """
            degC c °c oc degc celsius degreec degreesc degreecelsius degreescelsius gradc °с â°c
            degF f °f degf fahrenheit degreesf
            K k kelvin
            V v volt volts voltdc vdc
            mV mv millivolt
            A a amp ampdc adc amps ampere amperes
            mA ma milliamp milliamps
            uA ua µa μa
            nA na
            mA/cm2 macm2
            A/cm2 acm2
            A/m2 am2
            W w watt watts
            kW kw
            MW mw
            Wh wh
            kWh kwh
            MWh mwh
            MJ mj
            W/m2 wm2 wattm2 wattsm2 wperm2
            kW/m2 kwm2 sun suns
            mW/cm2 mwcm2
            Wh/m2 whm2
            kWh/m2 kwhm2 kwhrm2
            J/m2 jm2
            kJ/m2 kjm2
            MJ/m2 mjm2 mjmm
            J/cm2 jcm2
            cal/cm2 calcm2 ly langley langleys
            MJ/m2/d mjm2d mjm2day
            kWh/m2/d kwhm2d kwhm2day kwhrm2day
            Wh/m2/d whm2d whm2day
            J/cm2/d jcm2d jcm2day
            kW/kW kwkw kwkwp pu
            W/kW wkw wkwp
            kWh/kW kwhkw kwhkwp
            m/s ms meterssecond metressecond mps msec
            km/h kmh kph kmph kmhr
            km/d kmd kmday
            knots kn kt kts knot knots
            mph mph
            h h hr hrs hour hours std stunden uur
            h/d hd hday hoursday hrsday
            min min mins minutes
            s s sec seconds
            hPa hpa mbar mb millibar
            kPa kpa
            Pa pa
            inHg inhg
            mmHg mmhg
            mm mm
            inch in inch inches
            mm/d mmd mmday
            mm/h mmh mmhr mmhour
            deg deg ° degree degrees grad
            % % pct percent %rh
            g/kg gkg
            kg/kg kgkg
            cm2 cm2
            mm2 mm2
            m2 m2
            m m meter meters metre metres
            """;

    private static final Map<String, String> SYMBOLS = new HashMap<>();

    static {
        SPELLINGS.lines().map(line -> line.split(" ")).forEach(words -> {
            for (int i = 1; i < words.length; i++) {
                SYMBOLS.put(words[i], words[0]);
            }
        });
    }

    private HeaderUnits() {}

    public static Optional<Unit> parse(String written) {
        if (written.isBlank() || written.length() > LONGEST) {
            return Optional.empty();
        }
        String text = PER_MONTH
                .matcher(written.strip().replaceFirst("^(?i)in\\s+", ""))
                .replaceFirst("");
        if (text.matches("h+:mm")) {
            return Unit.parse("h");
        }
        Matcher tenths = TENTHS.matcher(text);
        if (tenths.matches()) {
            boolean hundredths = "0".equals(tenths.group(1)) || "0".equals(tenths.group(2));
            return plain(tenths.group(3)).map(unit -> scaled(unit, hundredths ? 0.01 : 0.1));
        }
        return plain(text);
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
