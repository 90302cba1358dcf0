package org.sunvane.core.settings;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.service.Catalog;

/** The name, in quotes, of an entry in a library such as a list of modules. Editors complete and check it. */
public final class EntryName implements ValueType<String> {
    /** The key beside it that names the library's data. */
    public static final String LIBRARY = "library";

    private static final ValueType<String> TEXT = Types.text().described("a name from the library, in quotes");
    private static final int MAX_SUGGESTIONS = 3;

    /** A suggestion has at least this share of the written name's runs of three characters. */
    private static final double MIN_LIKENESS = 0.5;

    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");

    @Override
    public Form form(Catalog catalog) {
        return TEXT.form(catalog);
    }

    @Override
    public boolean suits(Value value, Reading reading) {
        return TEXT.suits(value, reading);
    }

    @Override
    public String read(Value value, Reading reading) {
        return TEXT.read(value, reading);
    }

    /** The error for a name that a library lacks. It offers the likeliest names, also for a model without its maker. */
    public static Problem unknown(Place place, String written, Collection<String> names) {
        record Match(String name, double likeness) {}
        String wanted = plain(written);
        List<String> runs = IntStream.range(0, wanted.length() - 2)
                .mapToObj(start -> wanted.substring(start, start + 3))
                .toList();
        List<String> likely = names.stream()
                .distinct()
                .map(name -> new Match(
                        name,
                        (double) runs.stream().filter(plain(name)::contains).count() / runs.size()))
                .filter(match -> match.likeness >= MIN_LIKENESS)
                .sorted(Comparator.comparingDouble(Match::likeness)
                        .reversed()
                        .thenComparingInt(match -> match.name.length()))
                .limit(MAX_SUGGESTIONS)
                .map(match -> Value.Text.quote(match.name))
                .toList();
        return Problem.error(
                        Codes.UNKNOWN_NAME,
                        place,
                        "The library has no \"" + written + "\". "
                                + (likely.isEmpty()
                                        ? "Copy a name from its column Name, or let the editor complete one."
                                        : "Did you mean " + Names.or(likely) + "?"))
                .withFixes(likely.stream()
                        .map(name -> new Fix("Change to " + name, name))
                        .toList());
    }

    private static String plain(String name) {
        return PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
