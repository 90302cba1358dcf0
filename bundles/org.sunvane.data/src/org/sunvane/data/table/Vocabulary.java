package org.sunvane.data.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunvane.core.unit.Unit;
import org.sunvane.data.Field;
import org.sunvane.data.Variable;
import org.sunvane.data.text.Resources;

/** Tells what a column's name means: by the usual names in names.txt, or else by its words and the rules in rules.txt. */
public final class Vocabulary {
    /** A boom's direction or a statistic may follow at once, as in Spd80mN. */
    private static final Pattern HEIGHT = Pattern.compile(
            "(?<![\\d.])(\\d{1,3}(?:\\.\\d\\d?)?)[ _]?(?:(?i:m(?:et(?:er|re)s?)?|(ft|feet))(?![\\p{L}\\d/])|m(?:[NESW]{1,3}(?!\\p{Ll})|(?=[A-Z]\\p{Ll})))");

    private static final Map<String, String> SYNONYMS = Map.of(
            "maximum",
            "max",
            "minimum",
            "min",
            "temperature",
            "t",
            "temp",
            "t",
            "temperatur",
            "t",
            "temperatura",
            "t",
            "temperatuur",
            "t",
            "irradiance",
            "radiation",
            "irradiation",
            "radiation",
            "rad",
            "radiation");
    private static final Map<String, List<Field>> NAMES = new HashMap<>();
    private static final List<Rule> RULES = Resources.entries(Vocabulary.class, "rules.txt").stream()
            .map(Rule::of)
            .toList();

    private record Rule(Field field, List<Set<Term>> needed, Set<Term> allowed) {
        static Rule of(Resources.Entry entry) {
            return new Rule(
                    Vocabulary.field(entry.key()),
                    entry.words().stream()
                            .filter(word -> !word.startsWith("+"))
                            .map(Rule::terms)
                            .toList(),
                    terms(String.join("|", entry.words()).replace("+", "")));
        }

        boolean fits(Set<Term> terms) {
            return terms.stream()
                            .allMatch(term -> term == Term.REGISTER || term == Term.VALUE || allowed.contains(term))
                    && needed.stream().noneMatch(group -> Collections.disjoint(group, terms));
        }

        private static Set<Term> terms(String names) {
            return Stream.of(names.toUpperCase(Locale.ROOT).split("\\|"))
                    .map(Term::valueOf)
                    .collect(Collectors.toSet());
        }
    }

    static {
        for (Resources.Entry entry : Resources.entries(Vocabulary.class, "names.txt")) {
            Field field = field(entry.key());
            entry.words()
                    .forEach(name -> NAMES.computeIfAbsent(name, any -> new ArrayList<>())
                            .add(field));
        }
    }

    private Vocabulary() {}

    /** The field that a key of the data block points to. */
    public static Field field(String key) {
        return Field.all().stream()
                .filter(field -> field.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No field " + key));
    }

    public static Meaning meaning(String name) {
        if (name.chars().noneMatch(Character::isLetter) && !name.contains(".8.")) {
            return Meaning.NONE;
        }
        HeaderTerms words = new HeaderTerms(HEIGHT.matcher(name).replaceAll(" "));
        // In "Tot (datum)" the first word is no filler: it is Dutch for "until".
        boolean until = words.terms().contains(Term.END) && words(name).contains("tot");
        List<Field> named = until ? List.of() : fields(name);
        if (!named.isEmpty()) {
            return new Meaning(words.terms(), named, Meaning.Basis.NAME);
        }
        return new Meaning(
                words.terms(),
                RULES.stream()
                        .filter(rule -> rule.fits(words.terms()))
                        .map(Rule::field)
                        .toList(),
                words.areAllKnown() ? Meaning.Basis.WORDS : Meaning.Basis.SOME_WORDS);
    }

    /** The same, with prices and the letters of the literature, which mean something only beside their unit. */
    static Meaning meaning(String name, Unit unit) {
        Optional<Variable> variable = Optional.empty();
        if (name.matches("H[gm]?|Q") && (FieldUnits.is(unit, "MJ/m2") || FieldUnits.is(unit, "W/m2"))) {
            variable = Optional.of(Variable.GHI);
        } else if (name.matches("[nS]") && unit.symbol().matches("h(/d)?")) {
            variable = Optional.of(Variable.SUNSHINE);
        } else if (name.matches("[Pp]") && FieldUnits.is(unit, "hPa")) {
            variable = Optional.of(Variable.PRESSURE);
        } else if (FieldUnits.is(unit, "per kWh")) {
            boolean sold = meaning(name).has(Term.EXPORT) || name.matches("(?i).*(feed|sell|einspeis).*");
            variable = Optional.of(sold ? Variable.EXPORT_PRICE : Variable.IMPORT_PRICE);
        }
        return variable.map(found -> new Meaning(Set.of(), List.of(found), Meaning.Basis.NAME))
                .orElseGet(() -> meaning(name));
    }

    /** What a column may hold if this is one of the usual names, likeliest first. */
    public static List<Field> fields(String name) {
        List<String> words = words(HEIGHT.matcher(name).replaceAll(" ")).stream()
                .map(word -> SYNONYMS.getOrDefault(word, word))
                .filter(word -> !HeaderTerms.isFiller(word))
                .toList();
        return Stream.of(
                        String.join("", words(name)),
                        String.join("", words),
                        words.size() == 2 ? words.get(1) + words.get(0) : "")
                .map(NAMES::get)
                .filter(Objects::nonNull)
                .findFirst()
                .map(List::copyOf)
                .orElse(List.of());
    }

    /** In lower case, without accents. */
    public static List<String> words(String name) {
        return HeaderTerms.split(name);
    }

    /** The height in a name such as WS10M, Spd80mN or "wind at 150 ft" [m]. */
    public static OptionalDouble height(String name) {
        Matcher matcher = HEIGHT.matcher(name);
        double height = matcher.find() ? Double.parseDouble(matcher.group(1)) : 0;
        return height > 0
                ? OptionalDouble.of(
                        matcher.group(2) == null ? height : Unit.of("ft").convert(height, Unit.of("m")))
                : OptionalDouble.empty();
    }
}
