package org.sunvane.core.settings;

import java.util.List;

/**
 * One setting of a block. Keep keys as constants, and read them with {@link Settings#get}.
 *
 * @param fallback the default as a study would write it; for an optional key, what happens without it, in words
 * @param others the words that may follow {@code over}
 */
public record Key<T>(String name, ValueType<T> type, String help, Use use, String fallback, List<String> others) {
    /** How a key is written, and what holds when it is not. */
    public enum Use {
        REQUIRED,
        DEFAULTED,
        OPTIONAL,
        /** Any number of times, each with its own label: {@code required "fridge" = 60 W}. */
        LABELLED,
        /** Once for each other word: {@code continuity over payback = 4}. */
        COMPARED,
        /** Under any name that the block does not otherwise know, which is then its label. */
        ANY_NAME
    }

    public static <T> Key<T> required(String name, ValueType<T> type, String help) {
        return new Key<>(name, type, help, Use.REQUIRED, "", List.of());
    }

    /** @param fallback numbers, quantities, ranges, words or texts as a study writes them: {@code "25 degC"} */
    public static <T> Key<T> defaulted(String name, ValueType<T> type, String fallback, String help) {
        return new Key<>(name, type, help, Use.DEFAULTED, fallback, List.of());
    }

    /** @param otherwise what happens without it, such as "from the data file"; empty if nothing does */
    public static <T> Key<T> optional(String name, ValueType<T> type, String otherwise, String help) {
        return new Key<>(name, type, help, Use.OPTIONAL, otherwise, List.of());
    }

    public static <T> Key<T> labelled(String name, ValueType<T> type, String help) {
        return new Key<>(name, type, help, Use.LABELLED, "", List.of());
    }

    public static <T> Key<T> compared(String name, List<String> others, ValueType<T> type, String help) {
        return new Key<>(name, type, help, Use.COMPARED, "", List.copyOf(others));
    }

    /** @param placeholder stands for the name in the manual, such as {@code COEFFICIENT} */
    public static <T> Key<T> anyName(String placeholder, ValueType<T> type, String help) {
        return new Key<>(placeholder, type, help, Use.ANY_NAME, "", List.of());
    }
}
