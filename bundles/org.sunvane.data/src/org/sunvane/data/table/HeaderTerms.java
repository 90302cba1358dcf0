package org.sunvane.data.table;

import java.text.Normalizer;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.sunvane.data.text.Resources;

/** Splits a header into words, and finds the {@link Term}s that they express. */
final class HeaderTerms {
    private static final Pattern BOUNDARY = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    /** IEC 62056-61: group C is 1 for active import and 2 for export, and group E is the tariff. */
    private static final Pattern OBIS = Pattern.compile("(?<![\\d.])([1-9])\\.(?:[589]|29)\\.(\\d)(?![\\d.])");

    private static final Pattern FLOW = Pattern.compile("(?<![\\p{L}\\d])(?:[AP]([-+])|([-+])[AP])(?![\\p{L}\\d])");

    /** A shorter word turns up inside others by chance. */
    private static final int MIN_PART_LENGTH = 3;

    private static final int MIN_AFFIX_LENGTH = 5;
    private static final int MAX_COMPOUND_LENGTH = 40;
    private static final Map<String, Set<Term>> TERMS = new HashMap<>();

    static {
        for (Resources.Entry entry : Resources.entries(HeaderTerms.class, "words.txt")) {
            Term term = Term.valueOf(entry.key().toUpperCase(Locale.ROOT));
            entry.words()
                    .forEach(word -> TERMS.computeIfAbsent(word, any -> EnumSet.noneOf(Term.class))
                            .add(term));
        }
    }

    private final Set<Term> terms = EnumSet.noneOf(Term.class);
    private boolean allKnown = true;

    HeaderTerms(String text) {
        String spelled = FLOW.matcher(OBIS.matcher(text).replaceAll(HeaderTerms::obis))
                .replaceAll(flow -> flow.group().contains("+") ? " import " : " export ");
        List<String> words = split(spelled);
        int next = 0;
        while (next < words.size()) {
            String pair = next + 1 < words.size() ? words.get(next) + words.get(next + 1) : "";
            if (TERMS.containsKey(pair)) {
                terms.addAll(TERMS.get(pair));
                next += 2;
            } else {
                add(words.get(next++));
            }
        }
        terms.removeAll(Set.of(Term.FILLER, Term.NEUTRAL));
    }

    /** In lower case, without accents. */
    static List<String> split(String text) {
        String plain =
                ACCENT.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll("");
        return BOUNDARY.splitAsStream(plain)
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }

    static boolean isFiller(String word) {
        return TERMS.getOrDefault(word, Set.of()).contains(Term.FILLER);
    }

    Set<Term> terms() {
        return Collections.unmodifiableSet(terms);
    }

    boolean areAllKnown() {
        return allKnown;
    }

    private static String obis(MatchResult code) {
        String flow = switch (code.group(1)) {
            case "1" -> " import ";
            case "2" -> " export ";
            default -> " reactive ";
        };
        return flow + ("0".equals(code.group(2)) ? "total " : "tariff ");
    }

    /** Numbers and lone letters tell sensors apart, and say nothing else. */
    private void add(String word) {
        if (TERMS.containsKey(word)) {
            terms.addAll(TERMS.get(word));
            return;
        }
        for (String letters : DIGITS.split(word)) {
            if (letters.length() > 1 && !addCompound(letters)) {
                allKnown = false;
                addKnownEnd(letters);
            }
        }
    }

    /** Takes a word that is wholly made of known ones, which a linking s may join. */
    private boolean addCompound(String word) {
        if (TERMS.containsKey(word)) {
            terms.addAll(TERMS.get(word));
            return true;
        }
        for (int cut = word.length() - MIN_PART_LENGTH;
                cut >= MIN_PART_LENGTH && word.length() <= MAX_COMPOUND_LENGTH;
                cut--) {
            String rest = word.substring(cut);
            if (TERMS.containsKey(word.substring(0, cut))
                    && (addCompound(rest) || rest.startsWith("s") && addCompound(rest.substring(1)))) {
                terms.addAll(TERMS.get(word.substring(0, cut)));
                return true;
            }
        }
        return false;
    }

    /** Takes a long known word at either end of an unknown one, or known words before a unit. */
    private void addKnownEnd(String word) {
        for (int size = Math.min(word.length() - 1, MAX_COMPOUND_LENGTH); size >= MIN_PART_LENGTH; size--) {
            String head = word.substring(0, size);
            String tail = word.substring(word.length() - size);
            if (HeaderUnits.isSpelling(word.substring(size)) && addCompound(head)) {
                return;
            }
            if (size >= MIN_AFFIX_LENGTH && (TERMS.containsKey(tail) || TERMS.containsKey(head))) {
                terms.addAll(TERMS.get(TERMS.containsKey(tail) ? tail : head));
                return;
            }
        }
    }
}
