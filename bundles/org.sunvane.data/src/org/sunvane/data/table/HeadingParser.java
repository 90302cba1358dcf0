package org.sunvane.data.table;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunvane.core.unit.Unit;
import org.sunvane.data.Role;
import org.sunvane.data.Variable;

/** Takes a header apart into its name and its unit, wherever that stands. */
final class HeadingParser {
    private static final Pattern BRACKETS =
            Pattern.compile("\\[([^\\[\\]]*)\\]|\\(((?:[^()]|\\([^()]*\\))*)\\)|\\{([^{}]*)\\}");
    private static final Pattern LOGGED = Pattern.compile("(?i)_(avg|tot|smp|(s|d1)_wvt)$");
    private static final Pattern WORD = Pattern.compile("[^\\s\\h_,]+");
    private static final String DELIMITERS = "_ \u00A0/-,";
    private static final int MAX_LENGTH = 200;
    private static final int MAX_SUFFIX_LENGTH = 5;
    private static final int MIN_STEM_LENGTH = 3;

    private final int index;
    private final String text;

    private HeadingParser(int index, String text) {
        this.index = index;
        this.text = text;
    }

    static Heading parse(int index, String written) {
        String text = written.replaceAll("\\s+", " ").strip();
        return text.length() > MAX_LENGTH
                ? new Heading(index, text.substring(0, MAX_LENGTH), "", Optional.empty(), "", Meaning.NONE, false)
                : new HeadingParser(index, text).parse();
    }

    private Heading parse() {
        String narrow = text.replace('\uFF08', '(')
                .replace('\uFF09', ')')
                .replace('\uFF3B', '[')
                .replace('\uFF3D', ']');
        String bare =
                LOGGED.matcher(BRACKETS.matcher(narrow).replaceAll(" ").strip()).replaceFirst("");
        Meaning whole = Vocabulary.meaning(text);
        String remark = "";
        for (MatchResult group : BRACKETS.matcher(narrow).results().toList()) {
            String inner = text.substring(group.start() + 1, group.end() - 1);
            Optional<Unit> unit = HeaderUnits.parse(inner);
            if (unit.isPresent()
                    && !("min".equalsIgnoreCase(inner) && whole.fields().contains(Variable.TMIN))) {
                String name = (text.substring(0, group.start()) + " " + text.substring(group.end())).strip();
                Heading heading = of(name, unit, remark, Vocabulary.meaning(name, unit.get()));
                // In "Energy Wh (A)" the brackets name a phase.
                return inner.length() > 1 || heading.holdsAny()
                        ? heading
                        : amongWords(bare).orElse(heading);
            }
            remark = inner;
        }
        if (whole.basis() == Meaning.Basis.NAME) {
            return asSuffix(text).orElse(of(text, Optional.empty(), "", whole));
        }
        boolean plain = remark.isEmpty();
        Optional<Heading> found = afterDelimiter(bare)
                .filter(heading -> plain || !heading.fields().isEmpty())
                .or(() -> whole.terms().isEmpty() ? Optional.empty() : asSuffix(bare))
                .or(() -> amongWords(bare))
                .or(() -> plain ? Optional.empty() : amongWords(narrow.replaceAll("[()]", " ")));
        if (found.isPresent()) {
            return withRemark(found.get(), remark);
        }
        if (plain) {
            // "V2" is a second voltage, not a square volt.
            boolean symbol = "A".equals(text) || text.length() > 1 && !text.matches("\\p{L}+\\d+");
            return of(text, symbol ? HeaderUnits.parse(text) : Optional.empty(), "", whole);
        }
        boolean understood =
                whole.basis() == Meaning.Basis.WORDS && !whole.fields().isEmpty() && remark.length() > 1;
        return understood
                ? of(text, Optional.empty(), "", whole)
                : withRemark(
                        of(
                                bare,
                                Optional.empty(),
                                remark.matches("-|1|unitless") ? "" : remark,
                                Vocabulary.meaning(bare)),
                        remark);
    }

    /** Brackets may make a quantity another, as in "Wind speed (gust)", or a part of it. */
    private Heading withRemark(Heading heading, String remark) {
        boolean other =
                Vocabulary.meaning(remark).has(Term.OTHER, Term.EXPORT, Term.MAX, Term.MIN, Term.TARIFF, Term.PHASE)
                        && heading.fields().stream().allMatch(Variable.class::isInstance);
        return other
                ? of(heading.name(), heading.unit(), "", Vocabulary.meaning(heading.name() + " " + remark))
                : heading;
    }

    /** As in {@code voltage_V}, {@code I/mA} and {@code GHI W/m2}. */
    private Optional<Heading> afterDelimiter(String bare) {
        for (int i = 1; i < bare.length() - 1; i++) {
            String ending = bare.substring(i + 1);
            Optional<Unit> unit =
                    DELIMITERS.indexOf(bare.charAt(i)) >= 0 ? HeaderUnits.parse(ending) : Optional.empty();
            if (unit.isPresent()) {
                String name = bare.substring(0, i).strip();
                Heading heading = of(name, unit, "", Vocabulary.meaning(name));
                boolean named = heading.meaning().basis() == Meaning.Basis.NAME;
                boolean plainly = ending.length() > 1
                        && Unit.parse(ending).isPresent()
                        && bare.charAt(i) != '/'
                        && !isStatistic(ending);
                // In "v_oc" the ending means open circuit, not degrees Celsius.
                boolean openCircuit = heading.fields().contains(Role.VOLTAGE) && "oc".equalsIgnoreCase(ending);
                if (!openCircuit && (heading.holdsAny() || plainly || named && !isStatistic(ending))) {
                    return Optional.of(heading);
                }
            }
        }
        return Optional.empty();
    }

    /** As in {@code TemperatureF}, {@code SlrkW} and {@code windspeedmph}. Only a name that is wholly known counts. */
    private Optional<Heading> asSuffix(String bare) {
        boolean unknown = Vocabulary.meaning(bare).basis() == Meaning.Basis.SOME_WORDS;
        return IntStream.range(Math.max(MIN_STEM_LENGTH, bare.length() - MAX_SUFFIX_LENGTH), bare.length())
                .filter(i -> Character.isLowerCase(bare.charAt(i - 1)) && Character.isUpperCase(bare.charAt(i))
                        || unknown && Character.isLetter(bare.charAt(i - 1)))
                .boxed()
                .flatMap(i -> HeaderUnits.parse(bare.substring(i))
                        .map(unit -> of(
                                bare.substring(0, i), Optional.of(unit), "", Vocabulary.meaning(bare.substring(0, i))))
                        .stream())
                .filter(heading -> heading.meaning().basis() != Meaning.Basis.SOME_WORDS && heading.holdsAny())
                .findFirst();
    }

    /** As in {@code kWh import} and {@code WS_ms_Max}. Among words, oc is open circuit and sun is the sun. */
    private Optional<Heading> amongWords(String bare) {
        for (MatchResult word : WORD.matcher(bare).results().toList()) {
            Optional<Unit> unit = word.group().length() > 1 ? HeaderUnits.parse(word.group()) : Optional.empty();
            if (unit.isPresent()
                    && !word.group().equals(text)
                    && Stream.of("kW", "kWh", "m/s", "W/m2", "hPa", "degC")
                            .anyMatch(like -> FieldUnits.is(unit.get(), like))
                    && !word.group().matches("(?i)oc|sun")) {
                String name = (bare.substring(0, word.start()) + " " + bare.substring(word.end())).strip();
                return Optional.of(of(name, unit, "", Vocabulary.meaning(name)));
            }
        }
        return Optional.empty();
    }

    private static boolean isStatistic(String ending) {
        return "min".equalsIgnoreCase(ending) || "std".equalsIgnoreCase(ending);
    }

    private Heading of(String name, Optional<Unit> unit, String remark, Meaning meaning) {
        return new Heading(index, text, name, unit, remark, meaning, false);
    }
}
