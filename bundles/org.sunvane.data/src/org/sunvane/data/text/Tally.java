package org.sunvane.data.text;

import org.sunvane.core.problem.Numbers;
import org.sunvane.data.Source;

/** Counts the repeats of one finding, and keeps where the first was. */
public final class Tally {
    private int count;
    private int first;

    /** A single finding. */
    public static Tally of(int where) {
        Tally one = new Tally();
        one.add(where);
        return one;
    }

    /** @param where a line or a row */
    public void add(int where) {
        if (count++ == 0) {
            first = where;
        }
    }

    public boolean isEmpty() {
        return count == 0;
    }

    public int count() {
        return count;
    }

    public int first() {
        return first;
    }

    /** " The same goes for 3 more rows.", or nothing for a single one. */
    public String more(String noun) {
        return count > 1 ? " The same goes for " + Numbers.count(count - 1, "more " + noun) + "." : "";
    }

    /** For a tally of lines: one note at the first, if there is any, with the count of the others. */
    public void note(Source source, String code, String message, String noun) {
        if (!isEmpty()) {
            source.note(code, first, message + more(noun));
        }
    }

    /** The same as a warning. */
    public void warn(Source source, String code, String message, String noun) {
        if (!isEmpty()) {
            source.warn(code, first, message + more(noun));
        }
    }
}
