package org.sunvane.ui.newstudy;

import java.util.regex.Pattern;
import org.sunvane.core.settings.Value;

/**
 * One key that the wizard asks for.
 *
 * @param unit shown beside the field, and added to a number that is typed without one
 * @param example what a required answer looks like. Empty for a key whose default may hold
 */
record Question(String key, String label, Form form, String unit, String example) {
    /** How an answer is written into the study. */
    enum Form {
        /** As it is typed: a number, a range, a list or a word. */
        VALUE,
        /** In quotes, unless it begins as a number does. */
        TEXT,
        /** As the path of a data file. */
        FILE
    }

    private static final Pattern BARE_END =
            Pattern.compile("(?<![\\p{L}/^\\d])(\\d+)\\s*(?=$|\\s(?:step|from|on|in)\\b)");

    static Question required(String key, String label, String unit, String example) {
        return new Question(key, label, Form.VALUE, unit, example);
    }

    static Question optional(String key, String label, String unit) {
        return new Question(key, label, Form.VALUE, unit, "");
    }

    static Question optional(String key, String label, Form form) {
        return new Question(key, label, form, "", "");
    }

    boolean isRequired() {
        return !example.isEmpty();
    }

    /** An answer that is no file, as a study writes it. */
    String value(String typed) {
        String answer = typed.strip();
        if (form == Form.TEXT) {
            return answer.matches("[-+\\d\"'].*") ? answer : Value.Text.quote(answer);
        }
        return unit.isEmpty() ? answer : BARE_END.matcher(answer).replaceAll(number -> number.group(1) + " " + unit);
    }
}
