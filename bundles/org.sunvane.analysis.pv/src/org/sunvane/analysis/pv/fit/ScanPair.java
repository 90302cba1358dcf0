package org.sunvane.analysis.pv.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sunvane.pv.fit.Hysteresis;

/**
 * The forward and the reverse scan of one device in light.
 *
 * @param device what the two names share, or else both
 * @param named whether the names give the directions; if not, the pair is inferred from the order of the points
 */
record ScanPair(String device, Sample forward, Sample reverse, boolean named) {
    /** A word for the direction, between signs, digits or the ends of a name; or starting a new word in camel case. */
    private static final Pattern DIRECTION = Pattern.compile(
            "(?:(?<!\\p{L})|(?<=\\p{Ll})(?=\\p{Lu}))(?i:(forward|fwd|for|fw|fs)|(reverse|backward|rev|bwd|rv|rs))(?:(?!\\p{L})|(?<=\\p{Ll})(?=\\p{Lu}))");

    private static final Pattern NUMBERED = Pattern.compile("(|.+ )(\\d{1,9})");

    /** The most by which the irradiances of a loop's two scans differ, as a share, and their temperatures [K]. */
    private static final double SAME_IRRADIANCE = 0.02;

    private static final double SAME_TEMPERATURE = 2;

    static List<ScanPair> of(List<Sample> samples) {
        List<Sample> others = samples.stream()
                .filter(sample -> !DIRECTION.matcher(sample.name()).find())
                .toList();
        return Stream.concat(byName(samples).stream(), loops(others).stream()).toList();
    }

    /** Light curves that are numbered in turn, as the parts of a loop are, and run in opposite directions under the same conditions. */
    private static List<ScanPair> loops(List<Sample> samples) {
        List<ScanPair> pairs = new ArrayList<>();
        int next = 1;
        while (next < samples.size()) {
            Sample first = samples.get(next - 1);
            Sample second = samples.get(next);
            boolean loop = first.descending() != second.descending()
                    && areNumberedInTurn(first, second)
                    && first.place().file().equals(second.place().file())
                    && !first.dark()
                    && !second.dark()
                    && !(Math.abs(first.irradiance() / second.irradiance() - 1) > SAME_IRRADIANCE)
                    && Math.abs(first.temperature() - second.temperature()) <= SAME_TEMPERATURE;
            if (loop) {
                pairs.add(new ScanPair(
                        first.name() + " and " + second.name(),
                        first.descending() ? second : first,
                        first.descending() ? first : second,
                        false));
            }
            next += loop ? 2 : 1;
        }
        return pairs;
    }

    private static boolean areNumberedInTurn(Sample first, Sample second) {
        Matcher name = NUMBERED.matcher(first.name());
        return name.matches() && second.name().equals(name.group(1) + (Integer.parseInt(name.group(2)) + 1));
    }

    /** Light curves whose names differ only in a word for the direction. */
    private static List<ScanPair> byName(List<Sample> samples) {
        Map<String, Sample> forward = new LinkedHashMap<>();
        Map<String, Sample> reverse = new HashMap<>();
        for (Sample sample : samples) {
            Optional<MatchResult> word =
                    DIRECTION.matcher(sample.name()).results().reduce((first, last) -> last);
            if (word.isPresent() && !sample.dark()) {
                String rest = sample.name().substring(0, word.get().start())
                        + sample.name().substring(word.get().end());
                (word.get().group(1) == null ? reverse : forward).putIfAbsent(tidied(rest), sample);
            }
        }
        return forward.entrySet().stream()
                .filter(entry -> reverse.containsKey(entry.getKey()))
                .map(entry -> new ScanPair(entry.getKey(), entry.getValue(), reverse.get(entry.getKey()), true))
                .toList();
    }

    Hysteresis hysteresis() {
        return new Hysteresis(forward.whole(), reverse.whole());
    }

    private static String tidied(String name) {
        return name.replaceAll("\\(\\)|\\[]", "")
                .replaceAll("([-_ .])[-_ .]+", "$1")
                .replaceAll("^[-_ .:]+|[-_ .:]+$", "");
    }
}
