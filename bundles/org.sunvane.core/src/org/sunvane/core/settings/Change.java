package org.sunvane.core.settings;

import java.util.Optional;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;

/**
 * Another value for one setting of a block, or of a block that it uses. {@link Variation} applies it.
 *
 * @param path one of {@link SettingPath#of}, such as {@code battery.price} or {@code weather.site.latitude}
 * @param place where a mistake in the path is reported; one in the value is reported at the value
 */
public record Change(String path, Value value, Place place) {
    /**
     * A change whose value is given as text.
     *
     * @param value numbers, quantities, ranges, words or texts in quotes, as a study writes them: {@code 5 kWh}
     * @throws ProblemException if it is none of these
     */
    public static Change of(String path, String value, Place place) {
        String message = "'" + value + "' is not a value for " + path
                + ". Write a number with its unit, a range, a word, or a text in quotes.";
        return new Change(
                path,
                parse(value, place)
                        .orElseThrow(() ->
                                Problem.error(Codes.WRONG_VALUE, place, message).stop()),
                place);
    }

    /** The value that a text spells, if it is one of those that {@link #of} takes. */
    public static Optional<Value> parse(String value, Place place) {
        try {
            return Optional.of(ValueParser.parse(value.strip(), place));
        } catch (IllegalArgumentException noValue) {
            return Optional.empty();
        }
    }
}
